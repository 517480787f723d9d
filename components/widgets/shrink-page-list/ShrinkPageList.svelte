<script lang="ts">
  import { findList, ISOLATED } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import PageList from '../../views/PageList.svelte';
  import Tray from '../../views/Tray.svelte';
  import Gates from './Gates.svelte';
  import { progressOf } from './gates.ts';
  import { PARAMS, scans } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => scans(params));
  const progress = $derived(
    progressOf(player.past, (page) => player.steps[0].state.pages[page].kind === 'shmem'),
  );
  const waiting = $derived(
    findList(player.state, ISOLATED).pages.filter((name) =>
      progress.every(({ page }) => page !== name),
    ),
  );
</script>

<Widget>
  <Controls>
    <Param name="list" />
    <Param name="caller" disabled={params.list === 'anon'} />
    <Param name="disk" />
    <Param name="tight" disabled={params.list === 'file'} />
  </Controls>
  <Player {player}>
    {@const { state } = player}
    <div>
      <PageList {state} name="inactive_{params.list}" small />
      <Tray {state} names={waiting} label={say('waiting')} dashed small />
    </div>
    <Gates {state} {progress} />
    <PageList {state} name="active_{params.list}" small />
  </Player>
</Widget>

<style>
  div {
    display: grid;
    align-content: space-between;
    gap: 0.5rem;
  }

  /* The batch takes two rows here, in one place or the other. The gates must not move. */
  @container (max-width: 26rem) {
    div {
      min-height: 11.75rem;
    }
  }
</style>
