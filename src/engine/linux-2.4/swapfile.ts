// Handing out swap slots and taking them back. A slot stays in use while a swap
// PTE names it or a page in the swap cache stands for it.

import { SWAPFILE_CLUSTER, type SwapDevice } from '../core/swap-device.ts';
import type { Page } from './page.ts';

/**
 * Returns a slot that nothing names yet, or 0 if none is free.
 * @kernel mm/swapfile.c __get_swap_page
 */
export function getSwapPage(swap: SwapDevice<Page>): number {
  if (swap.free === 0) return 0;
  const slot = scanSwapMap(swap);
  swap.free--;
  swap.claim(slot);
  return slot;
}

/**
 * Gives slots in rising order for a while, so that writes go out in disk order,
 * and then starts again as low as it can.
 * @kernel mm/swapfile.c scan_swap_map
 */
function scanSwapMap(swap: SwapDevice<Page>): number {
  const next = swap.clusterLeft > 0 && swap.findFreeRun(swap.next, 1);
  if (next) {
    swap.clusterLeft--;
    return next;
  }
  swap.clusterLeft = SWAPFILE_CLUSTER;
  return (
    swap.findFreeRun(swap.lowest, SWAPFILE_CLUSTER) ||
    swap.findFreeRun(swap.lowest, 1)
  );
}

/**
 * Parts a page from its slot. The cache's reference passes to the caller.
 * @kernel mm/swap_state.c __delete_from_swap_cache
 */
export function removeFromSwapCache(swap: SwapDevice<Page>, page: Page): void {
  const { slot } = page;
  swap.at(slot).cache = undefined;
  page.slot = 0;
  page.dirty = false;
  swap.releaseIfUnused(slot);
}
