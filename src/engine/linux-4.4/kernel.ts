import { NEVER } from '../core/clock.ts';
import { ScenarioError } from '../scenario/error.ts';
import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { readSysctls } from '../scenario/sysctl.ts';
import type { Words } from '../scenario/words.ts';
import { PAGE_OPTIONS, readPageOptions } from './ample.ts';
import { bootMachine, defaultSettings, type BootOptions } from './boot.ts';
import { facts } from './facts.ts';
import { MIN_RAM } from './layout.ts';
import { machineCommands } from './machine-commands.ts';
import { wholeSnapshot } from './machine-snapshot.ts';
import { performInterleaved } from './meanwhile.ts';
import { meminfo, vmstat, zoneinfo } from './proc.ts';
import { sample } from './sample.ts';
import { sysctls } from './sysctl.ts';
import type { WholeMachine } from './whole-machine.ts';

function readOptions(words: Words): BootOptions {
  const size = words.pages('ram=', 8, LIMITS.frames, 0);
  const count = words.pages('frames=', 8, LIMITS.frames, 0);
  if (size && count) throw new ScenarioError('ram-and-frames');
  // RAM too small for a PC makes a teaching machine.
  const [ram, frames] = size >= MIN_RAM ? [size, 0] : [0, size || count];
  const usual = defaultSettings({ ram, frames });
  const diskTime = words.rate('disk=', usual.diskTime);
  const held = words.choice('writes=', ['timed', 'held'], 'timed') === 'held';
  return {
    ram,
    frames,
    ...readPageOptions(words),
    diskTime: held ? NEVER : diskTime,
    kswapdTime: words.rate('kswapd=', usual.kswapdTime),
    accessTime: words.rate('pace=', usual.accessTime),
    readahead: words.pages('readahead=', 0, 1024, usual.readahead),
  };
}

export const linux44: Kernel<WholeMachine> = {
  version: '4.4',
  usage:
    `machine [ram=SIZE | frames=N] ${PAGE_OPTIONS} [disk=SIZE/s] [kswapd=SIZE/s] ` +
    '[pace=SIZE/s] [writes=timed|held] [readahead=SIZE] [SYSCTL=N]',
  boot(words) {
    const options = readOptions(words);
    const tune = readSysctls(words, sysctls);
    return () => {
      const machine = bootMachine(options);
      tune(machine);
      return machine;
    };
  },
  ...commandTable(machineCommands),
  perform: performInterleaved,
  snapshot: wholeSnapshot,
  facts,
  sample,
  proc: { zoneinfo, meminfo, vmstat },
};
