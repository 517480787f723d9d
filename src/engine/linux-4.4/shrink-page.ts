// What reclaim does with each page that it has taken from an inactive list.

import { isCongested } from '../core/disk.ts';
import { attachBuffers, deleteFromPageCache, tryToReleasePage } from './filemap.ts';
import type { Machine } from './machine.ts';
import { putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { pageCheckReferences, type Verdict } from './references.ts';
import { tryToUnmap } from './rmap.ts';
import type { ScanControl } from './scan-control.ts';
import { shmemWritepage } from './shmem.ts';
import { addToSwap } from './swap-state.ts';
import { deleteFromSwapCache, tryToFreeSwap, vmSwapFull } from './swapfile.ts';
import { trace, type ActivateReason, type KeepReason } from './tracepoints.ts';
import { workingsetEviction } from './workingset.ts';
import { fileWritepage, swapWritepage } from './writeback.ts';

type Fate = 'freed' | 'kept' | 'activated' | 'culled';

/** What a batch of pages revealed about the zone. */
export interface Tally {
  reclaimed: number;
  /** File pages that were dirty or being written. */
  dirty: number;
  /** Those among them whose write nobody had started. */
  unqueuedDirty: number;
  /** Pages that came round again before their write had finished. */
  congested: number;
  writeback: number;
  /** Congested pages met by kswapd in a zone already known to be backed up. */
  immediate: number;
}

/**
 * Tries to free each page of a batch. Those that survive stay isolated.
 * @kernel mm/vmscan.c shrink_page_list
 */
export function shrinkPageList(
  machine: Machine,
  pages: readonly Page[],
  sc: ScanControl,
): Tally {
  const tally = {
    reclaimed: 0,
    dirty: 0,
    unqueuedDirty: 0,
    congested: 0,
    writeback: 0,
    immediate: 0,
  };
  for (const page of pages) {
    // Reclaim never waits for a lock: there are other pages.
    if (page.locked) continue;
    page.locked = true;
    sc.nrScanned += page.mapcount > 0 || page.swapcache ? 2 : 1;
    if (!page.mlocked) countWrites(tally, page, sc);
    const fate = shrinkPage(machine, page, sc);
    page.locked = false;
    if (fate === 'freed') {
      tally.reclaimed++;
      putPage(machine, page);
    }
  }
  return tally;
}

function countWrites(tally: Tally, page: Page, sc: ScanControl): void {
  if (!page.swapbacked) {
    if (page.dirty || page.writeback) tally.dirty++;
    if (page.dirty && !page.writeback) tally.unqueuedDirty++;
    if (page.writeback && page.reclaim) tally.congested++;
  }
  if (!page.writeback) return;
  if (sc.kswapd && page.reclaim && page.zone.flags.writeback) tally.immediate++;
  else tally.writeback++;
}

/**
 * The steps between a page and its freeing. Any of them can save it.
 * @kernel mm/vmscan.c shrink_page_list
 */
function shrinkPage(machine: Machine, page: Page, sc: ScanControl): Fate {
  if (page.mlocked) return cull(machine, page);
  if (page.writeback) {
    page.reclaim = true;
    return keep(page, 'writeback');
  }

  const verdict = pageCheckReferences(page);
  trace('references', { page, outcome: verdict });
  if (verdict === 'ACTIVATE') return activate(machine, page, 'referenced');
  if (verdict === 'KEEP') return keepUsedOnce(machine, page);

  if (page.anonVma && !page.swapcache && !addToSwap(machine, page)) {
    return activate(machine, page, 'no_swap');
  }
  const unmapped = tryToUnmap(machine, page);
  if (unmapped === 'locked') return cull(machine, page);
  if (unmapped === 'touched') return activate(machine, page, 'touched');

  if (page.dirty) return pageout(machine, page, verdict, sc);
  tryToReleasePage(machine, page);
  return removeMapping(machine, page) ? 'freed' : keep(page, 'held');
}

/** Whether only its cache, its buffers and reclaim itself hold the page. */
function isFreeable(page: Page): boolean {
  if (!page.file && !page.swapcache) return false;
  return page.count === (page.private ? 3 : 2);
}

/**
 * Starts the write that a dirty page needs. A later scan will free the page.
 * @kernel mm/vmscan.c pageout
 */
function pageout(
  machine: Machine,
  page: Page,
  verdict: Verdict,
  sc: ScanControl,
): Fate {
  // Single file pages make for slow writes, so leave them to the flusher.
  if (!page.swapbacked && !(sc.kswapd && page.zone.flags.dirty)) {
    page.zone.vmstat.nr_vmscan_immediate_reclaim++;
    page.reclaim = true;
    return keep(page, 'flusher');
  }
  if (verdict === 'RECLAIM_CLEAN') return keep(page, 'in_use');
  if (!sc.mayEnterFs && !page.swapcache) return keep(page, 'no_fs');
  if (!isFreeable(page)) return keep(page, 'held');

  const { file } = page;
  page.reclaim = true;
  if (!file) {
    if (!swapWritepage(machine, page)) page.reclaim = false;
  } else if (!file.tmpfs) {
    attachBuffers(page);
    fileWritepage(machine, file, page);
  } else if (!shmemWritepage(machine, file, page)) {
    page.reclaim = false;
    return activate(machine, page, 'no_swap');
  }
  page.zone.vmstat.nr_vmscan_write++;
  sc.queueFull = isCongested(machine);
  return keep(page, page.writeback ? 'writing' : 'slot_dropped');
}

/**
 * Takes a clean page out of its cache, after which nobody can find it.
 * @kernel mm/vmscan.c __remove_mapping
 */
function removeMapping(machine: Machine, page: Page): boolean {
  if (!isFreeable(page)) return false;
  const { file } = page;
  if (file) {
    const shadow = file.tmpfs ? 0 : workingsetEviction(machine, page);
    deleteFromPageCache(machine, file, page, shadow);
    trace('remove_mapping', { page, outcome: 'file' });
  } else {
    deleteFromSwapCache(machine, page);
    trace('remove_mapping', { page, outcome: 'swap' });
  }
  return true;
}

/** @kernel mm/vmscan.c shrink_page_list */
function keep(page: Page, reason: KeepReason): Fate {
  trace('keep', { page, outcome: reason });
  return 'kept';
}

/** With the use-once filter switched off, one access is proof enough. */
function keepUsedOnce(machine: Machine, page: Page): Fate {
  if (machine.settings.useOnce) return keep(page, 'used_once');
  return activate(machine, page, 'referenced');
}

/** @kernel mm/vmscan.c shrink_page_list */
function activate(machine: Machine, page: Page, reason: ActivateReason): Fate {
  if (vmSwapFull(machine.swap)) tryToFreeSwap(machine, page);
  machine.vmstat.pgactivate++;
  page.active = true;
  trace('activate', { page, outcome: reason });
  return 'activated';
}

/**
 * A locked page will never be written, so it has no use for a slot.
 * @kernel mm/vmscan.c shrink_page_list
 */
function cull(machine: Machine, page: Page): Fate {
  tryToFreeSwap(machine, page);
  trace('cull', { page });
  return 'culled';
}
