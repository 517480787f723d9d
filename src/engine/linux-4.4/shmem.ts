// tmpfs: page cache with no disk behind it. A page is in its file's cache or in the
// swap cache, never both, and it is the file, not a PTE, that remembers the slot.

import { swapDuplicate, swapFree } from '../core/swap-device.ts';
import { addToPageCache, deleteFromPageCache } from './filemap.ts';
import type { Machine } from './machine.ts';
import { freeFrame, getPage, newPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { addToSwapCache, lookupSwapCache, readSwapCache } from './swap-state.ts';
import { lruCacheAdd, markPageAccessed } from './swap.ts';
import { deleteFromSwapCache, getSwapPage } from './swapfile.ts';
import { trace } from './tracepoints.ts';
import type { PageCache } from './vma.ts';
import { completeWrites, setPageDirty, swapWritepage } from './writeback.ts';

/**
 * Moves a page from its file to the swap cache, and starts the write.
 * @kernel mm/shmem.c shmem_writepage
 */
export function shmemWritepage(
  machine: Machine,
  file: PageCache,
  page: Page,
): boolean {
  const slot = getSwapPage(machine);
  if (!slot) return false;
  addToSwapCache(machine, page, slot);
  swapDuplicate(machine.swap, slot);
  machine.swap.at(slot).shmem = true;
  deleteFromPageCache(machine, file, page, slot);
  trace('shmem_to_swap', { page, slot });
  return swapWritepage(machine, page);
}

/**
 * Brings a page back into its file, which always gives up the slot.
 * @kernel mm/shmem.c shmem_getpage_gfp
 */
function shmemSwapin(
  machine: Machine,
  file: PageCache,
  index: number,
  slot: number,
): Page {
  if (!machine.swap.at(slot).cache) machine.swapinReadahead(slot);
  if (file.entries[index] !== slot) return shmemGetpage(machine, file, index);
  const page = lookupSwapCache(machine, slot) ?? readSwapCache(machine, slot);
  if (!page) return shmemGetpage(machine, file, index);
  if (page.writeback) completeWrites(machine);
  // Another process has brought it back meanwhile, or the caller must wait for it.
  if (page.file || page.locked || page.writeback) return page;
  addToPageCache(file, page);
  deleteFromSwapCache(machine, page);
  swapFree(machine.swap, slot);
  setPageDirty(machine, page);
  trace('shmem_from_swap', { page, slot });
  return page;
}

/**
 * Returns a tmpfs page with a reference: from the cache, from swap, or new.
 * @kernel mm/shmem.c shmem_getpage_gfp
 */
export function shmemGetpage(
  machine: Machine,
  file: PageCache,
  index: number,
): Page {
  const cached = file.pages[index];
  if (cached) {
    getPage(cached);
    return cached;
  }
  const slot = file.entries[index];
  if (slot) return shmemSwapin(machine, file, index, slot);

  const frame = machine.allocFrame();
  if (file.pages[index] || file.entries[index]) {
    freeFrame(frame);
    return shmemGetpage(machine, file, index);
  }
  const page = newPage(frame, file, index);
  page.uptodate = true;
  addToPageCache(file, page);
  lruCacheAdd(machine, page);
  return page;
}

/**
 * read() of one page. A hole reads as zeros, and needs no page.
 * @kernel mm/shmem.c shmem_file_read_iter
 */
export function shmemFileRead(
  machine: Machine,
  file: PageCache,
  index: number,
): number {
  if (!file.pages[index] && !file.entries[index]) return 0;
  const page = shmemGetpage(machine, file, index);
  markPageAccessed(machine, page);
  putPage(machine, page);
  return page.data;
}

/**
 * write() of one whole page.
 * @kernel mm/shmem.c shmem_write_end
 */
export function shmemFileWrite(
  machine: Machine,
  file: PageCache,
  index: number,
): void {
  const page = shmemGetpage(machine, file, index);
  markPageAccessed(machine, page);
  page.data = machine.freshData();
  setPageDirty(machine, page);
  trace('file_written', { page });
  putPage(machine, page);
}
