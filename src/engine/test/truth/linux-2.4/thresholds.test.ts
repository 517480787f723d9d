import { Machine, swapSetup } from '../../../linux-2.4/machine.ts';
import { badness, outOfMemory, roughSqrt } from '../../../linux-2.4/oom-kill.ts';
import {
  freeShortage,
  inactiveShortage,
  inactiveTarget,
  recalculateVmStats,
} from '../../../linux-2.4/shortage.ts';
import { Zone } from '../../../linux-2.4/zone.ts';
import { testTable } from '../truth.ts';
import { machineWithCounts, ZONES } from './fixtures.ts';

testTable('linux-2.4.0/zone_watermarks', (row) => {
  const column = (name, suffix) => row[`${name.toLowerCase()}_${suffix}`];
  const zones = ZONES.filter((name) => column(name, 'size') > 0).map(
    (name) => new Zone(name, 0, column(name, 'size') - column(name, 'holes')),
  );
  const { freepages } = new Machine(zones, 0);
  const physpages = ZONES.reduce((all, name) => all + column(name, 'size'), 0);
  const out = { page_cluster: swapSetup(physpages) };
  for (const mark of ['min', 'low', 'high']) {
    out[`freepages_${mark}`] = freepages[mark];
    for (const name of ZONES) {
      const zone = zones.find((candidate) => candidate.name === name);
      out[`${name.toLowerCase()}_${mark}`] = zone?.watermarks[mark] ?? 0;
    }
  }
  return out;
});

testTable('linux-2.4.0/shortages', (row) => {
  const machine = machineWithCounts(row);
  machine.physpages = row.num_physpages;
  machine.swap.free = row.free_swap;
  const out = {
    inactive_target: inactiveTarget(machine),
    free_shortage: freeShortage(machine),
    inactive_shortage: inactiveShortage(machine),
    out_of_memory: outOfMemory(machine),
  };
  recalculateVmStats(machine);
  return { ...out, memory_pressure_decayed: machine.memoryPressure };
});

testTable('linux-2.4.0/int_sqrt', (row) => ({ value: roughSqrt(row.x) }));

testTable('linux-2.4.0/badness', (row) => ({
  points: badness({
    // A kernel thread has no address space, and so no size.
    totalVm: row.has_mm ? row.total_vm : 0,
    cpuTime: row.utime_jiffies + row.stime_jiffies,
    runTime: row.age_jiffies,
    nice: row.nice,
    root: row.uid === 0 || row.euid === 0 || row.cap_sys_admin === 1,
    rawio: row.cap_sys_rawio === 1,
  }),
}));
