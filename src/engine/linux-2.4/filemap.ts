// The page cache: finding, reading and writing the pages of files.

import { markBufferDirty } from './buffer.ts';
import { GFP_HIGHUSER } from './gfp.ts';
import type { Machine } from './machine.ts';
import type { PageCache } from './mm.ts';
import { allocOrSleep, wakeKswapdIfShort } from './page-alloc.ts';
import { getPage, newPage, putPage } from './page-ref.ts';
import {
  attachBuffers,
  readPage,
  waitOnBuffer,
  writeBuffer,
  writeFullPage,
} from './page-io.ts';
import type { Page } from './page.ts';
import { agePageUp, deactivatePage, lruCacheAdd } from './swap.ts';
import { trace } from './tracepoints.ts';

/**
 * Finding a page in the page cache or the swap cache counts as using it.
 * @kernel mm/filemap.c __find_page_nolock
 */
export function noteLookup(machine: Machine, page: Page): void {
  trace('cache_hit', { page, outcome: page.swapcache ? 'swap' : 'file' });
  agePageUp(machine, page);
  wakeKswapdIfShort(machine);
}

/** An empty page, whose only reference is the cache's. */
function addToPageCache(machine: Machine, file: PageCache, index: number): Page {
  const page = newPage(allocOrSleep(machine, GFP_HIGHUSER), file, index);
  page.file = file;
  file.pages[index] = page;
  lruCacheAdd(machine, page);
  return page;
}

/** @kernel mm/filemap.c page_cache_read */
export function pageCacheRead(machine: Machine, file: PageCache, index: number) {
  const page = addToPageCache(machine, file, index);
  readPage(machine, page);
  trace('file_read', { page });
  return page;
}

/**
 * One page of a `read`. Returns its contents.
 * @kernel mm/filemap.c do_generic_file_read
 */
export function genericFileRead(machine: Machine, file: PageCache, index: number) {
  const cached = file.pages[index];
  if (cached) {
    noteLookup(machine, cached);
    return cached.data;
  }
  const page = pageCacheRead(machine, file, index);
  if (machine.dropBehind) dropBehind(machine, file, index);
  return page.data;
}

/**
 * A reader that has to go to disk for the next page has probably finished with the
 * last. The kernel does this to a whole readahead window at a time.
 * @kernel mm/filemap.c drop_behind
 */
function dropBehind(machine: Machine, file: PageCache, index: number): void {
  const page = file.pages[index - 1];
  if (!page) return;
  trace('drop_behind', { page });
  deactivatePage(machine, page);
}

/**
 * One whole page of a `write`. The writer is taken to have finished with it.
 * @kernel mm/filemap.c generic_file_write
 */
export function genericFileWrite(machine: Machine, file: PageCache, index: number) {
  let page = file.pages[index];
  if (page) noteLookup(machine, page);
  else page = addToPageCache(machine, file, index);
  getPage(page);
  if (page.locked) waitOnBuffer(machine, page);
  attachBuffers(page);
  page.data = machine.freshData();
  markBufferDirty(machine, page);
  trace('file_written', { page });
  deactivatePage(machine, page);
  putPage(machine, page);
}

/**
 * Starts writing each dirty page of a file. Its PTEs are not looked at.
 * @kernel mm/filemap.c filemap_fdatasync
 */
export function filemapFdatasync(machine: Machine, file: PageCache): void {
  for (const page of file.pages) {
    if (!page?.dirty) continue;
    getPage(page);
    waitOnBuffer(machine, page);
    if (page.dirty) writeFullPage(machine, page);
    putPage(machine, page);
    trace('file_write', { page });
  }
}

/** Starts writing both kinds of dirt: the pages first, then the buffers. */
export function flushFile(machine: Machine, file: PageCache): void {
  filemapFdatasync(machine, file);
  for (const page of file.pages) {
    if (!page?.bufferDirty || page.bufferLocked) continue;
    writeBuffer(machine, page);
    trace('buffer_write', { page });
  }
}
