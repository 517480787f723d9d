<script lang="ts">
  import { listOf } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import PageList from '../../views/PageList.svelte';
  import PageTable from '../../views/PageTable.svelte';
  import Text from '../../views/Text.svelte';
  import Tray from '../../views/Tray.svelte';
  import { commandsBegun, journey, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => journey(params));
  const LISTS = ['active', 'inactive_dirty', 'inactive_clean'];
  const { state: now, index } = $derived(player);
  const unlisted = $derived(Object.keys(now.pages).filter((name) => !listOf(now, name)));
  const begun = $derived(commandsBegun(params.kind, player.step));
  const usedAlready = $derived(params.use >= 0 && begun > params.use);

  function use(): void {
    const from = player.step.id === 'summary' ? index - 1 : index;
    params.use = begun;
    player.go(from + 1);
  }

  function restart(): void {
    params.use = -1;
    player.go(0);
  }
</script>

<Widget>
  <Controls><Param name="kind" onchange={restart} /></Controls>
  <Player {player}>
    {#snippet actions()}
      <p class="actions no-print">
        <button type="button" class="button" onclick={usedAlready ? restart : use}>
          {say(usedAlready ? 'again' : 'use')}
        </button>
      </p>
    {/snippet}
    <div class="route">
      <Tray
        state={now}
        names={unlisted}
        label={widget.t('views.unlisted')}
        dashed
        data-list="none"
      />
      <p><Text text={say('about.none')} /></p>
      {#each LISTS as name (name)}
        <PageList state={now} {name} />
        <p><Text text={say(`about.${name}`)} /></p>
      {/each}
    </div>
    {#if params.kind !== 'file'}<PageTable state={now} name="A" />{/if}
  </Player>
</Widget>

<style>
  .actions .button {
    border-color: var(--accent);
    color: var(--accent);
  }

  .route {
    display: grid;
    grid-template-columns: minmax(10rem, 1fr) 1fr;
    gap: 0.4rem 0.75rem;
    align-items: end;
  }

  .route p {
    color: var(--ink-soft);
    font-size: 0.8125rem;
    line-height: 1.25;
  }
</style>
