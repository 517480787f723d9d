import { FramePool } from '../core/frame-pool.ts';
import { clamp, div } from '../core/math.ts';
import { PageList } from '../core/page-list.ts';
import type { Watermarks } from '../core/snapshot.ts';
import type { Page } from './page.ts';

export type ZoneName = 'DMA' | 'Normal' | 'HighMem';

/**
 * A zone keeps a fixed share of itself free, within fixed limits.
 * @kernel mm/page_alloc.c free_area_init_core
 */
function zoneWatermarks(name: ZoneName, pages: number): Watermarks {
  return watermarksFrom(clamp(div(pages, name === 'DMA' ? 32 : 128), 10, 255));
}

export function watermarksFrom(min: number): Watermarks {
  return { min, low: 2 * min, high: 3 * min };
}

export class Zone {
  readonly name: ZoneName;
  readonly frames: FramePool<Page>;
  /** In pages, those that the kernel took at boot included. */
  readonly size: number;
  watermarks: Watermarks;
  /** Pages that can be taken without I/O. The other two lists are global. */
  readonly inactiveClean = new PageList<Page>('inactive_clean');

  /** `reserved` pages count towards the watermarks but belong to the kernel. */
  constructor(name: ZoneName, firstPfn: number, size: number, reserved = 0) {
    this.name = name;
    this.size = size;
    this.frames = new FramePool(firstPfn, size - reserved);
    this.watermarks = zoneWatermarks(name, size);
  }

  get free(): number {
    return this.frames.free;
  }

  /** What an allocation that may sleep can have at once. */
  get freeable(): number {
    return this.free + this.inactiveClean.length;
  }
}
