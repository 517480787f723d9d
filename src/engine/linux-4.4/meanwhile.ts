// The `meanwhile` command: a load or store that happens in the middle of the next
// command, as if on another CPU. The page lock decides whether it must wait.

import type { Access } from '../core/process.ts';
import { listen } from '../core/trace.ts';
import type { Action, Command } from '../scenario/kernel.ts';
import { LIMITS } from '../scenario/limits.ts';
import { checkAccess, findRegion } from '../scenario/lookup.ts';
import { Killed } from '../scenario/script-state.ts';
import type { Machine } from './machine.ts';
import { accessPage } from './memory.ts';
import { putPage } from './page-ref.ts';
import { trace, type Tracepoints } from './tracepoints.ts';
import type { Task, Vma } from './vma.ts';

/** The tracepoints at which the machine is fit for another CPU to act. */
export const MOMENTS = [
  'isolate',
  'demote',
  'references',
  'add_to_swap',
  'unmap',
  'unmap_refused',
  'swap_write',
  'keep',
  'activate',
  'putback',
  'end_writeback',
  'remove_mapping',
  'free_page',
  'fault',
  'swap_cache_hit',
  'swap_read',
  'wait_for_page',
  'swap_map',
  'copy_page',
  'reuse_page',
  'accessed',
  'access_queued',
] as const satisfies readonly (keyof Tracepoints)[];
export type Moment = (typeof MOMENTS)[number];

interface Request {
  readonly region: Vma;
  readonly index: number;
  readonly access: Access;
}

interface Armed extends Request {
  readonly moment: Moment;
  /** How many more times the moment must come. */
  remaining: number;
}

/** The accesses that wait for the next command, and the state of its run. */
export class Interleaving {
  armed: Armed[] = [];
  /** The command that has just run was itself a `meanwhile`. */
  arming = false;
  /** Accesses that are due but whose process is asleep or in the kernel. */
  readonly blocked: Request[] = [];
  readonly running = new Set<Task>();

  /** A load or store. A process does one thing at a time, and in order. */
  schedule(machine: Machine, request: Request): void {
    const { process } = request.region;
    const busy = this.running.has(process) || machine.inKernel.includes(process);
    if (!process.waitingFor && !busy) return attempt(machine, this, request);
    this.blocked.push(request);
    trace('access_queued', { process });
  }
}

export const meanwhileCommand: Command<Machine> = {
  usage: 'meanwhile after=MOMENT [nth=N] load|store PROCESS REGION PAGE',
  parse(words) {
    const moment = words.choice('after=', MOMENTS);
    const remaining = words.integer('nth=', 1, LIMITS.pages, 1);
    const access = words.choice('ACCESS', ['load', 'store'] as const);
    const process = words.process();
    const { name: label } = words.region(process);
    const index = words.integer('PAGE', 0, LIMITS.pages);
    return (machine) => {
      const state = (machine.interleaving ??= new Interleaving());
      state.arming = true;
      const region = findRegion(machine, process.name, label);
      checkAccess(region, { first: index, last: index }, access);
      state.armed.push({ region, index, access, moment, remaining });
    };
  },
};

function attempt(machine: Machine, state: Interleaving, request: Request): void {
  const { region, index, access } = request;
  // The next command may have unmapped the region, or ended the process.
  if (region.process.regions.get(region.label) !== region) return;
  state.running.add(region.process);
  const data = accessPage(machine, region, index, access);
  state.running.delete(region.process);
  if (data === undefined) return void state.blocked.unshift(request);

  const next = state.blocked.findIndex(
    (one) => one.region.process === region.process,
  );
  for (const queued of next < 0 ? [] : state.blocked.splice(next, 1))
    attempt(machine, state, queued);
}

/** No page is locked between commands, so every sleeper can now go on. */
function wakeBlocked(machine: Machine, state: Interleaving): void {
  for (let next = state.blocked.shift(); next; next = state.blocked.shift()) {
    const { process } = next.region;
    const page = process.waitingFor;
    process.waitingFor = undefined;
    if (page) putPage(machine, page);
    attempt(machine, state, next);
  }
}

/** Runs a command, or a slice of one, with the `meanwhile` lines just before it. */
export function performInterleaved<M extends Machine>(
  machine: M,
  action: Action<M>,
  last: boolean,
): void {
  const state = machine.interleaving;
  if (!state) return action(machine);
  state.arming = false;

  const hear = (id: string): void => {
    const due = state.armed.filter(
      (one) => one.moment === id && --one.remaining === 0,
    );
    state.armed = state.armed.filter((one) => !due.includes(one));
    for (const one of due) state.schedule(machine, one);
  };
  try {
    listen(hear, () => {
      action(machine);
      wakeBlocked(machine, state);
    });
  } catch (thrown) {
    if (thrown instanceof Killed) finish(machine, state);
    throw thrown;
  }
  if (last) finish(machine, state);
}

/** An access whose moment never came happens afterwards. */
function finish(machine: Machine, state: Interleaving): void {
  if (state.arming) return;
  state.blocked.push(...state.armed);
  wakeBlocked(machine, state);
  machine.interleaving = undefined;
}
