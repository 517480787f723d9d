import { DEF_PRIORITY } from '@reclaim-book/engine/linux-2.6.18/scan-control';
import { scanDue } from '@reclaim-book/engine/linux-2.6.18/shrink-zone';
import { Zone } from '@reclaim-book/engine/linux-2.6.18/zone';
import { integer, scale, type ValuesOf } from '../../player/params.ts';
import { PRIORITIES } from '../call-graph-26/priorities.ts';

export const PARAMS = {
  length: scale(1000, [10, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000]),
  carried: integer(0, 0, 31),
};

export interface Debt {
  priority: number;
  /** Left over from earlier passes. */
  carried: number;
  share: number;
  scanned: number;
}

/** What each pass asks of a list whose length stays the same. */
export function debts({ length, carried }: ValuesOf<typeof PARAMS>): Debt[] {
  const zone = new Zone('Normal', 0, length);
  zone.active.length = length;
  zone.nrScan.active = carried;
  return PRIORITIES.map((priority) => {
    const before = zone.nrScan.active;
    const scanned = scanDue(zone, 'active', priority);
    return { priority, carried: before, share: scanned + zone.nrScan.active - before, scanned };
  });
}

/**
 * The same passes on a machine. With no swap, a heap stays on the active list and keeps
 * its length. Each pass over the empty list beforehand adds one page to the debt.
 */
export function scriptOf({ length, carried }: ValuesOf<typeof PARAMS>): string {
  return [
    'machine kernel=2.6.18 swap=0',
    ...(carried > 0 ? [`repeat ${carried}`, `reclaim priority=${DEF_PRIORITY}`, 'end'] : []),
    ...['spawn A', `mmap A heap anon ${length}`, `store A heap 0-${length - 1}`, 'drain'],
    ...PRIORITIES.map((priority) => `reclaim priority=${priority}`),
  ].join('\n');
}
