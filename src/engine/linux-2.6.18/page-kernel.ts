// The machine of the recordings: memory is ample, and reclaim runs only when the
// script says so. A page that needs no more than this loads less script.

import { passTime } from '../core/clock.ts';
import { commonCommands, type Syscalls } from '../scenario/common-commands.ts';
import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Words } from '../scenario/words.ts';
import { listCommands } from './commands.ts';
import { genericFileRead, genericFileWrite } from './filemap.ts';
import { Machine, type Hardware } from './machine.ts';
import { accessPage } from './memory.ts';
import { addRegion, dupMmap, exitMmap, unmapRegions } from './mmap.ts';
import type { Page } from './page.ts';
import { snapshot } from './snapshot.ts';
import type { Vma } from './vma.ts';
import { completeWrites, filemapFlush } from './writeback.ts';
import { Zone } from './zone.ts';

export const pageSyscalls: Syscalls<Machine, Page, Vma> = {
  fork: dupMmap,
  exit: exitMmap,
  mmap: (_machine, process, spec) => void addRegion(process, spec),
  munmap: (machine, region) => unmapRegions(machine, [region]),
  access: accessPage,
  read(machine, file, range) {
    for (let at = range.first; at <= range.last; at++)
      genericFileRead(machine, file, at);
  },
  write(machine, file, range) {
    for (let at = range.first; at <= range.last; at++)
      genericFileWrite(machine, file, at);
  },
  flush: filemapFlush,
  io: completeWrites,
};

export function readDevices(words: Words): Pick<Hardware, 'cpus' | 'swapSlots'> {
  return {
    swapSlots: words.pages('swap=', 0, LIMITS.pages, 0),
    cpus: words.integer('cpus=', 1, LIMITS.cpus, 1),
  };
}

export const linux26Pages: Kernel<Machine> = {
  version: '2.6.18',
  usage: 'machine kernel=2.6.18 [swap=SIZE] [cpus=N] [swappiness=N]',
  boot(words) {
    const devices = readDevices(words);
    const swappiness = words.integer('swappiness=', 0, 100, 60);
    return () => {
      const zones = [new Zone('Normal', 0, LIMITS.frames)];
      return Object.assign(new Machine({ ...devices, zones }), { swappiness });
    };
  },
  ...commandTable({
    ...commonCommands(pageSyscalls),
    ...listCommands,
    sleep: {
      usage: 'sleep TIME',
      parse(words) {
        const time = words.duration('TIME');
        return (machine) => passTime(machine, time);
      },
    },
  }),
  snapshot,
};
