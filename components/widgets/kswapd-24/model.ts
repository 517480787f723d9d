import { linux24 } from '@reclaim-book/engine/linux-2.4/kernel';
import { choice, scale, type ValuesOf } from '../../player/params.ts';
import { watchPlan } from '../../player/watch.ts';
import { levelsOf } from './levels.ts';

export const SECONDS = 4;

export const PARAMS = {
  work: choice('file', ['file', 'anon']),
  rate: scale(20, [0, 5, 20, 50, 100]),
};

// prettier-ignore
export const EVENTS = [
  'wake_kswapd', 'kswapd_round', 'laundered', 'no_refill', 'refilled', 'kswapd_aged',
  'kswapd_sleep', 'kswapd_again',
];

const WORK = {
  file: (pages: number) => `stream read data next=${pages}`,
  anon: (pages: number) => `stream store A heap next=${pages}`,
};

/** A machine that has been busy for a while, watched for a few seconds. */
export function kswapdAtWork({ work, rate }: ValuesOf<typeof PARAMS>) {
  const run = watchPlan(
    linux24,
    {
      setup: [
        'machine kernel=2.4.0 frames=256 swap=2048 drop_behind=off disk=2000/s',
        ...['file data 2048', 'spawn A', 'mmap A heap anon 2048'],
        `${WORK[work](600)} rate=200/s`,
        'sleep 2500ms',
      ],
      commands: [rate > 0 ? `${WORK[work](rate * SECONDS)} rate=${rate}/s` : `sleep ${SECONDS}s`],
      events: [...EVENTS, 'alloc_plenty', 'alloc_free', 'alloc_clean', 'done'],
    },
    levelsOf,
  );
  const began = run.steps[0].state.seconds;
  const all = run.steps.map((step) => ({
    ...step,
    state: { ...step.state, seconds: step.state.seconds - began },
  }));
  const count = (id: string): number => all.filter((step) => step.id === id).length;
  const data = { rounds: count('kswapd_round'), woken: count('wake_kswapd') };
  const steps = all.filter(({ id }) => id === 'start' || EVENTS.includes(id));
  const last = all[all.length - 1];
  return {
    script: run.script,
    steps: [...steps, { ...last, id: 'summary', data }],
    history: all,
  };
}
