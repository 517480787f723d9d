// Changing the settings under /proc/sys/vm.

import { LIMITS } from '../scenario/limits.ts';
import type { Sysctl, Sysctls } from '../scenario/sysctl.ts';
import type { Machine } from './machine.ts';
import { setupPerZoneLowmemReserve, setupPerZoneWmarks } from './watermarks.ts';

/**
 * Moves the watermarks. kswapd learns of it from the next allocation.
 * @kernel mm/page_alloc.c min_free_kbytes_sysctl_handler
 */
export function setMinFreeKbytes(machine: Machine, kbytes: number): void {
  machine.sysctl.min_free_kbytes = kbytes;
  setupPerZoneWmarks(machine.zones, kbytes);
  // Linux redoes this when lowmem_reserve_ratio is so much as read, as it was on the
  // recorded machines. It then counts the start-up code too: a page more at most.
  setupPerZoneLowmemReserve(machine.zones);
}

function setting(name: keyof Machine['sysctl'], max: number): Sysctl<Machine> {
  return { min: 0, max, set: ({ sysctl }, value) => void (sysctl[name] = value) };
}

export const sysctls: Sysctls<Machine> = {
  swappiness: setting('swappiness', 100),
  min_free_kbytes: { min: 0, max: LIMITS.frames, set: setMinFreeKbytes },
  vfs_cache_pressure: setting('vfs_cache_pressure', 10_000),
  dirty_ratio: setting('dirty_ratio', 100),
  dirty_background_ratio: setting('dirty_background_ratio', 100),
  dirty_expire_centisecs: setting('dirty_expire_centisecs', 8_640_000),
  dirty_writeback_centisecs: setting('dirty_writeback_centisecs', 8_640_000),
  'page-cluster': setting('page-cluster', 8),
};
