import { costBalance } from '@reclaim-book/engine/linux-6.x/scan-balance';
import { integer, type ValuesOf } from '../../player/params.ts';

export const PARAMS = {
  swappiness: integer(60, 0, 200, 10),
  anon: integer(500, 0, 1000, 50),
  file: integer(500, 0, 1000, 50),
};

/** The percentage of the scanning pressure that falls on the anonymous lists. */
export function anonShare({ swappiness, anon, file }: ValuesOf<typeof PARAMS>): number {
  const weights = costBalance(swappiness, { anon, file });
  return Math.round((100 * weights.anon) / (weights.anon + weights.file));
}

/** One pass of 4.4's reclaim, over as many anonymous pages as file pages. */
export const scriptOf = (swappiness: number): string =>
  `machine swap=64 swappiness=${Math.min(swappiness, 100)}
spawn A
leak A 40
file f 40
loop read f times=2
drain
reclaim priority=1`;
