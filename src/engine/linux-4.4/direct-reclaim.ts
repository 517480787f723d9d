// Direct reclaim: an allocation that finds every zone at its min watermark frees
// pages itself, and its caller stalls meanwhile.

import { MILLISECOND, passTime, runUntil } from '../core/clock.ts';
import { isCongested, waitForWrite } from '../core/disk.ts';
import { tooManyWrites, wakeupFlusherThreads } from './flusher.ts';
import type { Gfp } from './gfp.ts';
import { PAGEVECS } from './machine.ts';
import { lruAddDrainAll } from './pagevec.ts';
import { DEF_PRIORITY, newScanControl, type ScanControl } from './scan-control.ts';
import { zoneReclaimable } from './scan-count.ts';
import { shrinkZone } from './shrink-zone.ts';
import { trace } from './tracepoints.ts';
import { pagesLookedAt } from './vmstat.ts';
import type { WholeMachine } from './whole-machine.ts';
import { completeWrites, filemapFlush } from './writeback.ts';
import type { Zone } from './zone.ts';

/** The microseconds that a stalled process takes to scan a page. */
const SCAN_TIME = 2;

/**
 * Scans harder and harder until 32 pages are free. Returns whether there is hope.
 * @kernel mm/vmscan.c do_try_to_free_pages
 */
export function tryToFreePages(machine: WholeMachine, gfp: Gfp): boolean {
  const sc = newScanControl(machine.topZone, false, DEF_PRIORITY, gfp.mayEnterFs);
  const began = machine.clock.now;
  machine.vmstat.allocstall++;
  trace('direct_begin', { gfp });

  let hopeful = false;
  for (; sc.priority >= 0 && sc.nrReclaimed < sc.nrToReclaim; sc.priority--) {
    // Much scanning and little freeing: dirty pages may be in the way.
    if (sc.nrScanned > sc.nrToReclaim * 1.5) {
      wakeupFlusherThreads(machine, sc.nrScanned);
    }
    hopeful = shrinkZones(machine, sc);
    trace('direct_pass', { priority: sc.priority, reclaimed: sc.nrReclaimed });
  }
  machine.vmstat.stall_time += machine.clock.now - began;
  trace('direct_end', {
    reclaimed: sc.nrReclaimed,
    time: Math.round(machine.clock.now - began),
  });
  return sc.nrReclaimed > 0 || hopeful;
}

/**
 * One pass over every zone, the highest first. Returns whether one may yet yield.
 * @kernel mm/vmscan.c shrink_zones
 */
function shrinkZones(machine: WholeMachine, sc: ScanControl): boolean {
  const slabsScanned = machine.vmstat.slabs_scanned;
  let hopeful = false;
  for (const zone of machine.zones.toReversed()) {
    if (sc.priority < DEF_PRIORITY && !zoneReclaimable(machine, zone)) continue;
    const before = pagesLookedAt(machine);
    shrinkZone(machine, zone, sc, zone === machine.topZone);
    const scanned = pagesLookedAt(machine) - before;
    hopeful ||= scanned > 0 && zoneReclaimable(machine, zone);
    passTime(machine, scanned * SCAN_TIME);
    throttleVmWriteout(machine, zone);
  }
  return hopeful || machine.vmstat.slabs_scanned > slabsScanned;
}

/**
 * Scanning on is no use while the disk is far behind, so wait for it.
 * @kernel mm/page-writeback.c throttle_vm_writeout
 */
function throttleVmWriteout(machine: WholeMachine, zone: Zone): void {
  const congested = zone.flags.congested && isCongested(machine);
  if (!congested && !tooManyWrites(machine)) return;
  trace('direct_throttle', { writes: machine.writes.length });
  do waitForWrite(machine, 100 * MILLISECOND);
  while (tooManyWrites(machine));
}

/**
 * Before giving up, lets whatever is under way finish. Returns whether anything was.
 * A real machine has too many pages for those few to matter; a tiny one has not.
 */
export function waitForOthers(machine: WholeMachine, gfp: Gfp): boolean {
  const { kswapd, writes, zones, free } = machine;
  // kswapd can do what this caller may not.
  while (!gfp.mayEnterFs && kswapd.awake && !kswapd.thread.running) {
    runUntil(machine, kswapd.thread.wakeAt);
  }
  if (machine.free > free) return true;

  if (machine.flusher.dirty.size > 0) {
    for (const file of machine.files.values()) filemapFlush(machine, file);
  }
  const queued = machine.cpus.some((cpu) =>
    PAGEVECS.some((n) => cpu[n].length > 0),
  );
  if (!queued && writes.length === 0) return false;
  completeWrites(machine);
  lruAddDrainAll(machine);
  for (const zone of zones) zone.pagesScanned = 0;
  return true;
}
