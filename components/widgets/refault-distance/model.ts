import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import type { TraceEvent } from '@reclaim-book/engine/scenario/timeline';
import { integer, type ValuesOf } from '../../player/params.ts';
import type { PlayerOptions } from '../../player/props.ts';
import { runPlan, shownAt, type ScenarioRun } from '../../player/run.ts';

export const PAGE = 'f/0';

export const PARAMS = {
  active: integer(4, 0, 6),
  evicted: integer(3, 0, 7),
  promoted: integer(0, 0, 2),
};

export const PLAYS: PlayerOptions = {
  engine: 'linux-4.4',
  events: ['shadow', 'mark_second', 'refault', 'done'],
  listings: ['workingsetEviction', 'workingsetRefault', 'markPageAccessed'],
};

export interface Return extends ScenarioRun {
  answer: 'near' | 'far';
}

const times = (count: number, lines: (at: number) => string[]): string[] =>
  Array.from({ length: count }, (_, at) => lines(at)).flat();

/** `f/0` is evicted, other pages leave the inactive list, and `f/0` is read again. */
export function refault({ active, evicted, promoted }: ValuesOf<typeof PARAMS>): Return {
  const run = runPlan(linux44Pages, {
    setup: [
      'machine',
      `file hot ${PARAMS.active.max}`,
      `file f ${1 + PARAMS.evicted.max + PARAMS.promoted.max}`,
      ...times(active, (at) => [`read hot ${at}`, `read hot ${at}`]),
      `read f 0-${evicted + promoted}`,
      'drain',
    ],
    commands: [
      ...times(1 + evicted, () => ['shrink inactive_file 1']),
      ...times(promoted, (at) => [`read f ${1 + evicted + at}`, 'drain']),
      'read f 0',
      'drain',
    ],
    events: PLAYS.events ?? [],
  });
  // Each event is shown once its page has arrived, which for a read is after the drain.
  const [start, ...rest] = run.steps;
  const steps = rest
    .filter(({ id }) => id !== 'done')
    .map((step) => {
      const line = step.id === 'shadow' ? step.line : step.line + 1;
      return shownAt(step, rest.findLast((later) => later.line === line) ?? step);
    });
  const answer = steps[steps.length - 1].data.outcome as Return['answer'];
  return { ...run, steps: [start, ...steps], answer };
}

/** The events that have moved the clock since `f/0` left its shadow. */
export function ticksSince(past: readonly TraceEvent[]): TraceEvent[] {
  return past.filter(({ data }) => data.page !== undefined && data.page !== PAGE);
}
