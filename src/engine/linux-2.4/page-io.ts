// Disk transfers. Each goes through a buffer, which stays on the page afterwards.
// Starting a write returns at once; the disk reports later that it has finished.

import { submitWrite, waitForWrite } from '../core/disk.ts';
import type { Machine } from './machine.ts';
import { getPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { trace } from './tracepoints.ts';

/** Starts writing a dirty page. Returns false if it refuses to. */
export type Writepage = (machine: Machine, page: Page) => boolean;

export function attachBuffers(page: Page): void {
  if (!page.buffers) getPage(page);
  page.buffers = true;
}

/** Fills a cached page from its file or its slot. The reader pays the time later. */
export function readPage(machine: Machine, page: Page): void {
  attachBuffers(page);
  machine.vmstat.pgpgin++;
  if (page.file) page.data = page.file.blocks[page.index] ?? 0;
  else {
    page.data = machine.swap.at(page.slot).data ?? 0;
    machine.vmstat.pswpin++;
  }
}

/** The `writepage` method of the page's cache. A file system need not have one. */
export function writepageOf(page: Page): Writepage | undefined {
  if (page.swapcache) return swapWritepage;
  return page.file && writeFullPage;
}

/**
 * The page stays locked until the write ends.
 * @kernel fs/buffer.c block_write_full_page
 */
export function writeFullPage(machine: Machine, page: Page): boolean {
  page.dirty = false;
  page.locked = true;
  attachBuffers(page);
  waitOnBuffer(machine, page);
  page.locked = page.pageIo = true;
  writeBuffer(machine, page);
  return true;
}

/**
 * Once many writes are under way, the writer is made to wait for its own.
 * @kernel mm/page_io.c rw_swap_page
 */
function swapWritepage(machine: Machine, page: Page): boolean {
  const crowded = machine.writes.length > 8 << machine.pageCluster;
  machine.vmstat.pswpout++;
  writeFullPage(machine, page);
  if (crowded && machine.daemons) waitOnBuffer(machine, page);
  return true;
}

/** Starts writing a page's buffer, and locks only that. */
export function writeBuffer(machine: Machine, page: Page): void {
  page.bufferDirty = false;
  page.bufferLocked = true;
  machine.dirtyBuffers.delete(page);
  machine.vmstat.pgpgout++;
  submitWrite(machine, page);
}

/** Sleeps until the page's write, if it has one, has ended. */
export function waitOnBuffer(machine: Machine, page: Page): void {
  while (page.bufferLocked) waitForWrite(machine);
}

/**
 * The disk has finished a write. The page stays where it is on its list.
 * @kernel fs/buffer.c end_buffer_io_async
 */
export function endBufferIo(machine: Machine, page: Page): void {
  if (page.file) page.file.blocks[page.index] = page.data;
  else machine.swap.at(page.slot).data = page.data;
  if (page.pageIo) page.locked = false;
  page.bufferLocked = page.pageIo = false;
  trace('end_write', { page });
}

/** Lets the disk finish every write in flight, in order. */
export function completeWrites(machine: Machine): void {
  for (let page; (page = machine.writes.shift());) endBufferIo(machine, page);
}
