import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import type { Machine } from '@reclaim-book/engine/linux-4.4/machine';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { pinnable, setPinned } from '@reclaim-book/engine/linux-4.4/pin';
import type { Command, Kernel } from '@reclaim-book/engine/scenario/kernel';
import { flag, integer, type ValuesOf } from '../../player/params.ts';
import type { PlayerOptions } from '../../player/props.ts';
import { runPlan, type ScenarioRun } from '../../player/run.ts';

export const CACHE = 40;
export const HEAP = 32;

export const PARAMS = {
  twice: integer(28, 0, CACHE, 2),
  swappiness: integer(60, 0, 100, 10),
  swap: flag(true),
  exhausted: flag(false),
};

/** So few free pages that, even with the whole cache, the zone is not above its high mark. */
const SCARCE = 600;

const pin: Command<Machine> = {
  usage: 'pin leave=SIZE',
  parse(words) {
    const free = words.pages('leave=', 0, SCARCE);
    return (machine) => setPinned(machine, pinnable(machine) - free);
  },
};

/** The page-level kernel with `pin`, which spares the lesson from loading the whole machine. */
const kernel: Kernel<Machine> = {
  ...linux44Pages,
  command: (name) => (name === 'pin' ? pin : linux44Pages.command(name)),
};

const events = ['scan_balance', 'scan_targets', 'done'];

export const PLAYS: PlayerOptions & { recording: string } = {
  engine: 'linux-4.4',
  events,
  listings: ['scanBalance', 'getScanCount'],
  recording: 'linux-4.4/scan-count-swappiness-60',
};

export interface Losses {
  /** Heap pages that are in swap or on their way there. */
  swapped: number;
  dropped: number;
}

export function lossesOf({ slots, entries }: Snapshot): Losses {
  return { swapped: slots.length, dropped: entries.length };
}

export function passes(params: ValuesOf<typeof PARAMS>): ScenarioRun {
  const { twice, swappiness, swap, exhausted } = params;
  const run = runPlan(kernel, {
    // prettier-ignore
    setup: [
      `machine cpus=1 swap=${swap ? 64 : 0} swappiness=${swappiness}`, `file f ${CACHE}`,
      'spawn A', `mmap A heap anon ${HEAP}`, `store A heap 0-${HEAP - 1}`, 'shrink active_anon 24',
      `read f 0-${CACHE - 1}`, 'drain', ...(twice > 0 ? [`read f 0-${twice - 1}`, 'drain'] : []),
      ...(exhausted ? [`pin leave=${SCARCE}`] : []),
    ],
    commands: ['reclaim priority=2', 'reclaim priority=1', 'io', 'reclaim priority=0'],
    events,
    only: ({ data }) => data.command !== 'io',
  });
  const steps = run.steps.map((step) => {
    const { swapped, dropped } = lossesOf(step.state);
    return step.id === 'done'
      ? { ...step, data: { swapped, dropped, left: CACHE - dropped } }
      : step;
  });
  return { ...run, steps };
}
