// The page cache. Every way into it ends with mark_page_accessed.

import { createEmptyBuffers } from './buffer.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, newPage, putPage } from './page-ref.ts';
import { addPageToLru, lruCacheAdd, markPageAccessed } from './swap.ts';
import { trace } from './tracepoints.ts';
import type { PageCache } from './vma.ts';
import { setPageDirty } from './writeback.ts';

/** A new page in its file's cache. The caller and the cache each hold it. */
function addToPageCache(machine: Machine, file: PageCache, index: number): Page {
  const page = newPage(machine.allocFrame(machine), file, index);
  page.file = file;
  page.uptodate = true;
  file.pages[index] = getPage(page);
  return page;
}

export function removeFromPageCache(
  machine: Machine,
  file: PageCache,
  page: Page,
): void {
  file.pages[page.index] = page.file = undefined;
  putPage(machine, page);
}

/**
 * Returns a file's page with a reference, from disk if need be, and counts the use.
 * Both read() and faults come here.
 * @kernel mm/filemap.c filemap_nopage
 */
export function findOrReadPage(
  machine: Machine,
  file: PageCache,
  index: number,
): Page {
  let page = file.pages[index];
  if (page) {
    getPage(page);
    trace('page_cache_hit', { page });
  } else {
    page = addToPageCache(machine, file, index);
    machine.pagesRead++;
    page.data = file.blocks[index] ?? 0;
    trace('page_cache_read', { page });
    lruCacheAdd(machine, page);
  }
  markPageAccessed(machine, page);
  return page;
}

/**
 * read() of one page. Returns its contents.
 * @kernel mm/filemap.c do_generic_mapping_read
 */
export function genericFileRead(
  machine: Machine,
  file: PageCache,
  index: number,
): number {
  const page = findOrReadPage(machine, file, index);
  putPage(machine, page);
  return page.data;
}

/**
 * write() of one whole page. It batches new pages itself, not in the CPU's LRU
 * cache, so they are on the inactive list by the time it returns.
 * @kernel mm/filemap.c generic_file_buffered_write
 */
export function genericFileWrite(
  machine: Machine,
  file: PageCache,
  index: number,
): void {
  const cached = file.pages[index];
  const page = cached ? getPage(cached) : addToPageCache(machine, file, index);
  if (!cached) addPageToLru(page);
  createEmptyBuffers(page);
  page.data = machine.freshData();
  setPageDirty(machine, page);
  trace('file_written', { page, outcome: cached ? 'cached' : 'new' });
  markPageAccessed(machine, page);
  putPage(machine, page);
}
