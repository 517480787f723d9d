// The page allocator: how far it goes for a frame depends on how few are left.

import { bug } from '../core/bug.ts';
import type { Watermarks } from '../core/snapshot.ts';
import { ScenarioError } from '../scenario/error.ts';
import type { Gfp } from './gfp.ts';
import type { Machine } from './machine.ts';
import { releaseFrame } from './page-ref.ts';
import { reclaimPage } from './reclaim.ts';
import {
  waitForKswapd,
  wakeupBdflush,
  wakeupKreclaimd,
  wakeupKswapd,
  yieldCpu,
} from './sched.ts';
import { freeShortage, inactiveShortage, inactiveTarget } from './shortage.ts';
import { trace } from './tracepoints.ts';
import { tryToFreePages } from './vmscan.ts';
import type { Zone } from './zone.ts';

/** The kernel would go on for ever. The model gives up after this many rounds. */
const VAIN_ROUNDS = 500;

/**
 * Finds one frame, and returns the zone in which it now lies free. Each step down
 * accepts less memory to spare than the last.
 * @kernel mm/page_alloc.c __alloc_pages
 */
export function allocPages(machine: Machine, gfp: Gfp): Zone | undefined {
  machine.memoryPressure++;
  if (!wakeKswapdIfShort(machine) && launderingWouldHelp(machine)) {
    wakeupBdflush(machine);
  }
  for (let round = 1; ; round++) {
    const easy =
      allocPlainlyFree(machine, gfp) ??
      allocPagesLimit(machine, gfp, 'high') ??
      allocPagesLimit(machine, gfp, 'low');
    if (easy) return easy;

    wakeupKswapd(machine);
    trace('alloc_tight', { outcome: gfp.wait ? 'yield' : 'atomic' });
    if (gfp.wait) yieldCpu(machine);
    const zone = allocPagesLimit(machine, gfp, 'min');
    if (zone) return zone;
    if (!maySleep(gfp)) return allocLastPages(machine, gfp);

    countStall(machine, round);
    trace('alloc_stall', { outcome: gfp.io ? 'wait' : 'direct' });
    if (gfp.io) waitForKswapd(machine);
    else tryToFreePages(machine, gfp);
    machine.memoryPressure++;
  }
}

/** The test that every allocation and every cache hit makes in passing. */
export function wakeKswapdIfShort(machine: Machine): boolean {
  const short =
    inactiveShortage(machine) > inactiveTarget(machine) >> 1 &&
    freeShortage(machine) > 0;
  if (short) wakeupKswapd(machine);
  return short;
}

function launderingWouldHelp(machine: Machine): boolean {
  const shortage = freeShortage(machine);
  const waiting = machine.inactiveDirty.length;
  return shortage > 0 && waiting > shortage && waiting >= machine.freepages.high;
}

/**
 * Free pages hold nothing, so they go first while a zone has plenty.
 * @kernel mm/page_alloc.c __alloc_pages
 */
function allocPlainlyFree(machine: Machine, gfp: Gfp): Zone | undefined {
  for (const zone of zonelist(machine, gfp)) {
    if (zone.free >= zone.watermarks.low) {
      trace('alloc_plenty', { zone });
      return zone;
    }
    if (zone.free < zone.watermarks.min) wakeupKreclaimd(machine);
  }
  return undefined;
}

/**
 * Tries the zones in which free and inactive_clean pages together pass a mark.
 * @kernel mm/page_alloc.c __alloc_pages_limit
 */
function allocPagesLimit(
  machine: Machine,
  gfp: Gfp,
  mark: keyof Watermarks,
): Zone | undefined {
  for (const zone of zonelist(machine, gfp)) {
    if (zone.freeable <= zone.watermarks[mark]) continue;
    // The last free pages are kept for callers that can use no other kind.
    if (maySleep(gfp) && zone.free < zone.watermarks.min + 8) {
      const page = reclaimPage(machine, zone);
      if (page) {
        releaseFrame(machine, page);
        trace('alloc_clean', { zone });
        return zone;
      }
    }
    if (zone.free > 0) {
      trace('alloc_free', { zone, mark });
      return zone;
    }
  }
  return undefined;
}

/**
 * A caller that cannot wait may use three quarters of the reserve.
 * @kernel mm/page_alloc.c __alloc_pages
 */
function allocLastPages(machine: Machine, gfp: Gfp): Zone | undefined {
  for (const zone of zonelist(machine, gfp)) {
    const floor = gfp.memalloc ? 0 : zone.watermarks.min >> 2;
    if (zone.free > 0 && zone.free >= floor) {
      trace('alloc_reserve', { zone });
      return zone;
    }
  }
  machine.stats.failures++;
  trace('alloc_failed', {});
  return undefined;
}

function maySleep(gfp: Gfp): boolean {
  return gfp.wait && !gfp.memalloc;
}

/** The zones that will do, highest first. */
function zonelist(machine: Machine, gfp: Gfp): readonly Zone[] {
  return gfp.highmem ? machine.zonelists.highmem : machine.zonelists.lowmem;
}

function countStall(machine: Machine, round: number): void {
  if (round === 1) machine.stats.stalls++;
  if (round > VAIN_ROUNDS) throw new ScenarioError('livelock');
}

/** For a caller that may sleep, the allocator never fails. */
export function allocOrSleep(machine: Machine, gfp: Gfp): Zone {
  return allocPages(machine, gfp) ?? bug('a sleeping allocation failed');
}
