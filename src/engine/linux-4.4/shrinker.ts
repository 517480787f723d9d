// Shrinkers: how reclaim reaches caches that are not on the LRU lists.

import { div, share } from '../core/math.ts';
import type { ScanControl } from './scan-control.ts';
import { trace } from './tracepoints.ts';
import type { WholeMachine } from './whole-machine.ts';

export interface Shrinker {
  readonly name: string;
  /** How costly an object is to make again. The usual 2 scans twice the share. */
  readonly seeks: number;
  readonly batch: number;
  /** Work left over from earlier calls. */
  deferred: number;
  count(machine: WholeMachine): number;
  /** Returns how many objects it freed, or refuses. */
  scan(machine: WholeMachine, count: number, sc: ScanControl): number | 'stop';
}

/**
 * Ages a cache in step with the lists: `scanned` of their `eligible` pages have
 * just been looked at. Returns how many objects it freed.
 * @kernel mm/vmscan.c do_shrink_slab
 */
export function doShrinkSlab(
  machine: WholeMachine,
  shrinker: Shrinker,
  scanned: number,
  eligible: number,
  sc: ScanControl,
): number {
  const freeable = shrinker.count(machine);
  if (freeable === 0) return 0;
  const delta = share(div(4 * scanned, shrinker.seeks), freeable, eligible + 1);
  // Under light pressure, old debts must not empty the whole cache.
  const most = delta < div(freeable, 4) ? div(freeable, 2) : freeable * 2;
  let owed = Math.min(shrinker.deferred + delta, most);
  trace('slab_start', { shrinker, freeable, delta, total: owed });

  let freed = 0;
  while (owed >= shrinker.batch || owed >= freeable) {
    const count = Math.min(shrinker.batch, owed);
    const result = shrinker.scan(machine, count, sc);
    if (result === 'stop') {
      trace('slab_refused', { shrinker });
      break;
    }
    machine.vmstat.slabs_scanned += count;
    owed -= count;
    freed += result;
    trace('slab_scan', { shrinker, count, freed: result });
  }
  shrinker.deferred = owed;
  return freed;
}

/** @kernel mm/vmscan.c shrink_slab */
export function shrinkSlab(
  machine: WholeMachine,
  scanned: number,
  eligible: number,
  sc: ScanControl,
): number {
  // A pass that found no page to scan still presses on the caches.
  return doShrinkSlab(machine, machine.vfs.shrinker, scanned || 32, eligible, sc);
}
