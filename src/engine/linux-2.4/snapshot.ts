import { slabState } from '../core/slab.ts';
import type { Snapshot } from '../core/snapshot.ts';
import {
  byName,
  listState,
  pageState,
  systemState,
} from '../core/take-snapshot.ts';
import { slotStates } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import { PAGE_FLAGS } from './page.ts';
import { freeShortage, inactiveShortage, inactiveTarget } from './shortage.ts';

export interface Snapshot24 extends Snapshot {
  /** By process: where its next page-table scan starts, as `REGION/INDEX`. */
  readonly cursors: Readonly<Record<string, string>>;
  readonly shortages: {
    readonly free: number;
    readonly inactive: number;
    readonly inactiveTarget: number;
  };
}

/** The two global lists are reported with the first zone. */
export function snapshot(machine: Machine): Snapshot24 {
  const pages = machine.zones.flatMap((zone) => zone.frames.pages());
  const global = [machine.active, machine.inactiveDirty];
  const { dentryCache, inodeCache } = machine.dcache;
  const cursors = machine.mmlist.flatMap(({ process, swapAddress: at }) =>
    at ? [[process.name, `${at.region.label}/${at.index}`] as const] : [],
  );
  return {
    ...systemState(machine),
    cpu: 0,
    pages: byName(
      pages.map((page) => ({ ...pageState(page, PAGE_FLAGS), age: page.age })),
    ),
    zones: machine.zones.map((zone, at) => ({
      name: zone.name,
      free: zone.free,
      lists: [...(at === 0 ? global : []), zone.inactiveClean].map(listState),
      flags: [],
      stats: { ...zone.watermarks },
    })),
    pagevecs: [],
    swapSize: machine.swap.size,
    slots: slotStates(machine.swap),
    vmstat: { ...machine.vmstat },
    slabs: [dentryCache, inodeCache].map(slabState),
    cursors: Object.fromEntries(cursors),
    shortages: {
      free: freeShortage(machine),
      inactive: inactiveShortage(machine),
      inactiveTarget: inactiveTarget(machine),
    },
  };
}
