import { watchSeries, type Sample } from '@reclaim-book/engine/core/series';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { sample } from '@reclaim-book/engine/linux-4.4/sample';
import { parseScenario } from '@reclaim-book/engine/scenario/parse';
import { Run as Running } from '@reclaim-book/engine/scenario/run';
import { scale, type ValuesOf } from '../../player/params.ts';
import type { PlayerStep, Run } from '../../player/run.ts';
import { watchRun } from '../../player/watch.ts';

export const PARAMS = {
  /** Both in MiB a second. */
  demand: scale(200, [50, 100, 200, 400, 800, 1600]),
  kswapd: scale(400, [100, 200, 400, 800, 1600, 3200]),
  minFreeKbytes: scale(2048, [512, 1024, 2048, 4096]),
};

export const EVENTS = ['kswapd_wake', 'kswapd_sleep', 'direct_begin', 'direct_end'];

const FRAMES = 4096;
const STREAMED = 1500;
const SAMPLES = 512;

export interface Tank extends Run<PlayerStep<Sample>> {
  /** Times are microseconds from the first step. */
  series: Sample[];
}

export function tank({ demand, kswapd, minFreeKbytes }: ValuesOf<typeof PARAMS>): Tank {
  // The cache fills all but seven quarters of min, a little above the high mark.
  const cached = FRAMES - (7 * minFreeKbytes) / 16;
  const script = [
    `machine frames=${FRAMES} min_free_kbytes=${minFreeKbytes} pace=${demand}M/s kswapd=${kswapd}M/s disk=1000G/s`,
    ...[`file old ${cached}`, 'stream read old', `file new ${STREAMED}`, 'stream read new'],
  ];
  const running = new Running(parseScenario(script.join('\n'), [linux44]));
  let setUpSteps = 0;
  running.setUp(script.length, () => setUpSteps++);
  const { machine } = running;
  const began = machine.clock.now;
  const now = (): Sample => ({ ...sample(machine), time: machine.clock.now - began });
  const series = watchSeries(machine, now, SAMPLES);
  const steps = watchRun(running, setUpSteps, EVENTS, now);

  const state = now();
  const outcome = state.stalls > 0 ? 'stalled' : 'smooth';
  const data = {
    outcome,
    count: state.stalls,
    freed: state.kswapdFreed,
    direct: state.directFreed,
  };
  steps.push({ id: 'summary', data, state });
  // The turning points join the even samples, so that the line touches each mark that it crosses.
  const points = [...series.read(), ...steps.map((step) => step.state)];
  return { steps, script: script.join('\n'), series: points.sort((a, b) => a.time - b.time) };
}

/** The line as far as one step. Many samples may share an instant, so the step's own ends it. */
export function seriesUpTo({ series }: Tank, now: Sample): Sample[] {
  return series.slice(0, series.indexOf(now) + 1);
}

/** The stretches between each event and the next that ends it, up to the last step given. */
export function spans(steps: Tank['steps'], from: string, to: string): [number, number][] {
  return steps.flatMap((step, at): [number, number][] => {
    if (step.id !== from) return [];
    const end =
      steps.find((later, index) => index > at && later.id === to) ?? steps[steps.length - 1];
    return [[step.state.time, end.state.time]];
  });
}
