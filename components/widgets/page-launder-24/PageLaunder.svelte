<script lang="ts">
  import { findList } from '@reclaim-book/engine/core/inspect';
  import Choice from '../../controls/Choice.svelte';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import PageList from '../../views/PageList.svelte';
  import Tray from '../../views/Tray.svelte';
  import PageRef from '../../views/PageRef.svelte';
  import { laundry, PARAMS, phaseOf, PRESETS } from './model.ts';
  import { FILES, KINDS } from './setup.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => laundry(params));
  const now = $derived(player.state);
  const phase = $derived(phaseOf(player.past));
  const returned = $derived(findList(now, 'active').pages.filter((name) => name.endsWith('/0')));
  const headFirst = $derived([...params.pages].map((kind, at) => ({ kind, at })).reverse());

  function setKind(at: number, kind: string): void {
    params.pages = [...params.pages].with(at, kind).join('');
  }
</script>

<Widget>
  <Controls>
    <Choice
      label={say('presets')}
      options={Object.entries(PRESETS).map(([name, value]) => ({
        value,
        label: say(`preset.${name}`),
      }))}
      bind:value={params.pages}
    />
    <Param name="shortage" />
    <div class="kinds">
      {#each headFirst as { kind, at } (at)}
        <label>
          <code>{FILES[at]}/0</code>
          <select bind:value={() => kind, (chosen) => setKind(at, chosen)}>
            {#each KINDS as option (option)}
              <option value={option}>{say(`kind.${option}`)}</option>
            {/each}
          </select>
        </label>
      {/each}
    </div>
  </Controls>
  <Player {player}>
    <ol>
      {#each ['first', 'second', 'disk', 'later'] as name (name)}
        <li aria-current={phase === name ? 'step' : undefined}>{say(`phase.${name}`)}</li>
      {/each}
    </ol>
    <PageList state={now} name="inactive_dirty" small />
    <p class="disk" data-writes>
      <b>{say('writing')}</b>
      {#each now.writes as name (name)}
        <PageRef state={now} {name} />
      {:else}
        {widget.t('views.none')}
      {/each}
    </p>
    <PageList state={now} name="inactive_clean" small />
    <Tray state={now} names={returned} label={say('returned')} small data-list="active" />
  </Player>
</Widget>

<style>
  .kinds {
    display: grid;
    flex-basis: 100%;
    grid-template-columns: repeat(auto-fit, minmax(5.5rem, 1fr));
    gap: 0.3rem;
    font-size: 0.875rem;
  }

  label {
    display: grid;
  }

  select {
    min-width: 0;
    padding-inline: 0.2rem;
  }

  .disk {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem;
    min-height: 1.75rem;
    font-size: 0.875rem;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 0.2rem;
    margin: 0;
    padding: 0;
    color: var(--ink-soft);
    font-size: 0.8125rem;
    list-style: none;
    text-align: center;
  }

  li {
    border-bottom: 3px solid var(--rule);
  }

  [aria-current] {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 650;
  }
</style>
