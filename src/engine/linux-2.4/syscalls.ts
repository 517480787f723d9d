// What the commands that all kernels share do on Linux 2.4.0.

import { passTime } from '../core/clock.ts';
import type { Access } from '../core/process.ts';
import type { Syscalls } from '../scenario/common-commands.ts';
import { balanceDirty } from './bdflush.ts';
import { flushFile, genericFileRead, genericFileWrite } from './filemap.ts';
import type { Machine } from './machine.ts';
import { accessPage } from './memory.ts';
import type { Vma } from './mm.ts';
import { dupMmap, exitMmap, mmap, munmap } from './mmap.ts';
import { completeWrites } from './page-io.ts';
import type { Page } from './page.ts';

/** Lets one access take its time, with that of any reads since the count was `read`. */
export function spendTime(machine: Machine, read = machine.vmstat.pgpgin): void {
  const reading = (machine.vmstat.pgpgin - read) * machine.disk.readTime;
  if (machine.daemons) passTime(machine, machine.speeds.access + reading);
}

function access(machine: Machine, region: Vma, index: number, kind: Access): void {
  const read = machine.vmstat.pgpgin;
  accessPage(machine, region, index, kind);
  region.mm.cpuTime += machine.speeds.access;
  spendTime(machine, read);
}

/** The page-table scan passes over a locked region, once its pages are in. */
export function mlock(machine: Machine, region: Vma): void {
  region.locked = true;
  const copies = region.kind === 'anon' || region.kind === 'private';
  for (let index = 0; index < region.size; index++) {
    access(machine, region, index, copies ? 'store' : 'load');
  }
}

export const syscalls: Syscalls<Machine, Page, Vma> = {
  fork: dupMmap,
  exit: exitMmap,
  mmap,
  munmap,
  access,
  read(machine, file, { first, last }) {
    for (let index = first; index <= last; index++) {
      const read = machine.vmstat.pgpgin;
      genericFileRead(machine, file, index);
      spendTime(machine, read);
    }
  },
  write(machine, file, { first, last }) {
    for (let index = first; index <= last; index++) {
      genericFileWrite(machine, file, index);
      balanceDirty(machine);
      spendTime(machine);
    }
  },
  flush: flushFile,
  io: completeWrites,
};
