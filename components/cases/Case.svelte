<script lang="ts">
  import { untrack } from 'svelte';
  import type { Listing } from '../../src/listings/render.ts';
  import Controls from '../controls/Controls.svelte';
  import Param from '../controls/Param.svelte';
  import { Background } from '../player/background.svelte.ts';
  import Player from '../player/Player.svelte';
  import type { WidgetProps } from '../player/props.ts';
  import Running from '../player/Running.svelte';
  import Widget from '../player/Widget.svelte';
  import { WidgetState } from '../player/widget.svelte.ts';
  import { requestOf, scriptOf, type Observed } from './case.ts';
  import { CASES } from './cases.ts';
  import { stepsOf } from './model.ts';
  import Picture from './Picture.svelte';
  import Profile from './Profile.svelte';
  import { profileOf } from './profile.ts';

  const props: WidgetProps & { first: Observed; functions: Listing[] } = $props();
  const { id, first, functions, catalog } = untrack(() => props);
  const story = CASES[id];
  const widget = new WidgetState(() => props, story.params);
  const { t } = widget;

  const request = $derived(requestOf(story, widget.params));
  const work = new Background(
    () => new Worker(new URL('./case.worker.ts', import.meta.url), { type: 'module' }),
    untrack(() => request),
    first,
  );
  $effect(() => work.ask(request));
  const player = widget.play(() => ({
    steps: stepsOf(work.result, catalog.locale),
    script: scriptOf(request),
  }));
  const profile = $derived(
    profileOf(functions, story.code[player.step.id], player.state.counts, (count) =>
      t('case.times', { count }),
    ),
  );
</script>

<Widget>
  <Controls>
    {#each Object.keys(story.params) as name (name)}<Param {name} />{/each}
  </Controls>
  <Player {player} legend={false} stepMs={5000}>
    <Running {work}>
      <div class="pair">
        <div class="stack"><Picture {story} {player} locale={catalog.locale} /></div>
        <div class="source"><Profile {...profile} /></div>
        <p>
          {t('case.commands')}
          {#each player.state.commands as command, at (at)}<code>{command}</code>{/each}
        </p>
      </div>
    </Running>
  </Player>
</Widget>

<style>
  .pair,
  .stack,
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9rem 1.25rem;
  }

  .stack {
    align-content: start;
  }

  p {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: baseline;
    gap: 0.2rem 0.3rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  code {
    padding-inline: 0.3rem;
    border-radius: 0.2rem;
    background: var(--paper-sunken);
  }

  @container (min-width: 52rem) {
    .pair {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr);
      grid-template-rows: auto 1fr;
      min-height: 21rem;
    }

    .source {
      grid-row: span 2;
    }

    p {
      min-height: 4lh;
    }
  }
</style>
