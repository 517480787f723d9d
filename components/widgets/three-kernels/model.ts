/** The workloads, as scripts that any of the three kernels can run. It loads no kernel. */

import type { References } from '@reclaim-book/engine/policies/references';
import { choice, flag, scale, text } from '../../player/params.ts';

export const RUNNERS = ['4.4', '2.6.18', '2.4.0', 'lru', 'opt'] as const;
export type Runner = (typeof RUNNERS)[number];

export const TRACE_LIMITS = { characters: 4_000_000, accesses: 200_000 };
const ROUNDS = 20;

/** Rounds are equally long, so that a chart can have one point for each. */
export interface Workload {
  readonly setup: readonly string[];
  readonly rounds: readonly string[];
  /** Pages whose first use needs no read. The first round uses them all. */
  readonly anonymous?: number;
  /** The accesses in a round, where the last round has fewer. */
  readonly roundLength?: number;
}

const rounds = (round: (index: number) => string): string[] =>
  Array.from({ length: ROUNDS }, (_, index) => round(index));

export const WORKLOADS = {
  scan: {
    setup: ['file hot 400', 'file video 20000'],
    rounds: rounds(() => 'loop read hot times=2\nstream read video next=1000'),
  },
  loop: { setup: ['file table 1200'], rounds: rounds(() => 'stream read table') },
  shift: {
    setup: ['file monday 700', 'file tuesday 700'],
    rounds: rounds((index) => `stream read ${index < 5 ? 'monday' : 'tuesday'}`),
  },
  zipf: {
    setup: ['file site 4000'],
    rounds: rounds(() => 'zipf read site count=2000 exponent=0.8'),
  },
  heap: {
    setup: ['spawn app', 'mmap app heap anon 500', 'file video 20000'],
    rounds: rounds(() => 'stream store app heap\nstream read video next=1000'),
    anonymous: 500,
  },
} satisfies Record<string, Workload>;

export const FIRST_WORKLOAD = 'zipf';

export const PARAMS = {
  workload: choice(FIRST_WORKLOAD, ['zipf', 'scan', 'heap', 'shift', 'loop', 'own']),
  frames: scale(1024, [128, 256, 512, 768, 1024, 1280, 1536, 2048, 4096, 16_384]),
  dropBehind: flag(true),
  trace: text('', 2000),
};

/** A reader's trace, as reads of one file. A short one has fewer rounds. */
export function traceWorkload({ ids, pages }: References): Workload {
  const length = Math.ceil(ids.length / ROUNDS);
  const reads = Array.from(ids, (id) => `read trace ${id}`);
  const all = rounds((index) => reads.slice(index * length, (index + 1) * length).join('\n'));
  return {
    setup: [`file trace ${pages.length}`],
    rounds: all.filter(Boolean),
    roundLength: length,
  };
}

export interface Race {
  readonly frames: number;
  readonly dropBehind: boolean;
  readonly workload: Workload;
}

export function scriptOf({ frames, dropBehind, workload }: Race, kernel: string): string {
  const own = kernel === '2.4.0' && !dropBehind ? ' drop_behind=off' : '';
  const machine = `machine kernel=${kernel} frames=${frames} swap=2048${own}`;
  return [machine, ...workload.setup, ...workload.rounds].join('\n');
}

export interface Outcome {
  /** The accesses made by the start and by the end of each round. */
  readonly accesses: readonly number[];
  /** The pages that each runner had read from disk by those moments. */
  readonly reads: Readonly<Record<string, readonly number[]>>;
}
