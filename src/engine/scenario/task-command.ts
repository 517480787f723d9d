// The `task` command of the two older kernels, whose `badness` weighs more than size.

import type { Command } from './kernel.ts';

export interface TaskOptions {
  /** In microseconds. */
  readonly cpu: number;
  readonly age: number;
  readonly nice: number;
  readonly root: boolean;
  readonly rawio: boolean;
}

export function taskCommand<Machine>(
  apply: (machine: Machine, process: string, options: TaskOptions) => void,
): Command<Machine> {
  return {
    usage:
      'task PROCESS [cpu=TIME] [age=TIME] [nice=N] [root=yes|no] [rawio=yes|no]',
    parse(words) {
      const { name } = words.process();
      const yes = (option: string): boolean =>
        words.choice(option, ['yes', 'no'], 'no') === 'yes';
      const options = {
        cpu: words.duration('cpu=', 0),
        age: words.duration('age=', 0),
        nice: words.integer('nice=', -20, 19, 0),
        root: yes('root='),
        rawio: yes('rawio='),
      };
      return (machine) => apply(machine, name, options);
    },
  };
}
