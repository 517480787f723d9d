import { sum } from '../core/math.ts';
import type { Sample } from '../core/series.ts';
import type { Machine } from './machine.ts';
import type { Zone } from './zone.ts';

/** The machine's figures for a chart. */
export function sample(machine: Machine): Sample {
  const { vmstat, swap } = machine;
  const total = (of: (zone: Zone) => number): number => sum(machine.zones, of);
  return {
    time: machine.clock.now,
    free: total((zone) => zone.free),
    min: total((zone) => zone.watermarks.min),
    low: total((zone) => zone.watermarks.low),
    high: total((zone) => zone.watermarks.high),
    lists: {
      active: total((zone) => zone.active.length),
      inactive: total((zone) => zone.inactive.length),
    },
    kswapdAwake: machine.round !== undefined,
    kswapdFreed: vmstat.kswapd_steal,
    directFreed: machine.directFreed,
    stalls: vmstat.allocstall,
    slab: sum([...machine.caches.values()], (cache) => cache.pages),
    swapUsed: swap.size - swap.free,
    swappedOut: vmstat.pswpout,
    swappedIn: vmstat.pswpin,
    writeback: machine.writes.length,
    read: machine.pagesRead,
    failures: machine.failures,
    kills: machine.kills,
  };
}
