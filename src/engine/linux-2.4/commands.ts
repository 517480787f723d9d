// The commands that drive Linux 2.4.0 by hand, one scan at a time.

import { div } from '../core/math.ts';
import {
  bareCommand,
  commonCommands,
  regionCommand,
} from '../scenario/common-commands.ts';
import type { Command, Commands } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { findProcess } from '../scenario/lookup.ts';
import { refillInactiveScan } from './active-scan.ts';
import { GFP_KERNEL } from './gfp.ts';
import { pageLaunder } from './launder.ts';
import type { Machine } from './machine.ts';
import type { Vma } from './mm.ts';
import { mmOf } from './mmap.ts';
import { putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { reclaimPage } from './reclaim.ts';
import { DEF_PRIORITY } from './refill.ts';
import { inactiveTarget } from './shortage.ts';
import { mlock, syscalls } from './syscalls.ts';
import { swapOutMm } from './unmap.ts';

const age: Command<Machine> = {
  usage: 'age [priority=P]',
  parse(words) {
    const priority = words.integer('priority=', 0, DEF_PRIORITY, 0);
    words.plan.spend(words.plan.pages);
    return (machine) => void refillInactiveScan(machine, priority, false);
  },
};

const unmap: Command<Machine> = {
  usage: 'unmap PROCESS [budget=N]',
  parse(words) {
    const { name } = words.process();
    const budget = words.integer('budget=', 0, LIMITS.totalPages, Infinity);
    words.plan.spend(words.plan.pages);
    return (machine) => {
      const mm = mmOf(machine, findProcess(machine, name));
      mm.swapCnt = budget;
      swapOutMm(machine, mm);
    };
  },
};

/** Does `work` with the free target moved, so that `shortage` pages are lacking. */
export function withFreeShortage<T>(
  machine: Machine,
  shortage: number,
  work: () => T,
): T {
  const usual = machine.freepages;
  const high = machine.freeable + shortage - div(inactiveTarget(machine), 3);
  machine.freepages = { ...usual, high };
  const result = work();
  machine.freepages = usual;
  return result;
}

const launder: Command<Machine> = {
  usage: 'launder [shortage=N]',
  parse(words) {
    const given = words.has('shortage=');
    const shortage = words.integer('shortage=', 0, LIMITS.pages, 0);
    words.plan.spend(words.plan.pages);
    return (machine) => {
      const call = () => pageLaunder(machine, GFP_KERNEL, false);
      if (given) withFreeShortage(machine, shortage, call);
      else call();
    };
  },
};

function take(machine: Machine): void {
  const zone = machine.zonelists.highmem.find((one) => one.inactiveClean.tail);
  const page = zone && reclaimPage(machine, zone);
  if (page) putPage(machine, page);
}

export const commands: Commands<Machine> = {
  ...commonCommands(syscalls),
  mlock: regionCommand<Page, Vma, Machine>('mlock', mlock),
  munlock: regionCommand<Page, Vma, Machine>('munlock', (_, region) => {
    region.locked = false;
  }),
  age,
  unmap,
  launder,
  take: bareCommand('take', take),
};
