import type { Sysctls } from '../scenario/sysctl.ts';
import type { Machine } from './machine.ts';
import { setupPerZonePagesMin } from './watermarks.ts';

/** The files under /proc/sys/vm that the model has. */
export const sysctls: Sysctls<Machine> = {
  swappiness: {
    min: 0,
    max: 100,
    set: (machine, value) => void (machine.swappiness = value),
  },
  min_free_kbytes: {
    min: 0,
    max: 16_777_216,
    set: (machine, value) => setupPerZonePagesMin(machine.zones, value),
  },
  vfs_cache_pressure: {
    min: 0,
    max: 10_000,
    set: (machine, value) => void (machine.vfsCachePressure = value),
  },
  laptop_mode: {
    min: 0,
    max: 1,
    set: (machine, value) => void (machine.laptopMode = value > 0),
  },
};
