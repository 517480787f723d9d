<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Cpus from '../../views/Cpus.svelte';
  import PageCard from '../../views/PageCard.svelte';
  import PageList from '../../views/PageList.svelte';
  import Readout from '../../views/Readout.svelte';
  import { PARAMS, promotion } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => promotion(params));
  const { state, step } = $derived(player);
  const trays = $derived([
    params.listed ? ['activate'] : ['add', 'activate'],
    ...(params.remote ? [['activate']] : []),
  ]);
  const counters = $derived({
    pgactivate: state.vmstat.pgactivate,
    recent_scanned: state.zones[0].stats.file_recent_scanned,
    recent_rotated: state.zones[0].stats.file_recent_rotated,
  });
</script>

<Widget>
  <Controls>
    <Param name="pages" />
    <Param name="rereads" />
    <Param name="listed" />
    <Param name="remote" />
  </Controls>
  <Player {player}>
    <PageCard {state} name="f/0" flags={['lru', 'active', 'referenced']} />
    <Cpus {step} since={player.steps[0].state} {trays} roomy={params.pages > 3}>
      <PageList {state} name="active_file" small />
      <PageList {state} name="inactive_file" small />
    </Cpus>
    <Columns min="7rem">
      {#each Object.entries(counters) as [name, value] (name)}
        <Readout {name} label={say('counter', { name })} value={String(value)} />
      {/each}
    </Columns>
  </Player>
</Widget>
