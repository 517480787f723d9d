<script lang="ts">
  import { ISOLATED } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Cpus from '../../views/Cpus.svelte';
  import DiskQueue from '../../views/DiskQueue.svelte';
  import PageList from '../../views/PageList.svelte';
  import Readout from '../../views/Readout.svelte';
  import { PAGE, pagesAhead, PARAMS, rotation } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => rotation(params));
  const trays = $derived(params.remote ? [['rotate'], ['rotate']] : [['rotate']]);
</script>

<Widget>
  <Controls>
    <Param name="scan" />
    <Param name="meanwhile" />
    <Param name="ending" />
    <Param name="remote" />
  </Controls>
  <Player {player}>
    {@const { state, step } = player}
    <DiskQueue {state} />
    <Cpus {step} since={player.steps[0].state} {trays}>
      {#if params.meanwhile !== 'nothing'}<PageList {state} name="active_file" />{/if}
      <PageList {state} name="inactive_file" />
    </Cpus>
    <PageList {state} name={ISOLATED} />
    <Columns min="8rem">
      <Readout
        name="ahead"
        label={say('ahead', { page: PAGE })}
        value={String(pagesAhead(state) ?? say('off'))}
      />
      <Readout name="pgrotated" label={say('rotated')} value={String(state.vmstat.pgrotated)} />
    </Columns>
  </Player>
</Widget>
