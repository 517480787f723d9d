<script lang="ts">
  import { allLists } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import PageList from '../../views/PageList.svelte';
  import Pagevec from '../../views/Pagevec.svelte';
  import Readout from '../../views/Readout.svelte';
  import { arrivals, lockTakings, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => arrivals(params));
  const FEEDS = { add_active: 'active', add: 'inactive' };
  const listed = $derived(allLists(player.state).flatMap((list) => list.pages).length);
</script>

<Widget>
  <Controls>
    <Param name="file" />
    <Param name="anon" />
    <Param name="twoCpus" />
    <Param name="twice" />
  </Controls>
  <Player {player} code="below" stepMs={700}>
    {@const { state } = player}
    <Columns min="8rem">
      <Readout name="listed" label={say('listed')} value={`${listed}`} />
      <Readout name="locks" label={say('locks')} value={`${lockTakings(player.past)}`} />
    </Columns>
    <Columns min="18rem">
      {#each Object.entries(FEEDS) as [name, list] (name)}
        <section>
          {#each params.twoCpus ? [0, 1] : [0] as cpu (cpu)}
            <Pagevec {state} {name} {cpu} small />
          {/each}
          <p aria-hidden="true">↓</p>
          <PageList {state} name={list} small />
        </section>
      {/each}
    </Columns>
  </Player>
</Widget>

<style>
  section {
    display: grid;
    align-content: start;
    gap: 0.3rem;
  }

  p {
    margin-bottom: -1rem;
    color: var(--ink-soft);
    text-align: center;
  }

  /* Room for the rows that the file pages will fill. */
  section:last-child {
    min-height: 14.75rem;
  }

  @container (min-width: 40rem) {
    section:last-child {
      min-height: 12.5rem;
    }
  }
</style>
