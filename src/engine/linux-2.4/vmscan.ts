import type { Gfp } from './gfp.ts';
import { pageLaunder } from './launder.ts';
import type { Machine } from './machine.ts';
import { DEF_PRIORITY, refillInactive } from './refill.ts';
import { freeShortage, inactiveShortage } from './shortage.ts';
import { kmemCacheReap, shrinkDcacheMemory, shrinkIcacheMemory } from './dcache.ts';
import { trace } from './tracepoints.ts';

/**
 * One round of reclaim. Despite its name it frees no page of the lists: it moves
 * them along. `user` says that a process is waiting for the result.
 * @kernel mm/vmscan.c do_try_to_free_pages
 */
export function doTryToFreePages(
  machine: Machine,
  gfp: Gfp,
  user: boolean,
): number {
  let progress = 0;
  if (freeShortage(machine) || machine.inactiveDirty.length > machine.freeable) {
    progress += pageLaunder(machine, gfp, user);
    trace('laundered', { count: progress });
  }
  if (!freeShortage(machine) && !inactiveShortage(machine)) {
    kmemCacheReap();
    trace('no_refill', {});
    return 1;
  }
  shrinkDcacheMemory(machine, DEF_PRIORITY, gfp);
  shrinkIcacheMemory(machine, DEF_PRIORITY, gfp);
  if (refillInactive(machine, gfp, user)) progress++;
  trace('refilled', { count: machine.inactiveDirty.length });
  return progress;
}

/**
 * Direct reclaim. Only an allocator that dare not wait for kswapd comes here.
 * @kernel mm/vmscan.c try_to_free_pages
 */
export function tryToFreePages(machine: Machine, gfp: Gfp): void {
  doTryToFreePages(machine, gfp, true);
}
