import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { agePageDownAgeonly, agePageUp, deactivatePage } from './swap.ts';
import { trace } from './tracepoints.ts';

/**
 * Ages part of the active list: 1/64 of it at priority 6, all of it at 0.
 * Returns whether any page left the list. `oneshot` stops at the first that does.
 * @kernel mm/vmscan.c refill_inactive_scan
 */
export function refillInactiveScan(
  machine: Machine,
  priority: number,
  oneshot: boolean,
): boolean {
  const { active } = machine;
  let maxscan = Math.max(active.length >> priority, machine.leastScan);
  trace('scan_active', { priority, count: maxscan, length: active.length });
  let deactivated = false;
  while (maxscan-- > 0 && active.tail) {
    const page = active.tail;
    machine.scanned++;
    if (page.referenced) {
      page.referenced = false;
      agePageUp(machine, page);
    } else {
      agePageDownAgeonly(page);
      trace('scan_halved', { page, age: page.age });
      if (page.age === 0 && !hasOtherUsers(page)) deactivatePage(machine, page);
    }
    if (page.list === active) {
      active.addToHead(page);
      trace('scan_keep', { page, outcome: page.age > 0 ? 'aged' : 'held' });
    } else {
      deactivated = true;
      if (oneshot) break;
    }
  }
  return deactivated;
}

/** Whether anything but the cache and the buffers holds it: usually a PTE. */
function hasOtherUsers(page: Page): boolean {
  return page.count > (page.buffers ? 2 : 1);
}
