// The swap cache: from a slot to the page in RAM that stands for it.

import { bug } from '../core/bug.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage } from './page-ref.ts';
import { lruCacheAddActive } from './swap.ts';
import { getSwapPage } from './swapfile.ts';
import { trace } from './tracepoints.ts';

function addToSwapCache(machine: Machine, page: Page, slot: number): void {
  machine.swap.at(slot).cache = getPage(page);
  page.slot = slot;
  page.uptodate = true;
}

/**
 * Gives an anonymous page a place on disk, which has yet to be written.
 * @kernel mm/swap_state.c add_to_swap
 */
export function addToSwap(machine: Machine, page: Page): boolean {
  const slot = getSwapPage(machine);
  if (!slot) return false;
  addToSwapCache(machine, page, slot);
  page.dirty = true;
  trace('add_to_swap', { page, slot });
  return true;
}

/**
 * Fills a new page from its slot. It was missed once, so it starts active.
 * @kernel mm/swap_state.c read_swap_cache_async
 */
export function readSwapCache(machine: Machine, page: Page, slot: number): void {
  addToSwapCache(machine, page, slot);
  machine.vmstat.pswpin++;
  machine.pagesRead++;
  page.data = machine.swap.at(slot).data ?? bug('slot was never written');
  trace('swap_read', { page, slot });
  lruCacheAddActive(machine, page);
}
