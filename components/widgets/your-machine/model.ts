import { explainProc, type Report } from '@reclaim-book/engine/proc/explain';
import { ProcError, type Source } from '@reclaim-book/engine/proc/input';
import type { ProcZone } from '@reclaim-book/engine/proc/zoneinfo';
import { choice } from '../../player/params.ts';

/** Only the example is a parameter: what a reader pastes must never get into a link. */
export const PARAMS = { example: choice('files', ['files', 'shared', 'struggling']) };
export type Example = typeof PARAMS.example.initial;

export interface Reading {
  readonly report?: Report;
  readonly refusals: readonly ProcError[];
}

/** A source that is refused is set aside, so that one stray file does not spoil the rest. */
export function readSources(sources: readonly Source[]): Reading {
  if (sources.length === 0) return { refusals: [] };
  try {
    return { report: explainProc(sources), refusals: [] };
  } catch (error) {
    if (!(error instanceof ProcError)) throw error;
    const { report, refusals } = readSources(sources.filter(({ name }) => name !== error.source));
    return { report, refusals: [error, ...refusals] };
  }
}

/** Two readings of vmstat often have the same file name. */
export function freshName(name: string, taken: readonly string[]): string {
  let fresh = name;
  for (let copy = 2; taken.includes(fresh); copy++) fresh = `${copy}/${name}`;
  return fresh;
}

/** Where min, low and high stand along a gauge: each in the middle of a third. */
export const MARK_SHARES = [1 / 6, 3 / 6, 5 / 6];

/** How much of a gauge the free pages fill. It is to scale only between one mark and the next. */
export function gaugeShare({ free, min, low, high }: ProcZone): number {
  const pages = [0, min, low, high, high + (high - low) / 2];
  const shares = [0, ...MARK_SHARES, 1];
  const next = pages.findIndex((mark) => free <= mark);
  if (next <= 0) return next === 0 ? 0 : 1;
  const part = (free - pages[next - 1]) / (pages[next] - pages[next - 1]);
  return shares[next - 1] + part * (shares[next] - shares[next - 1]);
}
