// What a running script remembers besides the machine. It is plain data, so that a
// checkpoint can copy the two together.

import type { Frame } from '../core/frame.ts';
import type { Random } from './random.ts';

export interface KernelAllocation {
  readonly pages: Frame[];
  /** Requests for a page that the allocator refused. */
  failed: number;
}

class ScriptState {
  /** Processes begun and not exited. One that the machine lacks has been killed. */
  readonly started = new Set<string>();
  /** Where each `stream … next=` carries on. */
  readonly positions = new Map<string, number>();
  /** By seed. A workload that runs again goes on with fresh numbers. */
  readonly generators = new Map<number, Random>();
  readonly allocations = new Map<string, KernelAllocation>();
  /** The region that the running `leak` fills. */
  leaking = '';
}

const states = new WeakMap<object, ScriptState>();

export function scriptState(machine: object): ScriptState {
  return states.get(machine) ?? attachScriptState(machine, new ScriptState());
}

export function attachScriptState(
  machine: object,
  state: ScriptState,
): ScriptState {
  states.set(machine, state);
  return state;
}

/** Thrown to abandon a command of a process that the OOM killer has killed. */
export class Killed {
  readonly process: string;

  constructor(process: string) {
    this.process = process;
  }
}
