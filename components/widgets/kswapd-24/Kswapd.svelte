<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Chart from '../../views/Chart.svelte';
  import Gauge from './Gauge.svelte';
  import type { Levels } from './levels.ts';
  import { kswapdAtWork, PARAMS, SECONDS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const run = $derived(kswapdAtWork(params));
  const player = widget.play(() => run);
  const now = $derived(player.state);
  const ready = (at: Levels): number => at.free + at.clean;
  const coming = (at: Levels): number => ready(at) + at.dirty;
  const soFar = $derived(
    run.history.flatMap(({ step = 0, state }) => (step <= (player.step.step ?? 0) ? state : [])),
  );
  const line = (label: string, tone: string, level: (at: Levels) => number) => ({
    label: say(label),
    tone,
    points: soFar.map((at) => [Math.min(at.seconds, SECONDS), level(at)] as const),
  });
  const parts = $derived(
    (['free', 'clean', 'dirty'] as const).map((kind) => ({
      kind,
      label: say(kind),
      pages: now[kind],
    })),
  );
  const verdict = (count: number): string => (count ? say('short', { count }) : say('enough'));
</script>

<Widget>
  <Controls>
    <Param name="work" />
    <Param name="rate" />
  </Controls>
  <Player {player} legend={false}>
    <Gauge
      name="free"
      label={say('ready')}
      parts={parts.slice(0, 2)}
      marks={[{ label: say('target', { count: now.freeTarget }), pages: now.freeTarget }]}
      span={100}
      lacking={now.freeShortage}
      verdict={verdict(now.freeShortage)}
    />
    <Gauge
      name="inactive"
      label={say('coming')}
      {parts}
      marks={[{ label: say('target', { count: now.inactiveGoal }), pages: now.inactiveGoal }]}
      span={100}
      lacking={now.inactiveShortage}
      verdict={verdict(now.inactiveShortage)}
    />
    <Chart
      summary={say('summary')}
      series={[
        line('ready', 'accent', ready),
        line('coming', 'warn', coming),
        line('freeTarget', 'bad', (at) => at.freeTarget),
      ]}
      cursor={Math.min(now.seconds, SECONDS)}
      xMax={SECONDS}
      yMax={Math.max(...run.history.map(({ state }) => Math.max(coming(state), state.freeTarget)))}
      xLabel={say('x')}
      yLabel={say('y')}
      height="8rem"
    />
  </Player>
</Widget>
