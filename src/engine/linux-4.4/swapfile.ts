// Handing out swap slots and taking them back. A slot stays in use while a swap
// PTE names it or a page in the swap cache stands for it.

import { bug } from '../core/bug.ts';
import {
  SWAPFILE_CLUSTER,
  swapFree,
  type SwapDevice,
} from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import { getPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { trace } from './tracepoints.ts';

/**
 * "Full" means more than half used: slots are then too scarce to keep as spares.
 * @kernel include/linux/swap.h vm_swap_full
 */
export function vmSwapFull(swap: SwapDevice<Page>): boolean {
  return swap.free * 2 < swap.size;
}

/**
 * Returns a slot that nothing names yet, or 0 if none is free.
 * @kernel mm/swapfile.c get_swap_page
 */
export function getSwapPage(machine: Machine): number {
  const { swap } = machine;
  if (swap.free === 0) return 0;
  if (swap.clusterLeft-- === 0) startCluster(swap);
  swap.free--;
  const slot = scanSwapMap(machine);
  swap.claim(slot);
  return slot;
}

/**
 * Moves the search to the lowest stretch that is wholly free, if there can be one.
 * @kernel mm/swapfile.c scan_swap_map
 */
function startCluster(swap: SwapDevice<Page>): void {
  swap.clusterLeft = SWAPFILE_CLUSTER - 1;
  if (swap.free < SWAPFILE_CLUSTER) return;
  swap.next = swap.findFreeRun(swap.lowest, SWAPFILE_CLUSTER) || swap.lowest;
}

/**
 * Searches upward from the last slot given, so that writes go out in disk order.
 * @kernel mm/swapfile.c scan_swap_map
 */
function scanSwapMap(machine: Machine): number {
  const { swap } = machine;
  for (const start of [swap.next, swap.lowest]) {
    for (let slot = start; slot <= swap.highest; slot++) {
      const spare = swap.slots[slot]?.cache;
      if (spare && !spare.locked && vmSwapFull(swap)) tryToFreeSwap(machine, spare);
      if (!swap.slots[slot]) return slot;
    }
  }
  return bug('the free count promised a slot');
}

/** Parts a page from its slot, and drops the swap cache's reference. */
export function deleteFromSwapCache(machine: Machine, page: Page): void {
  const { slot } = page;
  machine.swap.at(slot).cache = undefined;
  page.slot = 0;
  machine.swap.releaseIfUnused(slot);
  putPage(machine, page);
}

/**
 * Gives up a page's slot. RAM then has the only copy, so the page is dirty.
 * @kernel mm/swapfile.c try_to_free_swap
 */
function dropSlot(machine: Machine, page: Page): void {
  const { slot } = page;
  getPage(page);
  deleteFromSwapCache(machine, page);
  page.dirty = true;
  trace('drop_slot', { page, slot });
  putPage(machine, page);
}

/**
 * Gives up a page's slot if no swap PTE names it and no write is using it.
 * @kernel mm/swapfile.c try_to_free_swap
 */
export function tryToFreeSwap(machine: Machine, page: Page): boolean {
  if (!page.swapcache || page.writeback) return false;
  if (machine.swap.at(page.slot).count > 0) return false;
  dropSlot(machine, page);
  return true;
}

/**
 * May a store change this anonymous page in place? Only if no one else has it,
 * by a PTE or by a swap PTE. The copy on disk is then about to go stale.
 * @kernel mm/swapfile.c reuse_swap_page
 */
export function reuseSwapPage(machine: Machine, page: Page): boolean {
  const swapPtes = page.swapcache ? machine.swap.at(page.slot).count : 0;
  if (page.mapcount + swapPtes > 1) return false;
  if (page.swapcache && !page.writeback) dropSlot(machine, page);
  return true;
}

/**
 * Releases a swap PTE that is being unmapped, and with the last one the cache.
 * @kernel mm/swapfile.c free_swap_and_cache
 */
export function freeSwapAndCache(machine: Machine, slot: number): void {
  const page = machine.swap.at(slot).cache;
  swapFree(machine.swap, slot);
  if (page && (page.mapcount === 0 || vmSwapFull(machine.swap))) {
    tryToFreeSwap(machine, page);
  }
}
