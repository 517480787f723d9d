/** The figure calls the walk by itself. In the sandbox, scans of the page's list make the same one. */

import { findList, listOf } from '@reclaim-book/engine/core/inspect';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { Rehearsal } from '../../player/rehearsal.ts';
import { runPlan, type Run } from '../../player/run.ts';

export const VISITS = ['rmap_visit', 'rmap_miss', 'unmap'];

/** One scan that reaches the page or, to unmap it, as many as that takes. */
function scansOf(setup: readonly string[], page: string, unmap: boolean): string[] {
  const scans: string[] = [];
  for (;;) {
    const { state } = new Rehearsal(linux44Pages, [...setup, ...scans]);
    const list = listOf(state, page);
    if (!list || (unmap ? state.pages[page].mapcount === 0 : scans.length > 0)) return scans;
    const { pages } = findList(state, list);
    scans.push(`shrink ${list} ${pages.length - pages.indexOf(page)}`);
  }
}

/** Gives a start, the visits and a result their places in a scenario with those scans. */
export function inScenario(
  steps: Run['steps'],
  setup: readonly string[],
  page: string,
  unmap: boolean,
): Run {
  const run = runPlan(linux44Pages, {
    setup,
    commands: scansOf(setup, page, unmap),
    events: VISITS,
    only: ({ data }) => data.page === page,
  });
  const count = steps.length - 2;
  // The walk for accessed bits comes first, and the one that unmaps comes last.
  const visits = (unmap ? run.steps.slice(-count) : run.steps.slice(1, 1 + count)).map(
    ({ step = 0 }) => step,
  );
  const places = [visits[0] - 1, ...visits, visits[count - 1] + 1];
  return { script: run.script, steps: steps.map((step, at) => ({ ...step, step: places[at] })) };
}
