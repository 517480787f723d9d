// A machine at one instant, as plain data. Views, transcripts and exercises read
// snapshots and never the machine. Pages are referred to by name.

import type { PageKind } from './frame.ts';
import type { RegionKind } from './process.ts';
import type { SlabState } from './slab.ts';

export interface PageState {
  readonly name: string;
  readonly kind: PageKind;
  readonly pfn: number;
  readonly count: number;
  readonly mapcount: number;
  /** The flags that are set, in the kernel's transcript order. */
  readonly flags: readonly string[];
  /** False for a page that has left its file: for swap, or to be freed. */
  readonly inPageCache: boolean;
  readonly data: number;
  /** Only in kernels that keep one. */
  readonly age?: number;
}

export type PteState =
  | { readonly kind: 'none' | 'zero' }
  | { readonly kind: 'swap'; readonly slot: number }
  | {
      readonly kind: 'page';
      readonly page: string;
      readonly young: boolean;
      readonly dirty: boolean;
      readonly write: boolean;
    };

export interface RegionState {
  readonly name: string;
  readonly label: string;
  readonly kind: RegionKind;
  readonly locked: boolean;
  readonly ptes: readonly PteState[];
}

export interface ProcessState {
  readonly name: string;
  readonly waitingFor: string | undefined;
  readonly regions: readonly RegionState[];
}

export interface ListState {
  readonly name: string;
  /** Head first. */
  readonly pages: readonly string[];
}

export interface PagevecState {
  readonly cpu: number;
  readonly name: string;
  readonly capacity: number;
  /** Oldest first. */
  readonly pages: readonly string[];
}

export interface SlotState {
  readonly slot: number;
  /** Swap PTEs that name it, or 'shmem' when a tmpfs file does. */
  readonly count: number | 'shmem';
  readonly cache: string | undefined;
  /** What the disk holds, once a write has finished. */
  readonly data: number | undefined;
}

export interface EntryState {
  readonly name: string;
  readonly kind: 'shadow' | 'swap';
  readonly value: number;
}

export interface Watermarks {
  min: number;
  low: number;
  high: number;
}

export interface ZoneState {
  readonly name: string;
  readonly free: number;
  readonly lists: readonly ListState[];
  readonly flags: readonly string[];
  /** The zone's other numbers, under the kernel's names. */
  readonly stats: Readonly<Record<string, number>>;
}

export interface MempoolState {
  readonly name: string;
  /** The size of the reserve when it is full. */
  readonly min: number;
  readonly reserve: number;
  /** Elements that callers have and must give back. */
  readonly lent: number;
  /** Callers asleep until one comes back. */
  readonly waiting: number;
}

export interface Snapshot {
  /** Microseconds since boot. */
  readonly time: number;
  readonly cpu: number;
  readonly pages: Readonly<Record<string, PageState>>;
  readonly zones: readonly ZoneState[];
  readonly pagevecs: readonly PagevecState[];
  readonly processes: readonly ProcessState[];
  readonly swapSize: number;
  /** The slots in use. */
  readonly slots: readonly SlotState[];
  readonly entries: readonly EntryState[];
  /** Pages whose writes are in flight, oldest first. */
  readonly writes: readonly string[];
  readonly vmstat: Readonly<Record<string, number>>;
  /** Only on a machine of finite size. */
  readonly kswapd?: { readonly awake: boolean; readonly priority: number };
  readonly slabs?: readonly SlabState[];
  readonly mempools?: readonly MempoolState[];
}
