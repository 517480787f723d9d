import { PAGE_KB } from '../core/frame.ts';
import { div } from '../core/math.ts';
import { commonCommands } from '../scenario/common-commands.ts';
import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { readSpeeds, refuseSpeeds } from '../scenario/speeds.ts';
import { readSysctls } from '../scenario/sysctl.ts';
import { wholeMachineCommands } from '../scenario/whole-machine.ts';
import { cacheCommands } from './cache-commands.ts';
import { initCaches } from './caches.ts';
import { listCommands } from './commands.ts';
import { facts } from './facts.ts';
import { kswapd } from './kswapd.ts';
import { SMALLEST_PC, x86Zones } from './layout.ts';
import { machineCommands } from './machine-commands.ts';
import { Machine } from './machine.ts';
import { allocUserFrame } from './page-alloc.ts';
import { readDevices } from './page-kernel.ts';
import { backgroundWriteout } from './pdflush.ts';
import { sample } from './sample.ts';
import { snapshot } from './snapshot.ts';
import { syscalls } from './syscalls.ts';
import { sysctls } from './sysctl.ts';
import { initPerZonePagesMin, setupPerZonePagesMin } from './watermarks.ts';
import { Zone } from './zone.ts';

const FEWEST_FRAMES = 8;
const services = {
  allocFrame: allocUserFrame,
  kswapd,
  pdflush: backgroundWriteout,
};

function bootZones(size: number, isPc: boolean): Zone[] {
  const zones = isPc ? x86Zones(size) : [new Zone('Normal', 0, size)];
  // The kernel's least reserve, 32 pages, would be all of a tiny machine.
  const eighth = div(size, 8) * PAGE_KB;
  if (initPerZonePagesMin(zones) > eighth) setupPerZonePagesMin(zones, eighth);
  return zones;
}

export const linux26: Kernel<Machine> = {
  version: '2.6.18',
  usage:
    'machine kernel=2.6.18 [ram=SIZE | frames=N] [swap=SIZE] [cpus=N] ' +
    '[disk=RATE] [kswapd=RATE] [pace=RATE] [starve_kswapd=yes|no] [SYSCTL=N]',
  boot(words) {
    const ram = words.pages('ram=', FEWEST_FRAMES, LIMITS.frames, 0);
    const size = ram || words.pages('frames=', FEWEST_FRAMES, LIMITS.frames, 0);
    if (!size) refuseSpeeds(words);
    const speeds = size ? readSpeeds(words) : undefined;
    const devices = readDevices(words);
    const starved = words.choice('starve_kswapd=', ['yes', 'no'], 'no') === 'yes';
    const tune = readSysctls(words, sysctls);
    return () => {
      const zones = bootZones(size || LIMITS.frames, ram >= SMALLEST_PC);
      const machine = new Machine({ ...devices, zones, speeds, services });
      machine.kswapdStarved = starved;
      initCaches(machine);
      tune(machine);
      return machine;
    };
  },
  ...commandTable({
    ...commonCommands(syscalls),
    ...wholeMachineCommands(syscalls),
    ...listCommands,
    ...machineCommands,
    ...cacheCommands,
  }),
  snapshot,
  facts,
  sample,
};
