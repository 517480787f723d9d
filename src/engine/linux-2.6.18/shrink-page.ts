// What reclaim does with each page that it has taken from the inactive list.

import { tryToReleasePage } from './buffer.ts';
import { removeFromPageCache } from './filemap.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { putPage } from './page-ref.ts';
import { pageReferenced, tryToUnmap } from './rmap.ts';
import type { ScanControl } from './scan-control.ts';
import { addToSwap } from './swap-state.ts';
import { deleteFromSwapCache } from './swapfile.ts';
import { trace } from './tracepoints.ts';
import { pageMapping } from './writeback.ts';

type Fate = 'free' | 'keep' | 'activate';

/**
 * Tries to free each page of a batch, and returns how many it freed.
 * @kernel mm/vmscan.c shrink_page_list
 */
export function shrinkPageList(
  machine: Machine,
  batch: readonly Page[],
  sc: ScanControl,
): number {
  trace('shrink_page_list', { count: batch.length });
  let reclaimed = 0;
  for (const page of batch) {
    if (page.locked) continue;
    page.locked = true;
    trace('examine', { page });
    const fate = shrinkPage(machine, page, sc);
    page.locked = false;
    if (fate === 'activate') {
      page.active = true;
      machine.vmstat.pgactivate++;
    } else if (fate === 'free') {
      reclaimed++;
      putPage(machine, page);
    }
  }
  return reclaimed;
}

/**
 * The steps between a page and its freeing. Any of them can save it.
 * @kernel mm/vmscan.c shrink_page_list
 */
function shrinkPage(machine: Machine, page: Page, sc: ScanControl): Fate {
  sc.nrScanned++;
  if (page.mapped && !sc.maySwap) return 'keep';
  // Counting these twice leans harder on the slab caches, to spare swap.
  if (page.mapped || page.swapcache) sc.nrScanned++;

  if (page.writeback) {
    trace('keep_writeback', { page });
    return 'keep';
  }
  const referenced = pageReferenced(page, true) > 0;
  trace('page_referenced', { page, outcome: referenced ? 'used' : 'idle' });
  if (referenced && pageMappingInuse(page)) {
    trace('activate_in_use', {
      page,
      outcome: page.mapped ? 'mapped' : page.swapcache ? 'swapcache' : 'file',
    });
    return 'activate';
  }
  if (page.anonVma && !page.swapcache && !addToSwap(machine, page)) {
    trace('activate_no_slot', { page });
    return 'activate';
  }
  const unmapped = page.mapped ? tryToUnmap(machine, page) : 'success';
  if (unmapped !== 'success') return unmapped === 'fail' ? 'activate' : 'keep';

  if (!page.dirty) return freeCleanPage(machine, page);
  if (referenced) {
    trace('keep_dirty_used', { page });
    return 'keep';
  }
  return pageout(machine, page, sc);
}

/**
 * Whether use is reason enough to keep a page. For plain cache it is not.
 * @kernel mm/vmscan.c page_mapping_inuse
 */
function pageMappingInuse(page: Page): boolean {
  if (page.mapped || page.swapcache) return true;
  return page.file !== undefined && page.file.regions.length > 0;
}

/**
 * Starts the write that a dirty page needs. A later scan will free the page.
 * @kernel mm/vmscan.c pageout
 */
function pageout(machine: Machine, page: Page, sc: ScanControl): Fate {
  const allowed = sc.gfp.fs || (page.swapcache && sc.gfp.io);
  if (!allowed || !sc.mayWritepage) {
    trace('keep_may_not_write', { page, outcome: allowed ? 'laptop' : 'gfp' });
    return 'keep';
  }
  // Its cache, its buffers and reclaim should be all that hold it.
  if (page.count !== (page.private ? 3 : 2)) {
    trace('keep_dirty_held', { page });
    return 'keep';
  }
  const { writepage, congested } = pageMapping(page);
  if (!writepage) return 'activate';
  if (!sc.kswapd && congested(machine)) {
    trace('keep_congested', { page });
    return 'keep';
  }
  page.dirty = false;
  page.reclaim = true;
  const accepted = writepage(machine, page);
  if (page.writeback) {
    trace('keep_writing', { page });
    return 'keep';
  }
  // No write is in flight: it was refused, needless or, on a ramdisk, instant.
  page.reclaim = false;
  if (!accepted) return 'activate';
  return page.dirty ? 'keep' : freeCleanPage(machine, page);
}

/**
 * Takes a clean page out of its cache, after which nobody can find it.
 * @kernel mm/vmscan.c remove_mapping
 */
function freeCleanPage(machine: Machine, page: Page): Fate {
  if (page.private) {
    if (!tryToReleasePage(machine, page)) return 'activate';
    trace('release_buffers', { page });
  }
  if (page.count !== 2) {
    trace('keep_clean_held', { page });
    return 'keep';
  }
  const { file } = page;
  if (file) removeFromPageCache(machine, file, page);
  else deleteFromSwapCache(machine, page);
  trace('remove_mapping', { page, outcome: file ? 'file' : 'swap' });
  return 'free';
}
