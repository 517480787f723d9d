// The page-level commands of Linux 4.4.

import {
  bareCommand,
  commonCommands,
  fileCommand,
  newFileCommand,
  regionCommand,
} from '../scenario/common-commands.ts';
import { cpuCommand, isKswapd } from '../scenario/cpu-commands.ts';
import type { Command, Commands } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Machine } from './machine.ts';
import { mlock } from './mlock.ts';
import { munlock } from './munlock.ts';
import type { Page } from './page.ts';
import { lruAddDrainAll } from './pagevec.ts';
import { DEF_PRIORITY, newScanControl } from './scan-control.ts';
import { shrinkActiveList, shrinkInactiveList } from './shrink-list.ts';
import { syscalls } from './syscalls.ts';
import { asTask } from './task.ts';
import { fadviseDontneed } from './truncate.ts';
import type { Vma } from './vma.ts';
import { shrinkLruvec } from './vmscan.ts';
import { EVICTABLE_LISTS } from './zone.ts';

function lockCommand(name: string, call: typeof mlock): Command<Machine> {
  return regionCommand<Page, Vma, Machine>(name, (machine, region) => {
    asTask(machine, region.process, () => call(machine, region));
  });
}

const shrink: Command<Machine> = {
  usage: 'shrink LIST PAGES [as=direct|kswapd] [priority=P]',
  parse(words) {
    const name = words.choice('LIST', EVICTABLE_LISTS);
    const count = words.integer('PAGES', 0, LIMITS.pages);
    const kswapd = isKswapd(words);
    const priority = words.integer('priority=', 0, DEF_PRIORITY, DEF_PRIORITY);
    return (machine) => {
      const zone = machine.topZone;
      const list = zone.lists[name];
      if (name.startsWith('active')) return shrinkActiveList(machine, list, count);
      const sc = newScanControl(zone, kswapd, priority);
      shrinkInactiveList(machine, zone, list, count, sc);
    };
  },
};

const reclaim: Command<Machine> = {
  usage: 'reclaim priority=P [as=direct|kswapd]',
  parse(words) {
    const priority = words.integer('priority=', 0, DEF_PRIORITY);
    const kswapd = isKswapd(words);
    return (machine) => {
      const zone = machine.topZone;
      // One call, judged on its own: earlier vain scans do not make the zone hopeless.
      zone.pagesScanned = 0;
      shrinkLruvec(machine, zone, newScanControl(zone, kswapd, priority));
    };
  },
};

export const commands: Commands<Machine> = {
  ...commonCommands(syscalls),
  shm: newFileCommand<Page>('shm', true),
  mlock: lockCommand('mlock', mlock),
  munlock: lockCommand('munlock', munlock),
  dontneed: fileCommand<Page, Machine>('dontneed', fadviseDontneed),
  cpu: cpuCommand,
  drain: bareCommand('drain', lruAddDrainAll),
  shrink,
  reclaim,
};
