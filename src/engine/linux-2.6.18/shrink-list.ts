// Scanning from the tail of one list.

import type { PageList } from '../core/page-list.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, putPage } from './page-ref.ts';
import { pageReferenced } from './rmap.ts';
import { SWAP_CLUSTER_MAX, type ScanControl } from './scan-control.ts';
import { shrinkPageList } from './shrink-page.ts';
import { mayReclaimMapped } from './swap-tendency.ts';
import { addPageToLru, lruAddDrain, PAGEVEC_SIZE } from './swap.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/**
 * Takes the oldest pages off a list, so that the slow work on them can be done
 * without the zone's lock.
 * @kernel mm/vmscan.c isolate_lru_pages
 */
function isolateLruPages(zone: Zone, list: PageList<Page>, limit: number): Page[] {
  const taken: Page[] = [];
  for (let page = list.tail; page && taken.length < limit; page = list.tail) {
    page.lru = false;
    zone.isolated.addToHead(page);
    taken.push(getPage(page));
  }
  zone.pagesScanned += taken.length;
  trace('isolate', { list, count: taken.length });
  return taken;
}

/**
 * Refills the inactive list from the tail of the active one. Nothing is freed.
 * @kernel mm/vmscan.c shrink_active_list
 */
export function shrinkActiveList(
  machine: Machine,
  zone: Zone,
  count: number,
  sc: ScanControl,
): void {
  trace('shrink_active_list', { zone, count });
  const reclaimMapped = sc.maySwap && mayReclaimMapped(machine, zone);
  lruAddDrain(machine);
  for (const page of isolateLruPages(zone, zone.active, count)) {
    machine.vmstat.pgrefill++;
    page.active = staysActive(machine, page, reclaimMapped);
    if (!page.active) machine.vmstat.pgdeactivate++;
    putPage(machine, page);
    addPageToLru(page);
    trace('refill', { page, outcome: page.active ? 'active' : 'inactive' });
  }
}

/**
 * Only a mapped page can stay active, and only the last test asks if it was used.
 * @kernel mm/vmscan.c shrink_active_list
 */
function staysActive(
  machine: Machine,
  page: Page,
  reclaimMapped: boolean,
): boolean {
  if (!page.mapped) {
    trace('active_unmapped', { page });
    return false;
  }
  if (!reclaimMapped) {
    trace('active_spared', { page });
    return true;
  }
  if (page.anonVma && machine.swap.size === 0) {
    trace('active_no_swap', { page });
    return true;
  }
  const used = pageReferenced(page, false) > 0;
  trace('active_tested', { page, outcome: used ? 'used' : 'idle' });
  return used;
}

/**
 * Tries to free the oldest inactive pages, a whole batch at a time however few
 * were asked for. A short list is gone over again. Returns how many it freed.
 * @kernel mm/vmscan.c shrink_inactive_list
 */
export function shrinkInactiveList(
  machine: Machine,
  zone: Zone,
  maxScan: number,
  sc: ScanControl,
): number {
  trace('shrink_inactive_list', { zone, count: maxScan });
  lruAddDrain(machine);
  const held: Page[] = [];
  let [scanned, reclaimed] = [0, 0];
  do {
    const batch = isolateLruPages(zone, zone.inactive, SWAP_CLUSTER_MAX);
    if (batch.length === 0) break;
    scanned += batch.length;
    reclaimed += shrinkPageList(machine, batch, sc);
    putBack(machine, batch, held);
  } while (scanned < maxScan);
  trace('inactive_done', { scanned, reclaimed });
  for (const page of held) putPage(machine, page);

  const { vmstat } = machine;
  vmstat[sc.kswapd ? 'pgscan_kswapd' : 'pgscan_direct'] += scanned;
  if (sc.kswapd) vmstat.kswapd_steal += reclaimed;
  // A bug of this release: pgsteal was meant.
  vmstat.pgactivate += reclaimed;
  return reclaimed;
}

/**
 * Returns a batch's survivors to the head of a list. Reclaim's references on them
 * are dropped 14 at a time, so the last few are still `held` on the next lap.
 * @kernel mm/vmscan.c shrink_inactive_list
 */
function putBack(machine: Machine, batch: readonly Page[], held: Page[]): void {
  for (const page of batch.filter((one) => one.count > 0)) {
    addPageToLru(page);
    trace('putback', { page, outcome: page.active ? 'active' : 'inactive' });
    if (held.push(page) < PAGEVEC_SIZE) continue;
    for (const done of held.splice(0)) putPage(machine, done);
  }
}
