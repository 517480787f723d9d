// How pages reach the two lists, and how use moves them. The head of a list is its
// newest end; reclaim works from the tail.

import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, putPage } from './page-ref.ts';
import { trace } from './tracepoints.ts';

export const PAGEVEC_SIZE = 14;

/** Puts a page at the head of the list that PG_active names. */
export function addPageToLru(page: Page): void {
  const list = page.active ? page.zone.active : page.zone.inactive;
  list.addToHead(page);
  page.lru = true;
}

/**
 * The kernel has used this page on a process's behalf. One use is remembered; a
 * second promotes the page, if it is on the inactive list.
 * @kernel mm/swap.c mark_page_accessed
 */
export function markPageAccessed(machine: Machine, page: Page): void {
  if (page.referenced && page.lru && !page.active) {
    activatePage(machine, page);
    page.referenced = false;
    trace('mark_second', { page });
  } else if (!page.referenced) {
    page.referenced = true;
    trace('mark_first', { page });
  } else {
    // Active already, or not yet on a list: this use leaves no trace.
    trace('mark_again', { page, outcome: page.lru ? 'active' : 'off_list' });
  }
}

/**
 * Promotes one page at once, taking the zone's lock for that page alone.
 * @kernel mm/swap.c activate_page
 */
function activatePage(machine: Machine, page: Page): void {
  machine.vmstat.pgactivate++;
  page.active = true;
  page.zone.active.addToHead(page);
  trace('activate_page', { page });
}

/**
 * Moves a page that has just been cleaned to where reclaim looks first.
 * @kernel mm/swap.c rotate_reclaimable_page
 */
export function rotateReclaimablePage(machine: Machine, page: Page): void {
  if (page.locked || page.dirty || page.active || !page.lru) return;
  machine.vmstat.pgrotated++;
  page.zone.inactive.addToTail(page);
  trace('rotate', { page });
}

/**
 * Queues a new page, on this CPU, for the inactive list.
 * @kernel mm/swap.c lru_cache_add
 */
export function lruCacheAdd(machine: Machine, page: Page): void {
  const count = machine.cpu.add.push(getPage(page));
  trace('lru_cache_add', { page, cpu: machine.cpu.id, count });
  if (count === PAGEVEC_SIZE) pagevecLruAdd(machine, 'add');
}

/**
 * Queues a new page, on this CPU, for the active list.
 * @kernel mm/swap.c lru_cache_add_active
 */
export function lruCacheAddActive(machine: Machine, page: Page): void {
  const count = machine.cpu.add_active.push(getPage(page));
  trace('lru_cache_add_active', { page, cpu: machine.cpu.id, count });
  if (count === PAGEVEC_SIZE) pagevecLruAdd(machine, 'add_active');
}

/**
 * Moves a whole batch to its list, for one taking of the zone's lock.
 * @kernel mm/swap.c __pagevec_lru_add
 */
function pagevecLruAdd(machine: Machine, cache: 'add' | 'add_active'): void {
  const pages = machine.cpu[cache].splice(0);
  for (const page of pages) {
    page.active = cache === 'add_active';
    addPageToLru(page);
    putPage(machine, page);
  }
  trace('pagevec_lru_add', {
    cpu: machine.cpu.id,
    count: pages.length,
    outcome: cache,
  });
}

/**
 * Empties this CPU's two caches, full or not. Other CPUs keep theirs.
 * @kernel mm/swap.c lru_add_drain
 */
export function lruAddDrain(machine: Machine): void {
  if (machine.cpu.add.length > 0) pagevecLruAdd(machine, 'add');
  if (machine.cpu.add_active.length > 0) pagevecLruAdd(machine, 'add_active');
}

/** @kernel mm/swap.c lru_add_drain_all */
export function lruAddDrainAll(machine: Machine): void {
  const { cpu } = machine;
  for (machine.cpu of machine.cpus) lruAddDrain(machine);
  machine.cpu = cpu;
}
