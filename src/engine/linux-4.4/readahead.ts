// Readahead: a file that is being read in order is read before it is asked for.
// One page of each window is marked, and reaching it starts the next window. The
// mark, PG_readahead, is the same bit as PG_reclaim.

import { passTime } from '../core/clock.ts';
import { pageCacheRead } from './filemap.ts';
import { GFP_READAHEAD } from './gfp.ts';
import { allocPages } from './page-alloc.ts';
import { trace } from './tracepoints.ts';
import type { PageCache } from './vma.ts';
import type { WholeMachine } from './whole-machine.ts';

/** A fault that keeps missing shows that reading around it is no use. */
const MMAP_LOTSAMISS = 100;

/** The kernel's `file_ra_state`. Each file has one reader. */
export interface ReadaheadWindow {
  start: number;
  size: number;
  /** The mark is this many pages before the window's end. */
  ahead: number;
  /** The page that was read last. */
  previous: number;
  mmapMisses: number;
}

function windowOf(machine: WholeMachine, file: PageCache): ReadaheadWindow {
  let window = machine.windows.get(file);
  if (!window) {
    window = { start: 0, size: 0, ahead: 0, previous: -1, mmapMisses: 0 };
    machine.windows.set(file, window);
  }
  return window;
}

/**
 * Reads the pages of the window that are not cached, while memory comes easily.
 * @kernel mm/readahead.c __do_page_cache_readahead
 */
function doPageCacheReadahead(
  machine: WholeMachine,
  file: PageCache,
  window: ReadaheadWindow,
): void {
  const { start, size, ahead } = window;
  const end = Math.min(start + size, file.size);
  if (start >= end) return;
  trace('readahead', { file, first: start, last: end - 1 });
  for (let index = start; index < end; index++) {
    if (file.pages[index]) continue;
    passTime(machine, machine.disk.readTime);
    const zone = allocPages(machine, GFP_READAHEAD);
    if (!zone) return;
    const page = pageCacheRead(machine, zone, file, index);
    if (index === start + size - ahead) page.reclaim = true;
  }
}

function nextSize(size: number, max: number): number {
  return Math.min(size * (size < max >> 4 ? 4 : 2), max);
}

/** How many pages in a row are cached, from `index` on in the given direction. */
function cachedRun(
  file: PageCache,
  index: number,
  step: 1 | -1,
  max: number,
): number {
  let run = 0;
  while (run < max && file.pages[index + run * step]) run++;
  return run;
}

/**
 * A read has missed, or met the mark. If it looks sequential, read a window.
 * @kernel mm/readahead.c ondemand_readahead
 */
function ondemandReadahead(
  machine: WholeMachine,
  file: PageCache,
  index: number,
): void {
  const max = machine.settings.readahead;
  const window = windowOf(machine, file);
  const end = window.start + window.size;
  const place = (start: number, size: number, ahead: number): void => {
    Object.assign(window, { start, size, ahead });
    // The reader would meet the mark at once, so take the next window too.
    if (start === index && size === ahead) {
      window.ahead = nextSize(size, max);
      window.size += window.ahead;
    }
    doPageCacheReadahead(machine, file, window);
  };
  const grow = (start: number, size: number): void =>
    place(start, nextSize(size, max), nextSize(size, max));

  const first = Math.min(4, max);
  if (index === 0) return place(0, first, first - 1);
  if (index === end - window.ahead || index === end) return grow(end, window.size);
  if (file.pages[index]) {
    // A mark from a window that has been forgotten: go on from the first hole.
    const run = 1 + cachedRun(file, index + 1, 1, max);
    return run > max ? undefined : grow(index + run, run + 1);
  }
  if (index === window.previous || index === window.previous + 1) {
    return place(index, first, first - 1);
  }
  // Cached pages just before this one are the track of a sequential reader.
  const history = cachedRun(file, index - 1, -1, max);
  if (history > 1) place(index, Math.min(history + 1, max), 1);
}

/** Clears the page's mark, and returns whether it had one. */
function takeMark(file: PageCache, index: number): boolean {
  const page = file.pages[index];
  if (!page?.reclaim || page.writeback) return false;
  page.reclaim = false;
  return true;
}

/**
 * What read() does before it looks for a page.
 * @kernel mm/readahead.c page_cache_sync_readahead
 */
export function readReadahead(
  machine: WholeMachine,
  file: PageCache,
  index: number,
): void {
  if (!file.pages[index]) ondemandReadahead(machine, file, index);
  if (takeMark(file, index)) ondemandReadahead(machine, file, index);
  windowOf(machine, file).previous = index;
}

/**
 * What a fault does. It has no order to go by, so a miss reads on both sides.
 * @kernel mm/filemap.c do_sync_mmap_readahead
 */
export function mmapReadahead(
  machine: WholeMachine,
  file: PageCache,
  index: number,
): void {
  const max = machine.settings.readahead;
  const window = windowOf(machine, file);
  if (file.pages[index]) {
    window.mmapMisses = Math.max(0, window.mmapMisses - 1);
    if (takeMark(file, index)) ondemandReadahead(machine, file, index);
    return;
  }
  window.mmapMisses = Math.min(window.mmapMisses + 1, 10 * MMAP_LOTSAMISS);
  if (window.mmapMisses > MMAP_LOTSAMISS) return;
  const start = Math.max(0, index - (max >> 1));
  doPageCacheReadahead(
    machine,
    file,
    Object.assign(window, { start, size: max, ahead: max >> 2 }),
  );
}
