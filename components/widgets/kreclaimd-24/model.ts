import { linux24 } from '@reclaim-book/engine/linux-2.4/kernel';
import { choice, flag, integer, type ValuesOf } from '../../player/params.ts';
import { shownAt } from '../../player/run.ts';
import { watchPlan } from '../../player/watch.ts';
import { levelsOf } from '../kswapd-24/levels.ts';

export const PARAMS = {
  caller: choice('atomic', ['kernel', 'atomic']),
  count: integer(20, 5, 30),
  gaps: flag(true),
};

export const EVENTS = [
  'alloc_plenty',
  'alloc_free',
  'alloc_clean',
  'alloc_reserve',
  'alloc_failed',
  'kreclaimd_freed',
];

/** A run of allocations, on a machine whose memory is full of clean file pages. */
export function burst({ caller, count, gaps }: ValuesOf<typeof PARAMS>) {
  const request = [`kalloc buffer 1 gfp=${caller}`, ...(gaps ? ['sleep 1ms'] : [])];
  const { steps: events, script } = watchPlan(
    linux24,
    {
      setup: ['machine kernel=2.4.0 frames=160', 'file data 200', 'stream read data', 'launder'],
      commands: [`repeat ${count}`, ...request, 'end'],
      events: [...EVENTS, 'done'],
    },
    levelsOf,
  );
  // Each command becomes one step: its last event, with the levels that it leaves behind.
  const steps = events.flatMap((event, at) => {
    const next = events.at(at + 1);
    if (at === 0) return [event];
    return event.id !== 'done' && next?.id === 'done' ? [shownAt(event, next)] : [];
  });
  const { state } = steps[steps.length - 1];
  const data = { count, failures: state.failures, outcome: state.failures ? 'failed' : 'met' };
  return { script, steps: [...steps, { id: 'summary', data, state }] };
}
