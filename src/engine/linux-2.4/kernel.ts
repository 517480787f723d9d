import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { readSpeeds, refuseSpeeds } from '../scenario/speeds.ts';
import { readSysctls } from '../scenario/sysctl.ts';
import type { Words } from '../scenario/words.ts';
import { commands } from './commands.ts';
import { kswapdInit } from './daemons.ts';
import { facts } from './facts.ts';
import { i386Zones, SMALLEST_PC, teachingZone } from './layout.ts';
import { machineCommands, sysctls } from './machine-commands.ts';
import { Machine } from './machine.ts';
import { linux24Pages, readOptions } from './page-kernel.ts';
import { sample } from './sample.ts';
import type { Snapshot24 } from './snapshot.ts';

function readMachine(words: Words): () => Machine {
  const option = ['ram=', 'frames='].find((name) => words.has(name));
  if (!option) {
    refuseSpeeds(words);
    return linux24Pages.boot(words);
  }
  const size = words.pages(option, 4, LIMITS.frames);
  const isPc = option === 'ram=' && size >= SMALLEST_PC;
  const min = isPc ? 0 : words.integer('pages_min=', 1, Math.floor(size / 4), 0);
  const { swapSlots, dropBehind } = readOptions(words, 'on');
  const speeds = readSpeeds(words);
  return () => {
    const zones = isPc ? i386Zones(size) : [teachingZone(size, min)];
    const machine = new Machine(zones, swapSlots, speeds);
    machine.dropBehind = dropBehind;
    if (size < SMALLEST_PC) machine.leastScan = 1;
    kswapdInit(machine);
    return machine;
  };
}

export const linux24: Kernel<Machine, Snapshot24> = {
  ...linux24Pages,
  usage:
    'machine kernel=2.4.0 [ram=SIZE | frames=N [pages_min=N]] [swap=SIZE] ' +
    '[drop_behind=on|off] [disk=RATE] [kswapd=RATE] [pace=RATE] [SYSCTL=N]',
  boot(words) {
    const build = readMachine(words);
    const tune = readSysctls(words, sysctls);
    return () => {
      const machine = build();
      tune(machine);
      return machine;
    };
  },
  ...commandTable({ ...commands, ...machineCommands }),
  facts,
  sample,
};
