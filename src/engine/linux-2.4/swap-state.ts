// The swap cache: pages in RAM that can be found by the number of their slot.

import { tryToFreeBuffers } from './buffer.ts';
import type { Machine } from './machine.ts';
import { getPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { lruCacheAdd } from './swap.ts';
import { removeFromSwapCache } from './swapfile.ts';
import { trace } from './tracepoints.ts';

/**
 * An anonymous page is on no list until this moment.
 * @kernel mm/swap_state.c add_to_swap_cache
 */
export function addToSwapCache(machine: Machine, page: Page, slot: number): void {
  getPage(page);
  page.slot = slot;
  machine.swap.at(slot).cache = page;
  lruCacheAdd(machine, page);
}

/**
 * Does more than one PTE lead to the page, directly or through its slot?
 * @kernel include/linux/swap.h is_page_shared
 */
export function isPageShared(machine: Machine, page: Page): boolean {
  const ownReferences = page.buffers ? 2 : 1;
  return page.count - ownReferences + machine.swap.at(page.slot).count > 1;
}

/**
 * Before its last PTE goes, an idle page leaves the swap cache too.
 * @kernel mm/swap_state.c free_page_and_swap_cache
 */
export function freeSwapCache(machine: Machine, page: Page): void {
  if (!page.swapcache || page.locked || isPageShared(machine, page)) return;
  const { slot } = page;
  if (page.buffers) tryToFreeBuffers(machine, page, 'none');
  page.list?.remove(page);
  removeFromSwapCache(machine.swap, page);
  putPage(machine, page);
  trace('drop_slot', { page, slot });
}
