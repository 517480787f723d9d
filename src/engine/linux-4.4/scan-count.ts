// How much of each list to scan: the choice between anonymous and file pages.

import { div, share, sum } from '../core/math.ts';
import type { Machine } from './machine.ts';
import { SWAP_CLUSTER_MAX, type ScanControl } from './scan-control.ts';
import { trace } from './tracepoints.ts';
import {
  EVICTABLE_LISTS,
  type EvictableList,
  type ReclaimStat,
  type Zone,
} from './zone.ts';

export type ScanBalance = 'SCAN_FILE' | 'SCAN_EQUAL' | 'SCAN_ANON' | 'SCAN_FRACT';
/** Why that balance was chosen. */
export type ScanRule =
  'no_swap' | 'last_try' | 'tiny_cache' | 'idle_cache' | 'weigh';
export type ScanTargets = Record<EvictableList, number>;

/** The parts of `whole` that each kind of page gets. */
interface Fractions {
  readonly anon: number;
  readonly file: number;
  readonly whole: number;
}

export interface ScanCount {
  readonly balance: ScanBalance;
  readonly fractions: Fractions;
  readonly targets: ScanTargets;
  /** The pages on the lists that may be scanned. */
  readonly eligible: number;
}

const FIXED_FRACTIONS = {
  SCAN_FILE: { anon: 0, file: 1, whole: 1 },
  SCAN_ANON: { anon: 1, file: 0, whole: 1 },
  SCAN_EQUAL: { anon: 1, file: 1, whole: 1 },
} as const;

export function inactiveFileIsLow({ lists }: Zone): boolean {
  return lists.active_file.length > lists.inactive_file.length;
}

export function inactiveAnonIsLow(machine: Machine, zone: Zone): boolean {
  if (machine.swap.size === 0) return false;
  const { active_anon, inactive_anon } = zone.lists;
  return active_anon.length > inactive_anon.length * zone.inactiveRatio;
}

/**
 * A zone is given up on once it has been scanned six times over in vain.
 * @kernel mm/vmscan.c zone_reclaimable
 */
export function zoneReclaimable(machine: Machine, zone: Zone): boolean {
  const anon = machine.swap.free > 0 ? zone.anonPages : 0;
  return zone.pagesScanned < 6 * (zone.filePages + anon);
}

/**
 * The first rule that fits decides. Swappiness is weighed only if none does.
 * @kernel mm/vmscan.c get_scan_count
 */
function scanBalance(machine: Machine, zone: Zone, sc: ScanControl): ScanBalance {
  if (!sc.maySwap || machine.swap.free === 0) {
    trace('scan_balance', { outcome: 'no_swap' });
    return 'SCAN_FILE'; // Anonymous pages have nowhere to go.
  }
  if (sc.priority === 0 && machine.sysctl.swappiness > 0) {
    trace('scan_balance', { outcome: 'last_try' });
    return 'SCAN_EQUAL'; // The OOM killer is next: no more cleverness.
  }
  if (zone.free + zone.filePages <= zone.watermarks.high) {
    trace('scan_balance', { outcome: 'tiny_cache' });
    return 'SCAN_ANON'; // The whole cache would not refill the zone.
  }
  if (!inactiveFileIsLow(zone)) {
    trace('scan_balance', { outcome: 'idle_cache' });
    return 'SCAN_FILE'; // Plenty of cache is inactive.
  }
  trace('scan_balance', { outcome: 'weigh' });
  return 'SCAN_FRACT';
}

/** A kind of page weighs less the more of its scanned pages proved to be in use. */
function scanWeight(priority: number, recent: ReclaimStat, pages: number): number {
  // Halving both counts lets old evidence fade.
  if (recent.scanned > div(pages, 4)) {
    recent.scanned = div(recent.scanned, 2);
    recent.rotated = div(recent.rotated, 2);
  }
  return share(priority, recent.scanned + 1, recent.rotated + 1);
}

/**
 * Swappiness against 200 less swappiness, each scaled by recent luck.
 * @kernel mm/vmscan.c get_scan_count
 */
function weighFractions(swappiness: number, zone: Zone): Fractions {
  const anon = scanWeight(swappiness, zone.recentAnon, zone.anonPages);
  const file = scanWeight(200 - swappiness, zone.recentFile, zone.filePages);
  trace('scan_weights', { anon, file });
  return { anon, file, whole: anon + file + 1 };
}

function scanTargets(
  zone: Zone,
  fractions: Fractions,
  priority: number,
  force: boolean,
): ScanTargets {
  const target = (name: EvictableList, part: number): number => {
    const { length } = zone.lists[name];
    const slice = length >> priority;
    const least = force ? Math.min(length, SWAP_CLUSTER_MAX) : 0;
    return share(slice || least, part, fractions.whole);
  };
  return {
    inactive_anon: target('inactive_anon', fractions.anon),
    active_anon: target('active_anon', fractions.anon),
    inactive_file: target('inactive_file', fractions.file),
    active_file: target('active_file', fractions.file),
  };
}

/**
 * Sets a scan target for each list: a slice of it, shared out by the balance.
 * @kernel mm/vmscan.c get_scan_count
 */
export function getScanCount(
  machine: Machine,
  zone: Zone,
  sc: ScanControl,
): ScanCount {
  const balance = scanBalance(machine, zone, sc);
  const fractions =
    balance === 'SCAN_FRACT'
      ? weighFractions(machine.sysctl.swappiness, zone)
      : FIXED_FRACTIONS[balance];

  const slices = scanTargets(zone, fractions, sc.priority, false);
  // kswapd keeps probing a hopeless zone, to notice when that changes.
  const idle = sum(EVICTABLE_LISTS, (name) => slices[name]) === 0;
  const probe = idle && sc.kswapd && !zoneReclaimable(machine, zone);
  const targets = probe ? scanTargets(zone, fractions, sc.priority, true) : slices;
  trace('scan_targets', {
    priority: sc.priority,
    anon: targets.inactive_anon + targets.active_anon,
    file: targets.inactive_file + targets.active_file,
  });

  const eligible =
    (balance === 'SCAN_FILE' ? 0 : zone.anonPages) +
    (balance === 'SCAN_ANON' ? 0 : zone.filePages);
  return { balance, fractions, targets, eligible };
}
