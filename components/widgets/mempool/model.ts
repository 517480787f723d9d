import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { flag, integer, type ValuesOf } from '../../player/params.ts';
import type { WidgetOptions } from '../../player/props.ts';
import { runPlan, type PlayerStep, type Run, type ScenarioRun } from '../../player/run.ts';

export const PARAMS = {
  free: integer(6, 4, 10),
  reserve: integer(2, 1, 6),
  cache: integer(0, 0, 2),
  atomic: flag(false),
};

const events = ['alloc', 'reserve', 'failed', 'wait', 'free'].map((name) => `mempool_${name}`);
export const OPTIONS: WidgetOptions = { engine: 'linux-4.4', events };

const WRITES = ['w1', 'w2', 'w3', 'w4', 'w5', 'w6'];

/** The pool only counts its callers. These are their names, oldest first. */
export type Writes = Record<'waiting' | 'asleep' | 'refused' | 'disk' | 'done', string[]>;
export type PoolStep = PlayerStep<Snapshot> & { readonly writes: Writes };

const GOES_TO: Record<string, keyof Writes> = {
  mempool_alloc: 'disk',
  mempool_reserve: 'disk',
  mempool_failed: 'refused',
  mempool_wait: 'asleep',
};

/** Six writes each ask for an element, and then the disk finishes those that got one. */
export function burst({ free, reserve, cache, atomic }: ValuesOf<typeof PARAMS>): Run<PoolStep> {
  const setup = [
    'machine frames=32',
    `mempool pool ${reserve}`,
    ...(cache > 0 ? [`file f ${cache}`, `read f 0-${cache - 1}`, 'drain'] : []),
    `pin leave=${free}`,
  ];
  const asks = `mempool_alloc pool ${WRITES.length} gfp=${atomic ? 'atomic' : 'nofs'}`;
  const play = (...commands: string[]): ScenarioRun =>
    runPlan(linux44, { setup, commands, events });
  const served = play(asks).steps.filter(({ id }) => id !== 'start' && id !== 'mempool_failed');
  const run = play(asks, `mempool_free pool ${served.length}`);
  return { ...run, steps: followWrites(run.steps) };
}

function followWrites(steps: readonly PlayerStep<Snapshot>[]): PoolStep[] {
  const writes: Writes = { waiting: [...WRITES], asleep: [], refused: [], disk: [], done: [] };
  const move = (from: keyof Writes, to: keyof Writes): string => {
    const [name] = writes[from];
    writes[from] = writes[from].slice(1);
    writes[to] = [...writes[to], name];
    return name;
  };
  return steps.map((step) => {
    const data = { ...step.data };
    if (step.id === 'mempool_free') {
      data.page = move('disk', 'done');
      if (data.outcome === 'waiter') data.woken = move('asleep', 'disk');
    } else if (step.id !== 'start') data.page = move('waiting', GOES_TO[step.id]);
    return { ...step, data, writes: { ...writes } };
  });
}
