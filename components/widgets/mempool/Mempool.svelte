<script lang="ts">
  import { findList } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Tray from '../../views/Tray.svelte';
  import Cells from './Cells.svelte';
  import { burst, PARAMS, type Writes } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => burst(params));
  const { state, writes } = $derived(player.step);
  const [zone] = $derived(state.zones);
  const reserve = $derived(state.mempools?.[0].reserve ?? 0);
  const mostFree = $derived(Math.max(...player.steps.map((step) => step.state.zones[0].free)));
</script>

{#snippet tray(place: keyof Writes)}
  <Tray
    {state}
    names={writes[place]}
    label={say(place)}
    dashed={place !== 'disk'}
    small
    data-place={place}
  />
{/snippet}

<Widget>
  <Controls>
    <Param name="free" />
    <Param name="reserve" />
    <Param name="cache" />
    <Param name="atomic" />
  </Controls>
  <Player {player} legend={false}>
    {@render tray('waiting')}
    <Cells
      name="free"
      label={say('allocator')}
      note={say('frames', { count: zone.free })}
      full={zone.free}
      size={Math.max(mostFree, zone.stats.min + 1)}
      line={{ at: zone.stats.min, label: say('min') }}
    />
    <Cells
      name="reserve"
      label={say('reserve')}
      note={say('left', { left: reserve, size: params.reserve })}
      full={reserve}
      size={params.reserve}
    />
    {#if params.cache > 0}
      <Tray
        {state}
        names={findList(state, 'inactive_file').pages}
        label={say('param.cache')}
        small
      />
    {/if}
    <Columns min="15rem">
      {@render tray(params.atomic ? 'refused' : 'asleep')}
      {@render tray('disk')}
      {@render tray('done')}
    </Columns>
  </Player>
</Widget>
