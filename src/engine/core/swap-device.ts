import { bug } from './bug.ts';
import type { Frame, Origin } from './frame.ts';
import type { SlotState } from './snapshot.ts';

/** How many slots are given in rising order before the search starts afresh. */
export const SWAPFILE_CLUSTER = 256;

/** A slot that is in use. */
export interface Slot<Page> {
  /** The swap PTEs that name it, or 1 for the entry of a tmpfs file. */
  count: number;
  shmem: boolean;
  /** The swap cache: the page in RAM that stands for this slot. */
  cache: Page | undefined;
  /** What the disk holds, once a write has finished. */
  data: number | undefined;
  /** The page that was sent there, for a read that no fault asked for. */
  origin?: Origin;
  index?: number;
}

/** One swap area. Slot 0 is its header, so slots run from 1 to `size`. */
export class SwapDevice<Page> {
  readonly size: number;
  free: number;
  readonly slots: (Slot<Page> | undefined)[];
  /** Where the search for a free slot starts. */
  next = 1;
  /** No slot outside these bounds is free, though one inside may be in use. */
  lowest = 1;
  highest: number;
  /** How many slots of the present cluster are still to be given. */
  clusterLeft = 0;

  constructor(size: number) {
    this.size = this.free = this.highest = size;
    this.slots = new Array<Slot<Page> | undefined>(size + 1).fill(undefined);
  }

  at(slot: number): Slot<Page> {
    return this.slots[slot] ?? bug('slot is not in use');
  }

  /** Where the first run of `length` free slots at or after `from` starts, or 0. */
  findFreeRun(from: number, length: number): number {
    let start = from;
    for (let slot = from; slot <= this.highest; slot++) {
      if (this.slots[slot]) start = slot + 1;
      else if (slot - start + 1 === length) return start;
    }
    return 0;
  }

  /** Puts a free slot to use. The caller has already lowered the free count. */
  claim(slot: number): void {
    this.slots[slot] = {
      count: 0,
      shmem: false,
      cache: undefined,
      data: undefined,
      origin: undefined,
      index: 0,
    };
    this.next = slot + 1;
    if (slot === this.lowest) this.lowest++;
    if (slot === this.highest) this.highest--;
    if (this.free === 0) [this.lowest, this.highest] = [this.size + 1, 0];
  }

  releaseIfUnused(slot: number): void {
    const { count, cache } = this.at(slot);
    if (count > 0 || cache) return;
    this.slots[slot] = undefined;
    this.free++;
    this.lowest = Math.min(this.lowest, slot);
    this.highest = Math.max(this.highest, slot);
  }
}

/** One more swap PTE names the slot. */
export function swapDuplicate<Page>(swap: SwapDevice<Page>, slot: number): void {
  swap.at(slot).count++;
}

/** One swap PTE fewer names the slot. */
export function swapFree<Page>(swap: SwapDevice<Page>, slot: number): void {
  swap.at(slot).count--;
  swap.releaseIfUnused(slot);
}

export function slotStates(swap: SwapDevice<Frame>): SlotState[] {
  return swap.slots.flatMap((use, slot) => {
    if (!use) return [];
    const count = use.shmem ? 'shmem' : use.count;
    return { slot, count, cache: use.cache?.name, data: use.data };
  });
}
