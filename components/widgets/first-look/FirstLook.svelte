<script lang="ts">
  import { ISOLATED } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import PageList from '../../views/PageList.svelte';
  import { firstLook, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const player = widget.play(() => firstLook(widget.params));
</script>

<Widget>
  <Controls>
    <Param name="twice" />
    <Param name="wanted" />
  </Controls>
  <Player {player}>
    <PageList state={player.state} name="active_file" />
    <div><PageList state={player.state} name="inactive_file" /></div>
    <PageList state={player.state} name={ISOLATED} />
  </Player>
</Widget>

<style>
  /* The list takes two rows here at its longest. */
  @container (max-width: 26rem) {
    div {
      min-height: 8rem;
    }
  }
</style>
