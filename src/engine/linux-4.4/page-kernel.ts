import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { AMPLE, ampleZone, PAGE_OPTIONS, readPageOptions } from './ample.ts';
import { commands } from './commands.ts';
import { Machine } from './machine.ts';
import { snapshot } from './snapshot.ts';

/** Linux 4.4 with ample memory only: the same page-level code, and far less to load. */
export const linux44Pages: Kernel<Machine> = {
  version: '4.4',
  usage: `machine ${PAGE_OPTIONS} [swappiness=N]`,
  boot(words) {
    const settings = { ...AMPLE, ...readPageOptions(words) };
    const swappiness = words.integer('swappiness=', 0, 100, 60);
    return () => {
      const machine = new Machine([ampleZone()], settings);
      machine.sysctl.swappiness = swappiness;
      return machine;
    };
  },
  ...commandTable(commands),
  snapshot,
};
