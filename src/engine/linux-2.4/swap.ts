// Page age, and the moves between lists that follow from it. Pages join a list at
// its head, and every scanner works from the tail.

import type { Machine } from './machine.ts';
import { PAGE_AGE_ADV, PAGE_AGE_MAX, PAGE_AGE_START, type Page } from './page.ts';
import { trace } from './tracepoints.ts';

/**
 * The kernel has noticed a use of the page.
 * @kernel mm/swap.c age_page_up
 */
export function agePageUp(machine: Machine, page: Page): void {
  if (page.age === 0) activatePage(machine, page);
  const from = page.age;
  page.age = Math.min(page.age + PAGE_AGE_ADV, PAGE_AGE_MAX);
  trace('age_up', { page, from, age: page.age });
}

/**
 * A scan has found no sign of use.
 * @kernel mm/swap.c age_page_down_ageonly
 */
export function agePageDownAgeonly(page: Page): void {
  const from = page.age;
  page.age = Math.floor(page.age / 2);
  trace('age_down', { page, from, age: page.age });
}

/**
 * Halving and deactivation in one. The kernel has this, but neither scanner uses it.
 * @kernel mm/swap.c age_page_down
 */
export function agePageDown(machine: Machine, page: Page): void {
  agePageDownAgeonly(page);
  if (page.age === 0) deactivatePage(machine, page);
}

/**
 * Rescues a page from an inactive list. An active page keeps its place.
 * @kernel mm/swap.c activate_page_nolock
 */
function activatePage(machine: Machine, page: Page): void {
  page.age = Math.max(page.age, PAGE_AGE_START);
  const { list } = page;
  if (list && list !== machine.active) {
    machine.active.addToHead(page);
    trace('activate', { page, list, age: page.age });
  }
}

/**
 * Sends a page to inactive_dirty, clean or not, unless someone else still holds it.
 * @kernel mm/swap.c deactivate_page_nolock
 */
export function deactivatePage(machine: Machine, page: Page): void {
  page.age = 0;
  page.referenced = false;
  if (page.list !== machine.active) return;
  // One reference is the cache's, and one is allowed for the caller.
  if (page.count > (page.buffers ? 3 : 2) || page.ramdisk) {
    trace('deactivate_held', { page });
    return;
  }
  machine.inactiveDirty.addToHead(page);
  trace('deactivate', { page });
}

/**
 * A page joins the lists when it enters the page cache or the swap cache.
 * @kernel mm/swap.c lru_cache_add
 */
export function lruCacheAdd(machine: Machine, page: Page): void {
  machine.active.addToHead(page);
  trace('lru_add', { page, age: page.age });
  if (page.age === 0) deactivatePage(machine, page);
}
