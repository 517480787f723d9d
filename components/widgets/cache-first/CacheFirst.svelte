<script lang="ts">
  import { findList } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import '../../views/kinds.css';
  import Readout from '../../views/Readout.svelte';
  import { CACHE, HEAP, lossesOf, PARAMS, passes } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const player = widget.play(() => passes(params));
  const { swapped, dropped } = $derived(lossesOf(player.state));
  const LISTS = ['active_file', 'inactive_file', 'active_anon', 'inactive_anon'];
</script>

<Widget>
  <Controls>
    <Param name="twice" />
    <Param name="swappiness" />
    <Param name="swap" />
    <Param name="exhausted" />
  </Controls>
  <Player {player} legend={false}>
    {@const { state } = player}
    {#each LISTS as name (name)}
      {@const { pages } = findList(state, name)}
      <div>
        <p><code>{name}</code> <span>{t('views.pages', { count: pages.length })}</span></p>
        <div class="bar" aria-hidden="true" style:--most={CACHE}>
          {#each pages as page (page)}
            {@const { kind, flags } = state.pages[page]}
            <i class={['kind', kind, { leaving: flags.includes('swapcache') }]} data-page={page}
            ></i>
          {/each}
        </div>
      </div>
    {/each}
    <p><span>{say('key')}</span></p>
    <Columns min="8rem">
      <Readout
        name="dropped"
        label={say('dropped')}
        value={say('of', { count: dropped, all: CACHE })}
      />
      <Readout
        name="swapped"
        label={say('swapped')}
        value={say('of', { count: swapped, all: HEAP })}
        tone={swapped > 0 ? 'warn' : undefined}
      />
    </Columns>
  </Player>
</Widget>

<style>
  p {
    display: flex;
    justify-content: space-between;
    font-size: 0.875rem;
    font-weight: 650;
  }

  span {
    color: var(--ink-soft);
    font-weight: 400;
  }

  .bar {
    display: grid;
    grid-template-columns: repeat(var(--most), minmax(0, 1fr));
    gap: 1px;
    height: 1.6rem;
    background: var(--paper);
  }

  .bar .kind {
    border-width: 1px;
  }

  .bar .leaving {
    background: var(--anon);
  }
</style>
