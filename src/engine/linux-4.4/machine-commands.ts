// The commands of the whole machine: the page-level ones, and those that need more.

import { passTime } from '../core/clock.ts';
import type { Commands } from '../scenario/kernel.ts';
import {
  wholeMachineCommands,
  type MachineHooks,
} from '../scenario/whole-machine.ts';
import { commands } from './commands.ts';
import { lookupPath } from './dcache.ts';
import { dropCaches } from './drop-caches.ts';
import { GFP } from './gfp.ts';
import { meanwhileCommand } from './meanwhile.ts';
import { allocPages } from './page-alloc.ts';
import { newPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { reserveCommands } from './reserve-commands.ts';
import { syscalls, tick } from './syscalls.ts';
import { sysctls } from './sysctl.ts';
import type { Vma } from './vma.ts';
import type { WholeMachine } from './whole-machine.ts';

const hooks: MachineHooks<WholeMachine, Page, Vma> = {
  ...syscalls,
  sleep: passTime,
  sysctls,
  allocKernelPage(machine, name, index, gfp) {
    // An atomic caller is a burst of interrupts: kswapd gets time only if it is paced.
    if (gfp !== 'atomic') tick(machine);
    const zone = allocPages(machine, GFP[gfp]);
    return zone && newPage(zone, { name, tmpfs: false, kernel: true }, index);
  },
  freeKernelPage: putPage,
  lookup(machine, dir, index, exists) {
    tick(machine);
    lookupPath(machine, `${dir}/${index}`, exists);
  },
  setOomScoreAdj(_machine, process, adjust) {
    process.oomAdjust = adjust;
  },
  dropCaches,
};

export const machineCommands: Commands<WholeMachine> = {
  ...commands,
  ...wholeMachineCommands(hooks),
  ...reserveCommands,
  meanwhile: meanwhileCommand,
};
