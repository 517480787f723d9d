// Writing pages. Starting a write returns at once; the page stays under writeback
// until the disk reports that it has finished.

import { isCongested, submitWrite } from '../core/disk.ts';
import { createEmptyBuffers } from './buffer.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { lruAddDrain, rotateReclaimablePage } from './swap.ts';
import { removeExclusiveSwapPage } from './swapfile.ts';
import { trace } from './tracepoints.ts';
import type { PageCache } from './vma.ts';

/** What reclaim can ask of the file or swap area behind a page. */
export interface Mapping {
  /** Absent where there is no disk, as in ramfs. Returns false to refuse. */
  readonly writepage?: (machine: Machine, page: Page) => boolean;
  readonly congested: (machine: Machine) => boolean;
}

const DISK_FILE: Mapping = { writepage: fileWritepage, congested: isCongested };
// Swap never admits to congestion, so reclaim always adds to its queue.
const SWAPPER_SPACE: Mapping = { writepage: swapWritepage, congested: () => false };

/** @kernel include/linux/mm.h page_mapping */
export function pageMapping(page: Page): Mapping {
  return page.swapcache ? SWAPPER_SPACE : DISK_FILE;
}

/** @kernel mm/page-writeback.c set_page_dirty */
export function setPageDirty(machine: Machine, page: Page): void {
  page.dirty = true;
  if (page.file) machine.dirtyPages.add(page);
}

function startWriteback(machine: Machine, page: Page): void {
  machine.dirtyPages.delete(page);
  page.dirty = page.locked = false;
  page.writeback = true;
  submitWrite(machine, page);
}

/**
 * Starts writing a page to its slot, unless nobody could ever read it back.
 * @kernel mm/page_io.c swap_writepage
 */
function swapWritepage(machine: Machine, page: Page): boolean {
  if (removeExclusiveSwapPage(machine, page)) return true;
  machine.vmstat.pswpout++;
  startWriteback(machine, page);
  trace('swap_write', { page, slot: page.slot });
  return true;
}

/** @kernel fs/buffer.c block_write_full_page */
function fileWritepage(machine: Machine, page: Page): boolean {
  createEmptyBuffers(page);
  startWriteback(machine, page);
  trace('file_write', { page });
  return true;
}

/**
 * A write that is not reclaim's: it leaves the page where it is on its list.
 * @kernel fs/mpage.c mpage_writepages
 */
export function flushPage(machine: Machine, page: Page): void {
  startWriteback(machine, page);
  trace('flush_write', { page });
}

/**
 * Starts a write for each dirty page of a file. It cannot see a dirty PTE.
 * @kernel mm/filemap.c filemap_flush
 */
export function filemapFlush(machine: Machine, file: PageCache): void {
  let foundDirty = false;
  for (const page of file.pages) {
    if (!page?.dirty) continue;
    foundDirty = true;
    if (!page.writeback) flushPage(machine, page);
  }
  if (foundDirty) lruAddDrain(machine);
}

/**
 * The disk has finished a write. If reclaim started it, reclaim gets the page next.
 * @kernel mm/filemap.c end_page_writeback
 */
export function endPageWriteback(machine: Machine, page: Page): void {
  if (page.swapcache) machine.swap.at(page.slot).data = page.data;
  else if (page.file) page.file.blocks[page.index] = page.data;
  const forReclaim = page.reclaim;
  page.writeback = page.reclaim = false;
  trace('end_writeback', { page });
  if (forReclaim) rotateReclaimablePage(machine, page);
}

/** Lets the disk finish every write in flight, in order. */
export function completeWrites(machine: Machine): void {
  for (let page; (page = machine.writes.shift());) endPageWriteback(machine, page);
}
