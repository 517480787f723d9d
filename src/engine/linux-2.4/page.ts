import { Frame, type Origin } from '../core/frame.ts';
import type { Zone } from './zone.ts';

/** A new page's age. Age is a score of use: the higher, the safer the page. */
export const PAGE_AGE_START = 2;
export const PAGE_AGE_ADV = 3;
export const PAGE_AGE_MAX = 64;

/** In the order that transcripts print them. */
export const PAGE_FLAGS = [
  'locked',
  'referenced',
  'dirty',
  'swapcache',
  'buffers',
  'buffer_dirty',
  'buffer_locked',
] as const;

/** The kernel's `struct page`, together with its one buffer head. */
export class Page extends Frame {
  readonly zone: Zone;
  age = PAGE_AGE_START;
  /** Only the buffer cache sets this. Reads and faults raise `age` instead. */
  referenced = false;
  /** A dirty PTE has been removed from it since it was last written. */
  dirty = false;

  /** Has a buffer, which holds one reference. Every disk transfer attaches one. */
  buffers = false;
  /** Changed by `write`, which leaves `dirty` alone. */
  bufferDirty = false;
  /** Being written to disk. */
  bufferLocked = false;
  /** That write holds the page's lock as well as the buffer's. */
  pageIo = false;
  /** Its buffer belongs to the RAM disk, so there is nowhere to write it. */
  ramdisk = false;

  constructor(zone: Zone, origin: Origin, index: number) {
    super(origin, index);
    this.zone = zone;
  }

  /** The names that transcripts give these two flags. */
  get buffer_dirty(): boolean {
    return this.bufferDirty;
  }

  get buffer_locked(): boolean {
    return this.bufferLocked;
  }

  /** In the page cache or the swap cache: the kernel's test of `page->mapping`. */
  get cached(): boolean {
    return this.file !== undefined || this.swapcache;
  }
}
