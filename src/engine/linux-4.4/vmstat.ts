// Event counters. Some are kept for each zone, and the rest for the machine.

import { sum } from '../core/math.ts';
import type { Machine } from './machine.ts';

export function newZoneStat() {
  return {
    pgalloc: 0,
    pgrefill: 0,
    pgscan_direct: 0,
    pgscan_kswapd: 0,
    pgsteal_direct: 0,
    pgsteal_kswapd: 0,
    nr_vmscan_write: 0,
    nr_vmscan_immediate_reclaim: 0,
    nr_dirtied: 0,
    nr_written: 0,
    workingset_refault: 0,
    workingset_activate: 0,
  };
}

export function newVmStat() {
  return {
    pgactivate: 0,
    pgdeactivate: 0,
    pgrotated: 0,
    /** In KiB, as is pgpgout. */
    pgpgin: 0,
    pgpgout: 0,
    pswpin: 0,
    pswpout: 0,
    pgfault: 0,
    pgmajfault: 0,
    unevictable_pgs_culled: 0,
    unevictable_pgs_rescued: 0,
    unevictable_pgs_mlocked: 0,
    unevictable_pgs_munlocked: 0,
    unevictable_pgs_cleared: 0,
    unevictable_pgs_stranded: 0,
    pageoutrun: 0,
    kswapd_low_wmark_hit_quickly: 0,
    kswapd_high_wmark_hit_quickly: 0,
    allocstall: 0,
    slabs_scanned: 0,
    drop_pagecache: 0,
    drop_slab: 0,

    // Linux 4.4 does not count these.
    oom_kill: 0,
    alloc_fail: 0,
    /** Microseconds that allocations spent in direct reclaim. */
    stall_time: 0,
    /** Times that a pagevec took the list lock. */
    lru_lock: 0,
  };
}

export type ZoneStat = ReturnType<typeof newZoneStat>;
export type VmStat = ReturnType<typeof newVmStat> & ZoneStat;

/** Every counter, with those of the zones added up. */
export function allVmEvents(machine: Machine): VmStat {
  const totals = newZoneStat();
  for (const name of Object.keys(totals) as (keyof ZoneStat)[]) {
    totals[name] = sum(machine.zones, (zone) => zone.vmstat[name]);
  }
  return { ...machine.vmstat, ...totals };
}

/** The pages that reclaim has looked at so far, on any list. */
export function pagesLookedAt(machine: Machine): number {
  let pages = 0;
  for (const { vmstat } of machine.zones) {
    pages += vmstat.pgrefill + vmstat.pgscan_direct + vmstat.pgscan_kswapd;
  }
  return pages;
}
