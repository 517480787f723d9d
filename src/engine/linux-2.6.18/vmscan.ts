// Direct reclaim: a task that cannot have a page frees some itself.

import { passTime } from '../core/clock.ts';
import { sum } from '../core/math.ts';
import type { Machine } from './machine.ts';
import { blkCongestionWait, NAP, wakeupPdflush } from './pdflush.ts';
import {
  DEF_PRIORITY,
  GFP_NOFS,
  newScanControl,
  SWAP_CLUSTER_MAX,
  type Gfp,
  type ScanControl,
} from './scan-control.ts';
import { shrinkSlab, takeReclaimedSlab } from './shrink-slab.ts';
import { shrinkZone } from './shrink-zone.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/** From this priority down, reclaim naps after each pass so that writes can end. */
export const NAP_PRIORITY = DEF_PRIORITY - 3;

/** Distress rises as soon as a pass is harder than the last reclaim needed. */
export function notePriority(zone: Zone, priority: number): void {
  zone.tempPriority = priority;
  zone.prevPriority = Math.min(zone.prevPriority, priority);
}

/** An empty zone gets no scan, and a hopeless one only the lightest. */
export function worthScanning(zone: Zone, priority: number): boolean {
  return zone.present > 0 && (!zone.allUnreclaimable || priority === DEF_PRIORITY);
}

/**
 * One pass over every zone that the request could use, short of pages or not.
 * @kernel mm/vmscan.c shrink_zones
 */
function shrinkZones(
  machine: Machine,
  zones: readonly Zone[],
  priority: number,
  sc: ScanControl,
): number {
  trace('shrink_zones', { priority });
  let reclaimed = 0;
  for (const zone of zones) {
    if (zone.present > 0) notePriority(zone, priority);
    if (!worthScanning(zone, priority)) continue;
    reclaimed += shrinkZone(machine, zone, priority, sc);
  }
  return reclaimed;
}

/**
 * Makes up to 13 passes, each twice as wide as the last, until 32 pages are free.
 * Returns whether they are. It kills nothing: that is for its caller.
 * @kernel mm/vmscan.c try_to_free_pages
 */
export function tryToFreePages(
  machine: Machine,
  zones: readonly Zone[],
  gfp: Gfp,
): boolean {
  machine.vmstat.allocstall++;
  trace('try_to_free_pages', { outcome: gfp.fs ? 'fs' : 'nofs' });
  const sc = newScanControl(machine, gfp, false);
  const lruPages = sum(zones, (zone) => zone.lruPages);
  let [reclaimed, scanned] = [0, 0];
  for (let priority = DEF_PRIORITY; priority >= 0; priority--) {
    sc.nrScanned = 0;
    reclaimed += shrinkZones(machine, zones, priority, sc);
    shrinkSlab(machine, sc.nrScanned, gfp, lruPages);
    reclaimed += takeReclaimedSlab(machine);
    trace('direct_pass', { priority, reclaimed });
    if (reclaimed >= SWAP_CLUSTER_MAX) break;

    // Much scanning for little gain suggests dirty pages.
    scanned += sc.nrScanned;
    if (scanned > 1.5 * SWAP_CLUSTER_MAX) {
      wakeupPdflush(machine, machine.laptopMode ? 0 : scanned);
      sc.mayWritepage = true;
    }
    if (sc.nrScanned > 0 && priority <= NAP_PRIORITY)
      blkCongestionWait(machine, NAP);
  }
  machine.directFreed += reclaimed;
  for (const zone of zones) zone.prevPriority = zone.tempPriority;
  const enough = reclaimed >= SWAP_CLUSTER_MAX;
  trace('direct_done', { reclaimed, outcome: enough ? 'enough' : 'failed' });
  return enough;
}

/**
 * What a file system does when it could not get a buffer. It may hold its own
 * locks, so reclaim must not call back into it.
 * @kernel fs/buffer.c free_more_memory
 */
export function freeMoreMemory(machine: Machine): void {
  trace('free_more_memory', {});
  wakeupPdflush(machine, 1024);
  passTime(machine, 0);
  tryToFreePages(machine, machine.zonelist, GFP_NOFS);
}
