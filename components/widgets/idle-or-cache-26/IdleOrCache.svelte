<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Chart from '../../views/Chart.svelte';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import SizeBar from '../../views/SizeBar.svelte';
  import { contest, FRAMES, PARAMS, sweep } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const all = $derived(sweep(params.idle));
  const run = $derived(all.find((one) => one.swappiness === params.swappiness) ?? contest(params));
  const part = (name: string, tone: string, size: number, all: number) => ({
    name,
    tone,
    size,
    label: say(name),
    shown: say('share', { size, all }),
  });
  const line = (key: 'read' | 'swapped', tone: string) => ({
    label: say(key),
    tone,
    points: all.map((one) => [one.swappiness, one[key]] as const),
  });
</script>

<Widget script={run.script}>
  <Controls>
    <Param name="swappiness" />
    <Param name="idle" />
  </Controls>
  <SizeBar
    label={say('ram')}
    whole={FRAMES}
    parts={[
      part('anon', 'anon', run.anon, run.anon + run.swapped),
      part('cache', 'file', run.cache, run.fileSize),
    ]}
  />
  <Columns min="8rem">
    {#each ['read', 'swapped', 'spared', 'freed'] as const as name (name)}
      <Readout {name} label={say(name)} value={t('views.number', { value: run[name] })} />
    {/each}
  </Columns>
  <Chart
    summary={say('chart', { most: all[0].read, least: all[all.length - 1].read })}
    series={[line('read', 'file'), line('swapped', 'anon')]}
    xLabel={say('axis')}
    yLabel={say('pages')}
    cursor={params.swappiness}
  />
</Widget>
