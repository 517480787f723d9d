// The last step: taking an inactive_clean page away from its cache.

import { inUse, reactivate } from './launder.ts';
import type { Machine } from './machine.ts';
import { putPage } from './page-ref.ts';
import { PAGE_AGE_START, type Page } from './page.ts';
import { removeFromSwapCache } from './swapfile.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/**
 * Takes the oldest inactive_clean page that is still fit to take. Its contents
 * cannot be found again, and the cache's reference passes to the caller.
 * @kernel mm/vmscan.c reclaim_page
 */
export function reclaimPage(machine: Machine, zone: Zone): Page | undefined {
  machine.memoryPressure++;
  const list = zone.inactiveClean;
  for (let page = list.tail; page; page = list.tail) {
    if (inUse(page)) {
      reactivate(machine, page);
      trace('reclaim_refused', { page, outcome: 'in_use' });
    } else if (page.buffers || page.dirty || page.locked) {
      machine.inactiveDirty.addToHead(page);
      trace('reclaim_refused', { page, outcome: 'not_clean' });
    } else {
      machine.stats.reclaimed++;
      page.age = PAGE_AGE_START;
      if (page.swapcache) removeFromSwapCache(machine.swap, page);
      else removeInodePage(page);
      list.remove(page);
      trace('reclaim', { page, outcome: page.kind === 'anon' ? 'swap' : 'file' });
      return page;
    }
  }
  return undefined;
}

function removeInodePage(page: Page): void {
  if (page.file) page.file.pages[page.index] = undefined;
  page.file = undefined;
}

/**
 * An allocation that cannot sleep cannot take an inactive_clean page, so this
 * thread frees some for it. It ages nothing and writes nothing.
 * @kernel mm/vmscan.c kreclaimd
 */
export function kreclaimd(machine: Machine): void {
  for (const zone of machine.zones) {
    while (zone.free < zone.watermarks.low) {
      const page = reclaimPage(machine, zone);
      if (!page) break;
      machine.stats.kreclaimdFreed++;
      putPage(machine, page);
      trace('kreclaimd_freed', { page, free: zone.free });
    }
  }
}
