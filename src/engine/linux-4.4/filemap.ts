// The page cache of files on disk.

import { bug } from '../core/bug.ts';
import { passTime } from '../core/clock.ts';
import { PAGE_KB } from '../core/frame.ts';
import type { Machine } from './machine.ts';
import { freeFrame, getPage, newPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { lruCacheAdd, markPageAccessed } from './swap.ts';
import { trace } from './tracepoints.ts';
import type { PageCache } from './vma.ts';
import { workingsetActivation, workingsetRefault } from './workingset.ts';
import type { Zone } from './zone.ts';

/** Enters a page in its file's cache, which holds a reference. */
export function addToPageCache(file: PageCache, page: Page): void {
  getPage(page);
  page.file = file;
  file.pages[page.index] = page;
  file.entries[page.index] = 0;
}

/** Takes a page out of its file's cache, and leaves `entry` in its place. */
export function deleteFromPageCache(
  machine: Machine,
  file: PageCache,
  page: Page,
  entry: number,
): void {
  file.pages[page.index] = page.file = undefined;
  file.entries[page.index] = entry;
  putPage(machine, page);
}

/**
 * A new file page starts inactive, unless it was evicted only a short while ago.
 * @kernel mm/filemap.c add_to_page_cache_lru
 */
function addToPageCacheLru(machine: Machine, file: PageCache, page: Page): void {
  const shadow = file.entries[page.index];
  addToPageCache(file, page);
  trace('page_cache_add', { page });
  if (shadow && workingsetRefault(machine, page, shadow)) {
    page.active = true;
    workingsetActivation(page);
  }
  lruCacheAdd(machine, page);
}

/**
 * Reads a page from disk into a frame, unless another process has done so while the
 * frame was being found. Only the cache holds the page afterwards.
 * @kernel mm/filemap.c page_cache_read
 */
export function pageCacheRead(
  machine: Machine,
  frame: Zone,
  file: PageCache,
  index: number,
): Page {
  const cached = file.pages[index];
  if (cached) {
    freeFrame(frame);
    return cached;
  }
  const page = newPage(frame, file, index);
  page.data = file.blocks[index] ?? 0;
  page.uptodate = true;
  machine.vmstat.pgpgin += PAGE_KB;
  addToPageCacheLru(machine, file, page);
  putPage(machine, page);
  return page;
}

/**
 * Returns a file's page with a reference, reading it from disk if need be.
 * @kernel mm/filemap.c filemap_fault
 */
export function readCachePage(
  machine: Machine,
  file: PageCache,
  index: number,
): Page {
  const cached = file.pages[index];
  if (cached) {
    getPage(cached);
    trace('page_cache_hit', { page: cached });
    return cached;
  }
  passTime(machine, machine.disk.readTime);
  const page = pageCacheRead(machine, machine.allocFrame(), file, index);
  getPage(page);
  return page;
}

/**
 * read() of one page. Returns its contents.
 * @kernel mm/filemap.c do_generic_file_read
 */
export function genericFileRead(
  machine: Machine,
  file: PageCache,
  index: number,
): number {
  machine.readahead(file, index, 'read');
  const page = readCachePage(machine, file, index);
  if (!machine.settings.useOnce) page.referenced = true;
  markPageAccessed(machine, page);
  putPage(machine, page);
  return page.data;
}

/**
 * write() of one whole page, so nothing need be read from disk first.
 * @kernel mm/filemap.c generic_perform_write
 */
export function genericPerformWrite(
  machine: Machine,
  file: PageCache,
  index: number,
): void {
  const frame = file.pages[index] ? undefined : machine.allocFrame();
  let page = file.pages[index];
  if (page) {
    if (frame) freeFrame(frame);
    getPage(page);
    markPageAccessed(machine, page);
  } else {
    page = newPage(frame ?? bug('no frame'), file, index);
    page.referenced = true;
    addToPageCacheLru(machine, file, page);
  }
  attachBuffers(page);
  page.data = machine.freshData();
  machine.accountDirtied(page);
  page.uptodate = page.dirty = true;
  trace('file_written', { page });
  putPage(machine, page);
}

/** Buffer heads tie a page to its disk blocks. Together they hold one reference. */
export function attachBuffers(page: Page): void {
  if (page.private) return;
  page.private = true;
  getPage(page);
}

/**
 * Strips the buffer heads from a clean page.
 * @kernel mm/filemap.c try_to_release_page
 */
export function tryToReleasePage(machine: Machine, page: Page): void {
  if (!page.private) return;
  page.private = false;
  putPage(machine, page);
  trace('release_buffers', { page });
}
