import { slabState } from '../core/slab.ts';
import type { Snapshot, ZoneState } from '../core/snapshot.ts';
import {
  byName,
  listState,
  namesOf,
  pageState,
  systemState,
} from '../core/take-snapshot.ts';
import { slotStates } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import { PAGE_FLAGS } from './page.ts';
import { DEF_PRIORITY } from './scan-control.ts';
import { PAGEVEC_SIZE } from './swap.ts';
import type { Zone } from './zone.ts';

function zoneState(zone: Zone): ZoneState {
  return {
    name: zone.name,
    free: zone.free,
    lists: [zone.active, zone.inactive, zone.isolated].map(listState),
    flags: zone.allUnreclaimable ? ['all_unreclaimable'] : [],
    stats: {
      ...zone.watermarks,
      nr_scan_active: zone.nrScan.active,
      nr_scan_inactive: zone.nrScan.inactive,
      prev_priority: zone.prevPriority,
      pages_scanned: zone.pagesScanned,
    },
  };
}

export function snapshot(machine: Machine): Snapshot {
  const { zones, swap, round } = machine;
  const pages = zones.flatMap((zone) => zone.frames.pages());
  const pagevecs = machine.cpus.flatMap(({ id, ...caches }) =>
    Object.entries(caches).map(([name, waiting]) => ({
      name,
      cpu: id,
      pages: namesOf(waiting),
      capacity: PAGEVEC_SIZE,
    })),
  );
  const priority = Math.max(0, round?.priority ?? DEF_PRIORITY);
  return {
    ...systemState(machine),
    pages: byName(pages.map((page) => pageState(page, PAGE_FLAGS))),
    zones: zones.map(zoneState),
    cpu: machine.cpu.id,
    pagevecs,
    swapSize: swap.size,
    slots: slotStates(swap),
    slabs: [...machine.caches.values()].map(slabState),
    vmstat: { ...machine.vmstat },
    ...(machine.speeds && { kswapd: { awake: round !== undefined, priority } }),
  };
}
