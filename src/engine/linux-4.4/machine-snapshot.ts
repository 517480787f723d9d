// What the whole machine adds to a snapshot.

import { slabState } from '../core/slab.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { mempoolState } from './mempool.ts';
import { snapshot } from './snapshot.ts';
import type { WholeMachine } from './whole-machine.ts';

export function wholeSnapshot(machine: WholeMachine): Snapshot {
  const { awake, priority } = machine.kswapd;
  const { dentries, inodes } = machine.vfs;
  return {
    ...snapshot(machine),
    kswapd: machine.settings.finite ? { awake, priority } : undefined,
    slabs: [slabState(dentries.cache), slabState(inodes.cache)],
    mempools: [...machine.mempools.values()].map(mempoolState),
  };
}
