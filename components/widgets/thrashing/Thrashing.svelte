<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Chart from '../../views/Chart.svelte';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import { curve, PARAMS, slowdown } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const trials = $derived(curve(params.pattern));
  const chosen = $derived(trials.find(({ size }) => size === params.size) ?? trials[0]);
  const times = $derived(slowdown(chosen, params.disk));
</script>

<Widget script={chosen.script}>
  <Controls>
    <Param name="size" />
    <Param name="pattern" />
    <Param name="disk" />
  </Controls>
  <Columns min="9rem">
    <Readout name="misses" label={say('misses')} value={say('percent', { count: chosen.misses })} />
    <Readout
      name="slowdown"
      label={say('slowdown')}
      value={say('times', { count: times })}
      tone={times > 1 ? 'bad' : 'good'}
    />
  </Columns>
  <Chart
    summary={say('summary', { size: chosen.size, misses: chosen.misses })}
    series={[
      {
        label: say(`param.pattern.${params.pattern}`),
        tone: 'anon',
        points: trials.map(({ size, misses }) => [size, misses]),
      },
    ]}
    bands={[{ label: say('fits'), from: 0, to: 100, tone: 'good' }]}
    cursor={params.size}
    xLabel={say('x')}
    yLabel={say('y')}
  />
</Widget>
