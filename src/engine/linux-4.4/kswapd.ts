// kswapd reclaims in the background. An allocation that finds every zone at its
// low watermark wakes it, and it sleeps again once all are above their high ones.

import { MILLISECOND, NEVER, type Clock, type Thread } from '../core/clock.ts';
import { tooManyWrites } from './flusher.ts';
import {
  DEF_PRIORITY,
  newScanControl,
  SWAP_CLUSTER_MAX,
  type ScanControl,
} from './scan-control.ts';
import { inactiveAnonIsLow, zoneReclaimable } from './scan-count.ts';
import { shrinkActiveList } from './shrink-list.ts';
import { shrinkZone } from './shrink-zone.ts';
import { trace } from './tracepoints.ts';
import { pagesLookedAt } from './vmstat.ts';
import type { WholeMachine } from './whole-machine.ts';
import type { Zone } from './zone.ts';

/** A sleep shorter than this counts as none. */
const NAP = 100 * MILLISECOND;

export class Kswapd {
  readonly thread: Thread;
  awake = false;
  sleptAt = -NEVER;
  /** The priority of its next pass. */
  priority = DEF_PRIORITY;
  /** The passes made in this run, and the pages that they looked at. */
  passes = 0;
  scanned = 0;

  constructor(clock: Clock) {
    this.thread = clock.add(kswapd);
  }
}

/**
 * Whether a zone has more free than its high watermark, and `gap` besides.
 * @kernel mm/vmscan.c zone_balanced
 */
export function zoneBalanced(zone: Zone, gap = 0, classZone = 0): boolean {
  const reserve = zone.lowmemReserve[classZone] ?? 0;
  return zone.free > zone.watermarks.high + gap + reserve;
}

/**
 * Whether kswapd's work is done. A hopeless zone cannot keep it awake.
 * @kernel mm/vmscan.c pgdat_balanced
 */
function pgdatBalanced(machine: WholeMachine): boolean {
  return machine.zones.every(
    (zone) => zoneBalanced(zone) || !zoneReclaimable(machine, zone),
  );
}

/**
 * Wakes kswapd, and does not wait for it.
 * @kernel mm/vmscan.c wakeup_kswapd
 */
export function wakeupKswapd(machine: WholeMachine): void {
  const { kswapd, clock } = machine;
  if (kswapd.awake || machine.zones.every((zone) => zoneBalanced(zone))) return;
  if (clock.now < kswapd.sleptAt + NAP) {
    machine.vmstat.kswapd_low_wmark_hit_quickly++;
  }
  beginRun(machine);
  clock.wake(kswapd.thread);
  trace('kswapd_wake', { free: machine.free });
}

function beginRun(machine: WholeMachine): void {
  const { kswapd } = machine;
  kswapd.awake = true;
  kswapd.priority = DEF_PRIORITY;
  kswapd.passes = kswapd.scanned = 0;
  machine.vmstat.pageoutrun++;
}

/**
 * One turn of the thread's loop. Returns how long the turn keeps it busy.
 * @kernel mm/vmscan.c kswapd
 */
function kswapd(machine: WholeMachine): number {
  const self = machine.kswapd;
  if (self.passes > 0 && pgdatBalanced(machine)) return kswapdSleep(machine);
  if (self.priority < 1) {
    // Where the lists are too short to give it a page, the real one would spin.
    if (self.scanned === 0) return kswapdSleep(machine);
    machine.vmstat.kswapd_high_wmark_hit_quickly++;
    beginRun(machine);
    trace('kswapd_again', {});
  }
  if (tooManyWrites(machine)) return machine.disk.pageTime;

  const sc = newScanControl(machine.topZone, true, self.priority);
  const scanned = runPass(machine, sc);
  if (!sc.queueFull) self.priority = sc.priority;
  self.passes++;
  self.scanned += scanned;
  const busy = scanned * machine.settings.kswapdTime;
  const waits = sc.backedUp || sc.queueFull;
  return waits ? busy + SWAP_CLUSTER_MAX * machine.disk.readTime : busy;
}

/** kswapd has the last CPU, and so drains only that one's pagevecs. */
function runPass(machine: WholeMachine, sc: ScanControl): number {
  const { cpu, cpus } = machine;
  const before = pagesLookedAt(machine);
  machine.cpu = cpus[cpus.length - 1] ?? cpu;
  balancePgdat(machine, sc);
  machine.cpu = cpu;
  return pagesLookedAt(machine) - before;
}

/**
 * No timer is set: only an allocation that finds the zones low wakes it again.
 * @kernel mm/vmscan.c kswapd_try_to_sleep
 */
function kswapdSleep(machine: WholeMachine): number {
  machine.kswapd.sleptAt = machine.clock.now;
  machine.kswapd.awake = false;
  trace('kswapd_sleep', {
    free: machine.free,
    outcome: machine.zones.every((zone) => zoneBalanced(zone))
      ? 'balanced'
      : 'hopeless',
  });
  return NEVER;
}

/** A hopeless zone is looked at only in the first, gentlest pass. */
function worthScanning(
  machine: WholeMachine,
  zone: Zone,
  sc: ScanControl,
): boolean {
  return sc.priority === DEF_PRIORITY || zoneReclaimable(machine, zone);
}

/**
 * One pass: finds the highest zone that is short, and shrinks it and all below.
 * @kernel mm/vmscan.c balance_pgdat
 */
function balancePgdat(machine: WholeMachine, sc: ScanControl): void {
  const { zones } = machine;
  const endZone = zones.findLastIndex((zone) => {
    if (!worthScanning(machine, zone, sc)) return false;
    if (inactiveAnonIsLow(machine, zone)) {
      shrinkActiveList(machine, zone.lists.active_anon, SWAP_CLUSTER_MAX);
    }
    if (!zoneBalanced(zone)) return true;
    zone.flags.congested = zone.flags.dirty = false;
    return false;
  });
  trace('kswapd_pass', { priority: sc.priority });

  let scannedEnough = false;
  zones.forEach((zone, at) => {
    if (at > endZone || !worthScanning(machine, zone, sc)) return;
    if (kswapdShrinkZone(machine, zone, endZone, sc)) scannedEnough = true;
  });
  // Each step down doubles the share of every list that the next pass scans.
  if (!scannedEnough || sc.nrReclaimed === 0) sc.priority--;
  trace('kswapd_passed', { reclaimed: sc.nrReclaimed, priority: sc.priority });
}

/**
 * Returns whether the zone has had its due at this priority.
 * @kernel mm/vmscan.c kswapd_shrink_zone
 */
function kswapdShrinkZone(
  machine: WholeMachine,
  zone: Zone,
  endZone: number,
  sc: ScanControl,
): boolean {
  const { low, high } = zone.watermarks;
  // A zone just over its mark is shrunk too, to keep the pressure even.
  const gap = Math.min(low, Math.ceil(zone.managed / 100));
  if (zoneBalanced(zone, gap, endZone)) return true;

  sc.nrToReclaim = Math.max(SWAP_CLUSTER_MAX, high);
  sc.nrScanned = 0;
  shrinkZone(machine, zone, sc, zone === machine.zones[endZone]);
  zone.flags.writeback = false;
  if (zoneReclaimable(machine, zone) && zoneBalanced(zone, 0, endZone)) {
    zone.flags.congested = zone.flags.dirty = false;
  }
  return sc.nrScanned >= sc.nrToReclaim;
}
