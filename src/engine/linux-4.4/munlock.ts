// Unlocking pages. One that another region still locks must stay unevictable.

import { isolateLruPage } from './lru.ts';
import type { Machine } from './machine.ts';
import { mlockVmaPage } from './mlock-page.ts';
import { putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { lruAddDrain, PAGEVEC_SIZE, pagevecLruAddFn } from './pagevec.ts';
import { rmapWalk } from './rmap.ts';
import { putbackLruPage } from './swap.ts';
import { trace } from './tracepoints.ts';
import type { Vma } from './vma.ts';

/**
 * Clears PG_mlocked and isolates the page. False if there is no more to do.
 * @kernel mm/mlock.c munlock_vma_page
 */
function beginMunlock(machine: Machine, page: Page): boolean {
  if (!page.mlocked) return false;
  page.mlocked = false;
  trace('munlock_page', { page });
  const wasListed = page.lru;
  if (wasListed) isolateLruPage(page);
  else if (page.unevictable) machine.vmstat.unevictable_pgs_stranded++;
  else machine.vmstat.unevictable_pgs_munlocked++;
  return wasListed;
}

/**
 * Locks the page again if another region wants it. A single mapping is taken to
 * be the caller's own; where that is wrong, reclaim puts it right.
 * @kernel mm/mlock.c __munlock_isolated_page
 */
function munlockIsolatedPage(machine: Machine, page: Page): void {
  const stillLocked =
    page.mapcount > 1 &&
    rmapWalk(page).some((region) => region.locked && region.pteOf(page));
  if (stillLocked) mlockVmaPage(machine, page);
  else machine.vmstat.unevictable_pgs_munlocked++;
  putbackLruPage(machine, page);
}

export function munlockVmaPage(machine: Machine, page: Page): void {
  if (beginMunlock(machine, page)) munlockIsolatedPage(machine, page);
}

/**
 * Unlocks a batch. Pages with one mapping go straight to the inactive list.
 * @kernel mm/mlock.c __munlock_pagevec
 */
function munlockPagevec(machine: Machine, batch: readonly Page[]): void {
  const isolated = batch.filter((page) => beginMunlock(machine, page));
  if (isolated.length < batch.length) lruAddDrain(machine);

  for (const page of isolated) {
    if (page.mapcount > 1) munlockIsolatedPage(machine, page);
  }
  for (const page of isolated) {
    if (page.mapcount > 1) continue;
    machine.vmstat.unevictable_pgs_munlocked++;
    if (page.unevictable) machine.vmstat.unevictable_pgs_rescued++;
    page.unevictable = false;
    pagevecLruAddFn(machine, page);
    putPage(machine, page);
  }
}

/**
 * munlock() of a whole region, a run of neighbouring pages at a time.
 * @kernel mm/mlock.c munlock_vma_pages_range
 */
export function munlock(machine: Machine, region: Vma): void {
  if (!region.locked) return;
  region.locked = false;
  const batch: Page[] = [];
  for (const pte of region.ptes) {
    if (pte?.kind === 'page') batch.push(pte.page);
    if (pte?.kind !== 'page' || batch.length === PAGEVEC_SIZE) {
      munlockPagevec(machine, batch.splice(0));
    }
  }
  munlockPagevec(machine, batch);
}
