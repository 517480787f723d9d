<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Chart from '../../views/Chart.svelte';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import { ticks } from '../../views/ticks.ts';
  import { PARAMS, seriesUpTo, spans, tank } from './model.ts';
  import Tank from './Tank.svelte';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const run = $derived(tank(params));
  const player = widget.play(() => run);
  const now = $derived(player.state);
  const end = $derived(run.steps[player.last].state);
  const capacity = $derived(ticks(Math.max(...run.series.map(({ free }) => free))).at(-1) ?? 1);
  const ms = (time: number): number => time / 1000;
  // An empty span puts each band in the key from the start, so that the key does not grow.
  const band = (label: string, tone: string, from: string, to: string) =>
    [[0, 0], ...spans(player.past, from, to)].map(([a, b]) => ({
      label,
      tone,
      from: ms(a),
      to: ms(b),
    }));
</script>

<Widget>
  <Controls>
    <Param name="demand" />
    <Param name="kswapd" />
    <Param name="minFreeKbytes" />
  </Controls>
  <Player {player} code="below" legend={false} stepMs={1400}>
    <div class="pair">
      <Tank {now} {capacity} stalled={player.step.id === 'direct_begin'} />
      <Chart
        summary={say('chart', { count: now.stalls })}
        series={[
          {
            label: say('free'),
            tone: 'accent',
            points: seriesUpTo(run, now).map((s) => [ms(s.time), s.free]),
          },
        ]}
        levels={(['high', 'low', 'min'] as const).map((mark) => ({
          label: say(mark),
          y: now[mark],
        }))}
        bands={[
          ...band(say('awake'), 'warn', 'kswapd_wake', 'kswapd_sleep'),
          ...band(say('stalled'), 'bad', 'direct_begin', 'direct_end'),
        ]}
        cursor={ms(now.time)}
        xMax={ms(end.time)}
        yMax={capacity}
        xLabel={say('time')}
        yLabel={say('free')}
        height="13rem"
      />
    </div>
    <Columns min="5.5rem">
      <Readout
        name="stalls"
        label={say('stalls')}
        value={t('views.number', { value: now.stalls })}
        tone={now.stalls ? 'bad' : 'good'}
      />
      <Readout
        name="kswapd"
        label={say('byKswapd')}
        value={t('views.number', { value: now.kswapdFreed })}
      />
      <Readout
        name="direct"
        label={say('byProgram')}
        value={t('views.number', { value: now.directFreed })}
      />
    </Columns>
  </Player>
</Widget>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem 1rem;
  }

  @container (min-width: 36rem) {
    .pair {
      grid-template-columns: 10rem minmax(0, 1fr);
    }
  }
</style>
