// What a kernel model gives the scenario language.

import type { FactGroup } from '../core/facts.ts';
import type { Sample } from '../core/series.ts';
import type { Snapshot } from '../core/snapshot.ts';
import type { Words } from './words.ts';

/** The kernel of a script that names none. */
export const DEFAULT_VERSION = '4.4';

export type Action<Machine> = (machine: Machine) => void;

/**
 * A long command, as a row of like parts such as accesses. It is run a slice at a
 * time, so that a run can report progress, stop, or take a checkpoint within it.
 */
export interface Job<Machine> {
  readonly length: number;
  /** Does the parts from `from` up to, but not including, `to`. */
  run(machine: Machine, from: number, to: number): void;
}

export interface Command<Machine> {
  readonly usage: string;
  /** Reads the command's words, before anything runs. */
  parse(words: Words): Action<Machine> | Job<Machine>;
}

export type Commands<Machine> = Readonly<Record<string, Command<Machine>>>;

export interface Kernel<Machine = unknown, State extends Snapshot = Snapshot> {
  /** As `machine kernel=…` spells it. */
  readonly version: string;
  readonly usage: string;
  /** Reads the `machine` line. The result builds a fresh machine at each call. */
  boot(words: Words): () => Machine;
  command(name: string): Command<Machine> | undefined;
  readonly commandNames: readonly string[];
  /** Runs one command or slice, for a kernel that has more to do than call it. */
  perform?(machine: Machine, action: Action<Machine>, last: boolean): void;
  snapshot(machine: Machine): State;
  /** For transcripts. A page-level kernel leaves it out: see `withFacts`. */
  facts?(state: State): readonly FactGroup[];
  /** The machine's totals. Unlike a snapshot, this is cheap at any size. */
  sample?(machine: Machine): Sample;
  /** The files of /proc that it can print, by name. */
  readonly proc?: Readonly<Record<string, (machine: Machine) => string>>;
}

/** The two members of a `Kernel` that a table of commands supplies. */
export function commandTable<Machine>(
  commands: Commands<Machine>,
): Pick<Kernel<Machine>, 'command' | 'commandNames'> {
  return {
    command: (name) => (Object.hasOwn(commands, name) ? commands[name] : undefined),
    commandNames: Object.keys(commands),
  };
}
