// The commands that reach the whole machine's reclaim and its OOM killer.

import { SECOND } from '../core/clock.ts';
import { bareCommand } from '../scenario/common-commands.ts';
import type { Command, Commands } from '../scenario/kernel.ts';
import { findProcess } from '../scenario/lookup.ts';
import { taskCommand } from '../scenario/task-command.ts';
import { readGfp } from './commands.ts';
import type { Machine } from './machine.ts';
import { OOM_DISABLE } from './oom-kill.ts';
import { freeMoreMemory, tryToFreePages } from './vmscan.ts';

const directReclaim: Command<Machine> = {
  usage: 'try_to_free_pages [gfp=kernel|nofs]',
  parse(words) {
    const gfp = readGfp(words);
    words.plan.spend(words.plan.pages);
    return (machine) => void tryToFreePages(machine, machine.zonelist, gfp);
  },
};

const task = taskCommand<Machine>((machine, name, { cpu, age, ...standing }) => {
  const times = { cpuSeconds: cpu / SECOND, ageSeconds: age / SECOND };
  machine.traits.set(findProcess(machine, name), { ...standing, ...times });
});

const oomAdj: Command<Machine> = {
  usage: 'oom_adj PROCESS N',
  parse(words) {
    const { name } = words.process();
    const adj = words.integer('N', OOM_DISABLE, 15);
    return (machine) => void (findProcess(machine, name).oomAdjust = adj);
  },
};

export const machineCommands: Commands<Machine> = {
  try_to_free_pages: directReclaim,
  free_more_memory: bareCommand('free_more_memory', freeMoreMemory),
  task,
  oom_adj: oomAdj,
};
