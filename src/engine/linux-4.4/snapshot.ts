import type { Snapshot, ZoneState } from '../core/snapshot.ts';
import {
  byName,
  listState,
  namesOf,
  pageState,
  systemState,
} from '../core/take-snapshot.ts';
import { slotStates } from '../core/swap-device.ts';
import { PAGEVECS, type Machine } from './machine.ts';
import { PAGE_FLAGS } from './page.ts';
import { allVmEvents } from './vmstat.ts';
import { LRU_LISTS, type Zone } from './zone.ts';

function zoneState(zone: Zone): ZoneState {
  const lists = [...LRU_LISTS.map((name) => zone.lists[name]), zone.isolated];
  return {
    name: zone.name,
    free: zone.free,
    lists: lists.map(listState),
    flags: Object.entries(zone.flags).flatMap(([flag, set]) => (set ? [flag] : [])),
    stats: {
      ...zone.watermarks,
      managed: zone.managed,
      held: zone.frames.held,
      pages_scanned: zone.pagesScanned,
      anon_recent_scanned: zone.recentAnon.scanned,
      anon_recent_rotated: zone.recentAnon.rotated,
      file_recent_scanned: zone.recentFile.scanned,
      file_recent_rotated: zone.recentFile.rotated,
      inactive_age: zone.inactiveAge,
    },
  };
}

export function snapshot(machine: Machine): Snapshot {
  const pages = machine.zones.flatMap((zone) => zone.frames.pages());
  return {
    ...systemState(machine),
    cpu: machine.cpu.id,
    pages: byName(pages.map((page) => pageState(page, PAGE_FLAGS))),
    zones: machine.zones.map(zoneState),
    pagevecs: machine.cpus.flatMap((cpu) =>
      PAGEVECS.map((name) => ({
        cpu: cpu.id,
        name,
        capacity: machine.settings.pagevecSize,
        pages: namesOf(cpu[name]),
      })),
    ),
    swapSize: machine.swap.size,
    slots: slotStates(machine.swap),
    vmstat: allVmEvents(machine),
  };
}
