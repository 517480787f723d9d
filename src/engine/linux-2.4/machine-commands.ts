// The commands of a whole 2.4.0 machine, with finite memory and a clock.

import { passTime } from '../core/clock.ts';
import type { Commands } from '../scenario/kernel.ts';
import { findProcess } from '../scenario/lookup.ts';
import type { Sysctls } from '../scenario/sysctl.ts';
import { taskCommand } from '../scenario/task-command.ts';
import {
  wholeMachineCommands,
  type MachineHooks,
} from '../scenario/whole-machine.ts';
import { GFP_ATOMIC, GFP_BUFFER, GFP_KERNEL } from './gfp.ts';
import type { Machine } from './machine.ts';
import type { Vma } from './mm.ts';
import { mmOf } from './mmap.ts';
import { allocPages } from './page-alloc.ts';
import { newPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { lookupPath } from './dcache.ts';
import { spendTime, syscalls } from './syscalls.ts';

const GFP = { kernel: GFP_KERNEL, atomic: GFP_ATOMIC, nofs: GFP_BUFFER };

export const sysctls: Sysctls<Machine> = {
  'page-cluster': {
    min: 0,
    max: 10,
    set: (machine, value) => void (machine.pageCluster = value),
  },
};

const hooks: MachineHooks<Machine, Page, Vma> = {
  ...syscalls,
  sleep: passTime,
  sysctls,
  allocKernelPage(machine, name, index, gfp) {
    // Nothing else runs between one atomic allocation and the next.
    if (gfp !== 'atomic') spendTime(machine);
    const zone = allocPages(machine, GFP[gfp]);
    return zone && newPage(zone, { name, tmpfs: false, kernel: true }, index);
  },
  freeKernelPage: putPage,
  lookup(machine, dir, index, exists) {
    lookupPath(machine, `${dir}/${index}`, exists);
    spendTime(machine);
  },
};

const task = taskCommand<Machine>((machine, name, { cpu, age, ...standing }) => {
  const mm = mmOf(machine, findProcess(machine, name));
  mm.standing = standing;
  mm.cpuTime = cpu;
  mm.startTime = machine.clock.now - age;
});

export const machineCommands: Commands<Machine> = {
  ...wholeMachineCommands(hooks),
  task,
};
