import { listen } from '@reclaim-book/engine/core/trace';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { DEF_PRIORITY } from '@reclaim-book/engine/linux-2.6.18/scan-control';
import { mayReclaimMapped } from '@reclaim-book/engine/linux-2.6.18/swap-tendency';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { flag, integer, scale, type ValuesOf } from '../../player/params.ts';
import { runPlan, shownAt, withSummary, type ScenarioRun } from '../../player/run.ts';
import { PRIORITIES } from '../call-graph-26/priorities.ts';
import { SAMPLES, samplesSetup } from './samples.ts';

export const PARAMS = {
  swappiness: integer(60, 0, 100, 5),
  mapped: integer(40, 10, 95, 5),
  priority: scale(DEF_PRIORITY, PRIORITIES),
  swap: flag(true),
};
type Params = ValuesOf<typeof PARAMS>;

const VERDICTS = ['active_unmapped', 'active_spared', 'active_no_swap', 'active_tested'];
export const EVENTS = ['swap_tendency', 'refill', ...VERDICTS];

const MAPPED_SAMPLES = 4;
const TOTAL_PAGES = 256;

function setupOf({ swappiness, mapped, swap }: Params): string[] {
  const others = Math.ceil((mapped * TOTAL_PAGES) / 100) - MAPPED_SAMPLES;
  return [
    `machine kernel=2.6.18 swap=${swap ? 256 : 0} swappiness=${swappiness}`,
    ...samplesSetup(1, 1),
    ...['spawn B', `mmap B m anon ${others}`, `store B m 0-${others - 1}`, 'drain'],
  ];
}

export function scanSamples(params: Params): ScenarioRun {
  const run = runPlan(linux26Pages, {
    setup: setupOf(params),
    commands: [`shrink active ${SAMPLES.length} priority=${params.priority}`],
    events: EVENTS,
  });
  // Each verdict is shown with the move that follows it.
  const steps = run.steps.flatMap((step, at) => {
    if (step.id === 'refill') return [];
    return VERDICTS.includes(step.id) ? shownAt(step, run.steps[at + 1]) : step;
  });
  return withSummary({ ...run, steps }, ({ vmstat }) => ({
    count: vmstat.pgdeactivate - steps[0].state.vmstat.pgdeactivate,
  }));
}

export interface Tendency {
  priority: number;
  mapped_ratio: number;
  distress: number;
  swappiness: number;
  tendency: number;
  outcome: 'spare' | 'reclaim';
}

/** What the machine would work out at each priority, from 12 down. */
export function tendencies(params: Params): Tendency[] {
  const machine = runScenario(parseScenario(setupOf(params).join('\n'), [linux26Pages]));
  const zone = machine.topZone;
  const found: Tendency[] = [];
  for (const priority of PRIORITIES) {
    zone.prevPriority = priority;
    listen(
      (_, data) => found.push({ ...data, priority } as Tendency),
      () => mayReclaimMapped(machine, zone),
    );
  }
  return found;
}
