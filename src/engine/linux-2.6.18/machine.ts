import { bug } from '../core/bug.ts';
import { NEVER, type Speeds, type Thread } from '../core/clock.ts';
import { Disk } from '../core/disk.ts';
import { sum } from '../core/math.ts';
import { SwapDevice } from '../core/swap-device.ts';
import { System } from '../core/system.ts';
import type { ObjectCache } from './caches.ts';
import type { Round } from './kswapd.ts';
import type { Traits } from './oom-kill.ts';
import type { Page } from './page.ts';
import type { Shrinker } from './shrink-slab.ts';
import type { Task, Vma } from './vma.ts';
import { newVmStat } from './vmstat.ts';
import { endPageWriteback } from './writeback.ts';
import type { Zone } from './zone.ts';

/** A CPU's two LRU caches, oldest first. Each entry is a reference. */
export interface Cpu {
  readonly id: number;
  readonly add: Page[];
  readonly add_active: Page[];
}

export interface Hardware {
  /** From the lowest addresses up. */
  readonly zones: readonly Zone[];
  readonly cpus: number;
  readonly swapSlots: number;
  /** Without these, the machine is that of the recordings: nothing acts unasked. */
  readonly speeds?: Speeds | undefined;
  readonly services?: Services;
}

/** The parts that only a whole machine needs, so that a page need not load them. */
export interface Services {
  /** The zone that has a frame for a process or the page cache. */
  readonly allocFrame: (machine: Machine) => Zone;
  readonly kswapd: (machine: Machine) => number;
  readonly pdflush: (machine: Machine) => number;
}

const NO_SERVICES: Services = {
  allocFrame: (machine) => machine.topZone,
  kswapd: () => NEVER,
  pdflush: () => NEVER,
};

/** What the recordings fixed vm_total_pages at. */
const RECORDED_TOTAL_PAGES = 256;

export class Machine extends System<Page, Vma> {
  readonly zones: readonly Zone[];
  /** The zones in the order that an allocation tries them: highest first. */
  readonly zonelist: readonly Zone[];
  readonly cpus: Cpu[] = [];
  /** The CPU on which code is running, and the process that is in a fault there. */
  cpu: Cpu;
  current: Vma['process'] | undefined = undefined;
  readonly traits = new Map<Task, Traits>();

  readonly speeds: Speeds | undefined;
  readonly disk: Disk<Page>;
  readonly swap: SwapDevice<Page>;

  readonly allocFrame: Services['allocFrame'];
  readonly kswapd: Thread;
  /** Where kswapd has got to. Nothing while it sleeps. */
  round: Round | undefined = undefined;
  /** For teaching: it is woken as usual, but never gets a CPU. */
  kswapdStarved = false;
  readonly pdflush: Thread;
  /** Pages that pdflush has been asked to write, however few are dirty. */
  pdflushOwes = 0;
  /** The dirty pages of files, longest dirty first. */
  readonly dirtyPages = new Set<Page>();

  readonly caches = new Map<string, ObjectCache>();
  readonly shrinkers: Shrinker[] = [];
  /** Slab pages that have been freed since reclaim last looked. */
  reclaimedSlab = 0;

  swappiness = 60;
  vfsCachePressure = 100;
  laptopMode = false;

  /** vm_total_pages: what the share of mapped memory is measured against. */
  totalPages: number;
  /** Pages with at least one PTE. */
  nrMapped = 0;
  /** PTEs that point at the zero page. */
  zeroPtes = 0;

  readonly vmstat = newVmStat();
  // Totals that this kernel does not keep, for charts.
  pagesRead = 0;
  directFreed = 0;
  failures = 0;
  kills = 0;

  constructor({
    zones,
    cpus,
    swapSlots,
    speeds,
    services = NO_SERVICES,
  }: Hardware) {
    super();
    this.zones = zones;
    this.zonelist = zones.toReversed();
    this.speeds = speeds;
    this.totalPages = speeds
      ? sum(zones, (zone) => zone.present)
      : RECORDED_TOTAL_PAGES;
    this.allocFrame = services.allocFrame;
    this.kswapd = this.clock.add(services.kswapd);
    this.pdflush = this.clock.add(services.pdflush);
    this.disk = new Disk(this.clock, speeds?.disk ?? NEVER, endPageWriteback);
    this.swap = new SwapDevice(swapSlots);
    for (let id = 0; id < cpus; id++)
      this.cpus.push({ id, add: [], add_active: [] });
    this.cpu = this.cpus[0] ?? bug('no CPU');
  }

  get topZone(): Zone {
    return this.zonelist[0] ?? bug('no zone');
  }
}
