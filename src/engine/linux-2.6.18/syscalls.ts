// What programs can ask of a whole machine, on which each request takes time.

import { passTime } from '../core/clock.ts';
import type { Access } from '../core/process.ts';
import type { MachineHooks } from '../scenario/whole-machine.ts';
import { lookupPath } from './dcache.ts';
import { dropCaches } from './drop-caches.ts';
import { genericFileRead, genericFileWrite } from './filemap.ts';
import type { Machine } from './machine.ts';
import { accessPage } from './memory.ts';
import { Sigkill } from './oom-kill.ts';
import { allocPages } from './page-alloc.ts';
import { pageSyscalls } from './page-kernel.ts';
import type { Page } from './page.ts';
import { balanceDirtyPages } from './pdflush.ts';
import { newPage, putPage } from './page-ref.ts';
import { GFP } from './scan-control.ts';
import { sysctls } from './sysctl.ts';
import type { Vma } from './vma.ts';

/** Lets the time of one access go by, with that of any read from disk since. */
function spendTime(machine: Machine, pagesReadBefore: number): void {
  const { speeds, disk } = machine;
  const reads = machine.pagesRead - pagesReadBefore;
  if (speeds) passTime(machine, speeds.access + reads * disk.readTime);
}

function access(machine: Machine, region: Vma, index: number, kind: Access): void {
  const { pagesRead } = machine;
  machine.current = region.process;
  try {
    accessPage(machine, region, index, kind);
  } catch (error) {
    if (!(error instanceof Sigkill)) throw error;
  }
  machine.current = undefined;
  spendTime(machine, pagesRead);
}

export const syscalls: MachineHooks<Machine, Page, Vma> = {
  ...pageSyscalls,
  access,
  read(machine, file, range) {
    for (let index = range.first; index <= range.last; index++) {
      const { pagesRead } = machine;
      genericFileRead(machine, file, index);
      spendTime(machine, pagesRead);
    }
  },
  write(machine, file, range) {
    for (let index = range.first; index <= range.last; index++) {
      genericFileWrite(machine, file, index);
      balanceDirtyPages(machine);
      spendTime(machine, machine.pagesRead);
    }
  },
  sleep: passTime,
  sysctls,
  allocKernelPage(machine, name, index, gfp) {
    const zone = allocPages(machine, GFP[gfp]);
    if (!zone) machine.failures++;
    const page = zone && newPage(zone, { name, tmpfs: false, kernel: true }, index);
    spendTime(machine, machine.pagesRead);
    return page;
  },
  freeKernelPage: putPage,
  lookup(machine, dir, index, exists) {
    lookupPath(machine, `${dir}/${index}`, exists);
    spendTime(machine, machine.pagesRead);
  },
  dropCaches,
};
