// Handing out swap slots and taking them back. A slot stays in use while a swap
// PTE names it or a page in the swap cache stands for it.

import { SwapDevice } from '../core/swap-device.ts';
import type { Page } from './page.ts';

const SWAPFILE_CLUSTER = 256;

export class SwapArea extends SwapDevice<Page> {
  /** How many more slots to give in rising order. */
  clusterLeft = 0;
}

/**
 * Returns a slot that nothing names yet, or 0 if none is free.
 * @kernel mm/swapfile.c __get_swap_page
 */
export function getSwapPage(swap: SwapArea): number {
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
function scanSwapMap(swap: SwapArea): number {
  const next = swap.clusterLeft > 0 && findFreeRun(swap, swap.next, 1);
  if (next) {
    swap.clusterLeft--;
    return next;
  }
  swap.clusterLeft = SWAPFILE_CLUSTER;
  return (
    findFreeRun(swap, swap.lowest, SWAPFILE_CLUSTER) ||
    findFreeRun(swap, swap.lowest, 1)
  );
}

/** Where the first run of `length` free slots at or after `from` starts, or 0. */
function findFreeRun(swap: SwapArea, from: number, length: number): number {
  let start = from;
  for (let slot = from; slot <= swap.highest; slot++) {
    if (swap.slots[slot]) start = slot + 1;
    else if (slot - start + 1 === length) return start;
  }
  return 0;
}

/**
 * Parts a page from its slot. The cache's reference passes to the caller.
 * @kernel mm/swap_state.c __delete_from_swap_cache
 */
export function removeFromSwapCache(swap: SwapArea, page: Page): void {
  const { slot } = page;
  swap.at(slot).cache = undefined;
  page.slot = 0;
  page.dirty = false;
  swap.releaseIfUnused(slot);
}
