// The commands that take memory for the kernel: in bulk, and through mempools.

import { sum } from '../core/math.ts';
import { ScenarioError } from '../scenario/error.ts';
import { GFPS } from '../scenario/kernel-memory.ts';
import type { Commands } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { checkUnused, find } from '../scenario/names.ts';
import type { Words } from '../scenario/words.ts';
import { GFP } from './gfp.ts';
import { mempoolAlloc, mempoolCreate, mempoolFree } from './mempool.ts';
import { pinnable, setPinned } from './pin.ts';
import type { WholeMachine } from './whole-machine.ts';

const MOST_ELEMENTS = 4096;

function readCount(words: Words, fallback?: number): number {
  const count = words.integer('N', 1, MOST_ELEMENTS, fallback);
  words.plan.spend(count);
  return count;
}

export const reserveCommands: Commands<WholeMachine> = {
  pin: {
    usage: 'pin (SIZE | leave=SIZE)',
    parse(words) {
      const leave = words.has('leave=');
      const size = words.pages(leave ? 'leave=' : 'SIZE', 0, LIMITS.frames);
      return (machine) => {
        const most = pinnable(machine);
        const pinned = sum(machine.zones, (zone) => zone.pinned);
        const limit = leave ? most : most - pinned;
        if (size > limit) throw new ScenarioError('cannot-pin', { size, limit });
        setPinned(machine, leave ? most - size : pinned + size);
      };
    },
  },
  unpin: { usage: 'unpin', parse: () => (machine) => setPinned(machine, 0) },
  mempool: {
    usage: 'mempool NAME N',
    parse(words) {
      const name = words.name('NAME');
      const min = readCount(words);
      return (machine) => {
        checkUnused(machine.mempools, name);
        mempoolCreate(machine, name, min);
      };
    },
  },
  mempool_alloc: {
    usage: `mempool_alloc NAME [N] [gfp=${GFPS.join('|')}]`,
    parse(words) {
      const name = words.name('NAME');
      const count = readCount(words, 1);
      const gfp = GFP[words.choice('gfp=', GFPS, 'kernel')];
      return (machine) => {
        const pool = find(machine.mempools, name, 'no-such-mempool');
        for (let done = 0; done < count; done++) mempoolAlloc(machine, pool, gfp);
      };
    },
  },
  mempool_free: {
    usage: 'mempool_free NAME [N]',
    parse(words) {
      const name = words.name('NAME');
      const count = readCount(words, 1);
      return (machine) => {
        const pool = find(machine.mempools, name, 'no-such-mempool');
        const lent = pool.lent.length + pool.waiting;
        if (count > lent) throw new ScenarioError('not-lent', { name, lent });
        for (let done = 0; done < count; done++) mempoolFree(pool);
      };
    },
  },
};
