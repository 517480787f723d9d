import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { choice, integer, type ValuesOf } from '../../player/params.ts';
import { runPlan, type ScenarioRun } from '../../player/run.ts';
import { EVENTS, FILLINGS, shortMachine } from './setup.ts';

export const PARAMS = {
  free: integer(28, 4, 56),
  gfp: choice('kernel', ['kernel', 'nofs', 'atomic']),
  filling: choice('cache', FILLINGS),
};

export function allocation({ free, gfp, filling }: ValuesOf<typeof PARAMS>): ScenarioRun {
  return runPlan(linux44, {
    setup: shortMachine(256, filling, free),
    commands: [`kalloc request 1 gfp=${gfp}`],
    events: EVENTS,
    // The first and the last pass tell the story of those between that freed nothing.
    only: ({ id, data }) =>
      id !== 'direct_pass' || data.reclaimed !== 0 || data.priority === 12 || data.priority === 0,
  });
}

export const RUNGS = ['low', 'kswapd', 'min', 'direct', 'oom'] as const;
export type Rung = (typeof RUNGS)[number];
export type Result = 'passed' | 'failed' | 'done' | 'busy' | 'refused';

/** How each rung of the ladder has gone so far. */
export function climbed(past: ScenarioRun['steps']): Partial<Record<Rung, Result>> {
  const results: Partial<Record<Rung, Result>> = {};
  for (const { id, data } of past) {
    if (id === 'alloc_fast') results.low = 'passed';
    if (id === 'alloc_slow') results.low = 'failed';
    if (id === 'kswapd_wake') results.kswapd = 'done';
    if (id === 'alloc_reserve') results[results.oom ? 'oom' : 'min'] = 'passed';
    if (id === 'direct_begin') Object.assign(results, { min: 'failed', direct: 'busy' });
    if (id === 'alloc_after_stall') results.direct = 'passed';
    if (id === 'oom') Object.assign(results, { direct: 'failed', oom: 'busy' });
    if (data.outcome === 'cannot_sleep')
      Object.assign(results, { min: 'failed', direct: 'refused' });
    if (data.outcome === 'stuck') Object.assign(results, { direct: 'failed', oom: 'refused' });
  }
  return results;
}
