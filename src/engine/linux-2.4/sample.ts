import type { Sample } from '../core/series.ts';
import type { Machine } from './machine.ts';

/** Here "direct" is an allocation taking an inactive_clean page for itself. */
export function sample(machine: Machine): Sample {
  const { free, freeable, stats, vmstat, dcache } = machine;
  return {
    time: machine.clock.now,
    free,
    ...machine.freepages,
    lists: {
      active: machine.active.length,
      inactive_dirty: machine.inactiveDirty.length,
      inactive_clean: freeable - free,
    },
    slab: dcache.dentryCache.pages + dcache.inodeCache.pages,
    swapUsed: machine.swap.size - machine.swap.free,
    writeback: machine.writes.length,
    kswapdAwake: machine.kswapd.state !== 'asleep',
    swappedIn: vmstat.pswpin,
    swappedOut: vmstat.pswpout,
    read: vmstat.pgpgin,
    kswapdFreed: stats.kreclaimdFreed,
    directFreed: stats.reclaimed - stats.kreclaimdFreed,
    stalls: stats.stalls,
    failures: stats.failures,
    kills: stats.kills,
  };
}
