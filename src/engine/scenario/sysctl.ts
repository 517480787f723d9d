// Settings under /proc/sys/vm, on the `machine` line and in the `sysctl` command.

import { ScenarioError } from './error.ts';
import type { Action, Command } from './kernel.ts';
import type { Words } from './words.ts';

export interface Sysctl<Machine> {
  readonly min: number;
  readonly max: number;
  set(machine: Machine, value: number): void;
}

/** By their names under /proc/sys/vm. */
export type Sysctls<Machine> = Readonly<Record<string, Sysctl<Machine>>>;

/** Reads whichever sysctls a line sets. The result applies them. */
export function readSysctls<Machine>(
  words: Words,
  sysctls: Sysctls<Machine>,
): Action<Machine> {
  const settings = Object.entries(sysctls)
    .filter(([name]) => words.has(`${name}=`))
    .map(([name, sysctl]) => {
      const value = words.integer(`${name}=`, sysctl.min, sysctl.max);
      return { sysctl, value };
    });
  return (machine) => {
    for (const { sysctl, value } of settings) sysctl.set(machine, value);
  };
}

export function sysctlCommand<Machine>(
  sysctls: Sysctls<Machine>,
): Command<Machine> {
  const options = Object.keys(sysctls).map((name) => `[${name}=N]`);
  const usage = ['sysctl', ...options].join(' ');
  return {
    usage,
    parse(words) {
      if (words.spelled.length > 0) return readSysctls(words, sysctls);
      throw new ScenarioError('missing-word', { what: 'NAME=N', usage });
    },
  };
}
