import { refillInactiveScan } from './active-scan.ts';
import type { Gfp } from './gfp.ts';
import type { Machine } from './machine.ts';
import { freeShortage, inactiveShortage } from './shortage.ts';
import { kmemCacheReap, shrinkDcacheMemory, shrinkIcacheMemory } from './dcache.ts';
import { swapOut } from './swap-out.ts';
import { trace } from './tracepoints.ts';

/** The gentlest priority. The most desperate is 0. */
export const DEF_PRIORITY = 6;

/**
 * Runs the two scanners by turns, the active list's first. Each page deactivated
 * counts towards the goal, and so does each turn of the page-table scan.
 * @kernel mm/vmscan.c refill_inactive
 */
export function refillInactive(machine: Machine, gfp: Gfp, user: boolean): boolean {
  // Someone is waiting, so do only a little.
  const goal = user
    ? 1 << machine.pageCluster
    : inactiveShortage(machine) + freeShortage(machine);
  trace('refill_start', { count: goal });
  let done = 0;
  const reachesGoal = (step: () => boolean): boolean => {
    while (step()) if (++done >= goal) return true;
    return false;
  };
  kmemCacheReap();
  for (let priority = DEF_PRIORITY; priority >= 0;) {
    const doneBefore = done;
    if (reachesGoal(() => refillInactiveScan(machine, priority, true))) return true;
    shrinkDcacheMemory(machine, priority, gfp);
    shrinkIcacheMemory(machine, priority, gfp);
    if (reachesGoal(() => swapOut(machine))) return true;
    if (!inactiveShortage(machine) || !freeShortage(machine)) return done > 0;
    if (done === doneBefore) {
      trace('refill_harder', { priority });
      priority--;
    }
  }
  reachesGoal(() => refillInactiveScan(machine, 0, true));
  return done > 0;
}
