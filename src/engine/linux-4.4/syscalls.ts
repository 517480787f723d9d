// What Linux 4.4 does for the commands that all kernels share.

import { passTime } from '../core/clock.ts';
import type { Syscalls } from '../scenario/common-commands.ts';
import { genericFileRead, genericPerformWrite } from './filemap.ts';
import type { Machine } from './machine.ts';
import { accessPage } from './memory.ts';
import { dupMmap, exitMmap, mmap, munmap } from './mmap.ts';
import type { Page } from './page.ts';
import { shmemFileRead, shmemFileWrite } from './shmem.ts';
import { asTask } from './task.ts';
import type { Vma } from './vma.ts';
import { completeWrites, filemapFlush } from './writeback.ts';

/** The time that a program takes over one page, in which others may run. */
export function tick(machine: Machine): void {
  passTime(machine, machine.settings.accessTime);
}

export const syscalls: Syscalls<Machine, Page, Vma> = {
  fork: dupMmap,
  exit(machine, process) {
    asTask(machine, process, () => exitMmap(machine, process));
  },
  mmap,
  munmap(machine, region) {
    asTask(machine, region.process, () => munmap(machine, region));
  },
  access(machine, region, index, access) {
    tick(machine);
    if (machine.interleaving)
      machine.interleaving.schedule(machine, { region, index, access });
    else accessPage(machine, region, index, access);
    if (access === 'store' && region.kind === 'shared') machine.balanceDirtyPages();
  },
  read(machine, file, { first, last }) {
    for (let index = first; index <= last; index++) {
      tick(machine);
      if (file.tmpfs) shmemFileRead(machine, file, index);
      else genericFileRead(machine, file, index);
    }
  },
  write(machine, file, { first, last }) {
    for (let index = first; index <= last; index++) {
      tick(machine);
      if (file.tmpfs) shmemFileWrite(machine, file, index);
      else genericPerformWrite(machine, file, index);
      machine.balanceDirtyPages();
    }
  },
  flush: filemapFlush,
  io: completeWrites,
};
