// The page allocator: how far it goes for a frame depends on how few are left.

import { bug } from '../core/bug.ts';
import type { Watermarks } from '../core/snapshot.ts';
import { tryToFreePages, waitForOthers } from './direct-reclaim.ts';
import { GFP, type Gfp } from './gfp.ts';
import { wakeupKswapd } from './kswapd.ts';
import { outOfMemory } from './oom-kill.ts';
import { trace } from './tracepoints.ts';
import { zoneWatermarkOk } from './watermarks.ts';
import type { WholeMachine } from './whole-machine.ts';
import type { Zone } from './zone.ts';

/**
 * Takes one frame, and returns the zone that gave it. While some zone is above
 * its low watermark, that is all there is to do.
 * @kernel mm/page_alloc.c __alloc_pages_nodemask
 */
export function allocPages(machine: WholeMachine, gfp: Gfp): Zone | undefined {
  // No caller may dig below the low mark, however urgent it is.
  const zone = getPageFromFreelist(machine, 'low', GFP.kernel);
  if (zone) {
    trace('alloc_fast', { zone, free: zone.free });
    return zone;
  }
  trace('alloc_slow', { gfp });
  return allocPagesSlowpath(machine, gfp);
}

/**
 * Memory is short. Each step costs the caller more than the one before.
 * @kernel mm/page_alloc.c __alloc_pages_slowpath
 */
function allocPagesSlowpath(machine: WholeMachine, gfp: Gfp): Zone | undefined {
  for (;;) {
    wakeupKswapd(machine);
    let zone = getPageFromFreelist(machine, 'min', gfp);
    if (zone) {
      trace('alloc_reserve', {
        zone,
        free: zone.free,
        outcome: zone.free < zone.watermarks.min ? 'below_min' : 'above_min',
      });
      return zone;
    }
    if (!gfp.maySleep) {
      warnAllocFailed(machine);
      trace('alloc_failed', { gfp, outcome: 'cannot_sleep' });
      return undefined;
    }

    const progress = tryToFreePages(machine, gfp);
    zone = getPageFromFreelist(machine, 'min', gfp);
    if (zone) {
      trace('alloc_after_stall', { zone, free: zone.free });
      return zone;
    }
    if (!gfp.mayRetry) return undefined;
    if (progress || waitForOthers(machine, gfp)) {
      trace('alloc_retry', { gfp });
      continue;
    }
    // It may not kill, so the real kernel would go round for ever.
    if (!gfp.mayEnterFs) {
      warnAllocFailed(machine);
      trace('alloc_failed', { gfp, outcome: 'stuck' });
      return undefined;
    }
    outOfMemory(machine);
  }
}

function warnAllocFailed(machine: WholeMachine): void {
  machine.vmstat.alloc_fail++;
}

/**
 * Takes a frame from the highest zone that is above the mark. On the fast path the
 * zones take turns, so that pages age at the same rate in all of them.
 * @kernel mm/page_alloc.c get_page_from_freelist
 */
function getPageFromFreelist(
  machine: WholeMachine,
  mark: keyof Watermarks,
  { high, harder }: Gfp,
  fair = mark === 'low',
): Zone | undefined {
  const { zones } = machine;
  const request = { order: 0, classZone: zones.length - 1, high, harder };
  let skipped = false;
  for (let at = request.classZone; at >= 0; at--) {
    const zone = zones[at] ?? bug('no zone');
    if (fair && zone.allocBatch <= 0) skipped = true;
    else if (zoneWatermarkOk(zone, zone.watermarks[mark], request)) {
      return zone.takeFrame();
    }
  }
  if (!skipped) return undefined;
  for (const zone of zones) {
    zone.allocBatch = zone.watermarks.high - zone.watermarks.low;
  }
  return getPageFromFreelist(machine, mark, GFP.kernel, false);
}
