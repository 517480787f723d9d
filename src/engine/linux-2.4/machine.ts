import { NEVER, type Speeds, type Thread } from '../core/clock.ts';
import { Disk } from '../core/disk.ts';
import { sum } from '../core/math.ts';
import { PageList } from '../core/page-list.ts';
import type { Watermarks } from '../core/snapshot.ts';
import { SwapDevice } from '../core/swap-device.ts';
import { System } from '../core/system.ts';
import type { Mm, Task, Vma } from './mm.ts';
import { endBufferIo } from './page-io.ts';
import type { Page } from './page.ts';
import { Dcache } from './dcache.ts';
import { watermarksFrom, type Zone } from './zone.ts';

export interface Daemons {
  readonly kswapd: Thread;
  readonly kreclaimd: Thread;
  readonly bdflush: Thread;
}

/**
 * How many pages make a batch, as a power of two.
 * @kernel mm/swap.c swap_setup
 */
export function swapSetup(physpages: number): number {
  const megabytes = physpages / 256;
  if (megabytes < 16) return 2;
  return megabytes < 32 ? 3 : 4;
}

export class Machine extends System<Page, Vma> {
  /** From the lowest addresses up. */
  readonly zones: readonly Zone[];
  /** The order in which allocations try them. */
  readonly zonelists: { highmem: readonly Zone[]; lowmem: readonly Zone[] };
  readonly physpages: number;
  /** The sums of the zones' watermarks. */
  freepages: Watermarks;
  pageCluster: number;
  /**
   * In the kernel this is 0: a gentle scan of fewer than 64 active pages looks at
   * none. A toy machine would then never age its list, so there it is 1.
   */
  leastScan = 0;

  readonly active = new PageList<Page>('active');
  /** Every page that leaves the active list comes here first, dirty or not. */
  readonly inactiveDirty = new PageList<Page>('inactive_dirty');
  /** Allocations and reclaims less frees, over about the last minute. */
  memoryPressure = 0;
  /** When that was last reduced. */
  recalculatedAt = 0;

  /** The address spaces, in the order that reclaim meets them, and by process. */
  mmlist: Mm[] = [];
  readonly mms = new Map<Task, Mm>();
  regionsMade = 0;
  readonly swap: SwapDevice<Page>;
  readonly disk: Disk<Page>;
  /** Pages with a dirty buffer, and since when, oldest first. */
  readonly dirtyBuffers = new Map<Page, number>();
  readonly dcache = new Dcache();
  /** Whether reading on through a file deactivates what has just been read. */
  dropBehind = false;

  readonly speeds: Speeds;
  /** Absent on a machine where reclaim runs only when the script says so. */
  daemons: Daemons | undefined = undefined;
  readonly kswapd = {
    /** 'finishing' is the time that its last round before a sleep takes. */
    state: 'asleep' as 'asleep' | 'running' | 'finishing',
    /** Someone is asleep on `kswapd_done`. */
    awaited: false,
  };
  /** Pages and PTEs looked at so far, by all the scanners. */
  scanned = 0;

  readonly vmstat = { pgpgin: 0, pgpgout: 0, pswpin: 0, pswpout: 0 };
  /** Totals that this kernel does not keep for itself. */
  readonly stats = {
    reclaimed: 0,
    kreclaimdFreed: 0,
    stalls: 0,
    failures: 0,
    kills: 0,
  };

  constructor(
    zones: readonly Zone[],
    swapSlots: number,
    speeds: Speeds = { disk: NEVER, scan: 0, access: 0 },
  ) {
    super();
    this.zones = zones;
    const highmem = zones.toReversed();
    const lowmem = highmem.filter((zone) => zone.name !== 'HighMem');
    this.zonelists = { highmem, lowmem };
    this.physpages = sum(zones, (zone) => zone.size);
    this.freepages = watermarksFrom(sum(zones, (zone) => zone.watermarks.min));
    this.pageCluster = swapSetup(this.physpages);
    this.swap = new SwapDevice(swapSlots);
    this.speeds = speeds;
    this.disk = new Disk(this.clock, speeds.disk, endBufferIo);
  }

  get free(): number {
    return sum(this.zones, (zone) => zone.free);
  }

  /** Pages that are free or inactive_clean. */
  get freeable(): number {
    let pages = 0;
    for (const zone of this.zones) pages += zone.freeable;
    return pages;
  }
}
