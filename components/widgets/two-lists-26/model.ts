import { findList, ISOLATED } from '@reclaim-book/engine/core/inspect';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { flag, integer, type ValuesOf } from '../../player/params.ts';
import { runPlan, withSummary, type ScenarioRun } from '../../player/run.ts';

export const PARAMS = { reads: integer(2, 1, 3), again: flag(false) };

// prettier-ignore
export const EVENTS = [
  'pagevec_lru_add', 'mark_first', 'mark_second', 'refill', 'inactive_done', 'done',
];
export const LISTINGS = ['markPageAccessed'];

/** An index that is wanted again, a log that is read once, an idle hour, and then reclaim. */
export function indexAndLog({ reads, again }: ValuesOf<typeof PARAMS>): ScenarioRun {
  const run = runPlan(linux26Pages, {
    setup: ['machine kernel=2.6.18', 'file db 2', 'file log 4'],
    commands: [
      ...['read db 0-1', 'drain', ...Array<string>(reads - 1).fill('read db 0-1')],
      ...['read log 0-3', 'drain', 'sleep 3600s', 'shrink inactive 1'],
      ...(reads > 1
        ? ['shrink active 2', ...(again ? ['read db 0-1'] : []), 'shrink inactive 1']
        : []),
    ],
    events: EVENTS,
    only: ({ id, data }) => id !== 'done' || String(data.command).startsWith('sleep'),
  });
  // The picture has only the two lists, so a step with a page on neither is left out.
  const steps = run.steps.filter(
    ({ state }) => state.pagevecs[0].pages.length + findList(state, ISOLATED).pages.length === 0,
  );
  return withSummary({ ...run, steps }, ({ pages }) => ({
    outcome: 'db/0' in pages ? 'kept' : reads > 1 ? 'later' : 'lost',
  }));
}
