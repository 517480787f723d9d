// Handing out swap slots and taking them back.

import {
  SWAPFILE_CLUSTER,
  swapFree,
  type SwapDevice,
} from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { putPage } from './page-ref.ts';
import { trace } from './tracepoints.ts';

/** @kernel include/linux/swap.h vm_swap_full */
export function vmSwapFull(swap: SwapDevice<Page>): boolean {
  return swap.free * 2 < swap.size;
}

/** The start of the first wholly free cluster, or failing that the lowest slot. */
function findCluster(swap: SwapDevice<Page>): number {
  if (swap.free < SWAPFILE_CLUSTER) return swap.lowest;
  return swap.findFreeRun(swap.lowest, SWAPFILE_CLUSTER) || swap.lowest;
}

/**
 * Takes the next free slot, so that writes go out in disk order. 0 means none.
 * @kernel mm/swapfile.c scan_swap_map
 */
export function getSwapPage(machine: Machine): number {
  const { swap } = machine;
  if (swap.free <= 0) return 0;
  if (swap.clusterLeft === 0) {
    swap.clusterLeft = SWAPFILE_CLUSTER;
    swap.next = findCluster(swap);
  }
  swap.clusterLeft--;

  let slot = swap.next;
  while (slot > swap.size || swap.slots[slot]) {
    slot = slot < swap.size ? slot + 1 : swap.lowest;
  }
  swap.free--;
  swap.claim(slot);
  return slot;
}

/** Parts a page from its slot, and drops the swap cache's reference. */
export function deleteFromSwapCache(machine: Machine, page: Page): void {
  machine.swap.at(page.slot).cache = undefined;
  machine.swap.releaseIfUnused(page.slot);
  page.slot = 0;
  putPage(machine, page);
}

/**
 * With its slot gone, RAM has the page's only copy.
 * @kernel mm/swapfile.c remove_exclusive_swap_page
 */
function dropSlot(machine: Machine, page: Page): void {
  const { slot } = page;
  page.dirty = true;
  deleteFromSwapCache(machine, page);
  trace('drop_slot', { page, slot });
}

/**
 * Whether just one PTE, present or swapped, stands for this anonymous page.
 * @kernel mm/swapfile.c can_share_swap_page
 */
export function canShareSwapPage(machine: Machine, page: Page): boolean {
  const swapPtes = page.swapcache ? machine.swap.at(page.slot).count : 0;
  return page.mapcount + swapPtes === 1;
}

/**
 * Gives up a page's slot if only the swap cache and the caller hold the page, and
 * no swap PTE names the slot.
 * @kernel mm/swapfile.c remove_exclusive_swap_page
 */
export function removeExclusiveSwapPage(machine: Machine, page: Page): boolean {
  if (!page.swapcache || page.writeback || page.count !== 2) return false;
  if (machine.swap.at(page.slot).count > 0) return false;
  dropSlot(machine, page);
  return true;
}

/**
 * Releases a swap PTE. The last one takes the cached page with it if nothing else
 * uses that page, or if slots are scarce.
 * @kernel mm/swapfile.c free_swap_and_cache
 */
export function freeSwapAndCache(machine: Machine, slot: number): void {
  const use = machine.swap.at(slot);
  swapFree(machine.swap, slot);
  const page = use.count === 0 ? use.cache : undefined;
  if (!page || page.locked || page.writeback) return;
  if (page.count === 1 || vmSwapFull(machine.swap)) dropSlot(machine, page);
}
