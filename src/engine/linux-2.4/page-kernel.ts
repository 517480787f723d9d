import { ScenarioError } from '../scenario/error.ts';
import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Words } from '../scenario/words.ts';
import { commands } from './commands.ts';
import { Machine } from './machine.ts';
import { snapshot, type Snapshot24 } from './snapshot.ts';
import { Zone } from './zone.ts';

/** The options that a machine has whatever its size. */
export function readOptions(words: Words, dropsBehind: 'on' | 'off') {
  if (words.integer('cpus=', 1, LIMITS.cpus, 1) > 1) {
    throw new ScenarioError('one-cpu-only');
  }
  return {
    swapSlots: words.pages('swap=', 0, LIMITS.pages, 0),
    dropBehind: words.choice('drop_behind=', ['on', 'off'], dropsBehind) === 'on',
  };
}

/**
 * The machine of the recordings: memory is ample, and reclaim runs only when the
 * script says so. A page that needs no more than this loads less script.
 */
export const linux24Pages: Kernel<Machine, Snapshot24> = {
  version: '2.4.0',
  usage: 'machine kernel=2.4.0 [swap=SIZE] [drop_behind=on|off]',
  boot(words) {
    const { swapSlots, dropBehind } = readOptions(words, 'off');
    return () => {
      const machine = new Machine(
        [new Zone('Normal', 0, LIMITS.frames)],
        swapSlots,
      );
      machine.dropBehind = dropBehind;
      return machine;
    };
  },
  ...commandTable(commands),
  snapshot,
};
