// Simulated time, in microseconds, and the threads that run as it passes.

export const MILLISECOND = 1000;
export const SECOND = 1_000_000;
export const NEVER = Infinity;

/** In microseconds for one page. */
export interface Speeds {
  /** A transfer. NEVER holds each write until the script says `io`. */
  readonly disk: number;
  /** A look by any of the scanners. */
  readonly scan: number;
  /** An access by a program. */
  readonly access: number;
}

/**
 * A kernel thread or a device, as if on a CPU of its own. A step does one piece of
 * work and returns how long until the next, or NEVER to sleep until woken.
 */
export interface Thread {
  readonly step: (machine: never) => number;
  wakeAt: number;
  running: boolean;
}

export class Clock {
  now = 0;
  /** No thread is due before this. */
  due = NEVER;
  /** Of those due at the same instant, the first goes first. */
  readonly threads: Thread[] = [];

  add<Machine>(step: (machine: Machine) => number, delay = NEVER): Thread {
    const thread = { step, wakeAt: NEVER, running: false };
    this.threads.push(thread);
    this.wake(thread, delay);
    return thread;
  }

  /** Has a thread take its next step within `delay`, once time passes. */
  wake(thread: Thread, delay = 0): void {
    thread.wakeAt = Math.min(thread.wakeAt, this.now + delay);
    this.due = Math.min(this.due, thread.wakeAt);
  }
}

export interface Timed {
  readonly clock: Clock;
}

/** Lets time go by. Every thread takes the steps that fall due, in order of time. */
export function passTime(machine: Timed, duration: number): void {
  const { clock } = machine;
  const until = clock.now + duration;
  if (clock.due > until) clock.now = until;
  else runUntil(machine, until);
}

export function runUntil(machine: Timed, until: number): void {
  const { clock } = machine;
  for (let next = earliest(clock); next; next = earliest(clock)) {
    if (next.wakeAt > until) break;
    clock.now = Math.max(clock.now, next.wakeAt);
    next.wakeAt = NEVER;
    next.running = true;
    const delay = next.step(machine as never);
    next.running = false;
    clock.wake(next, delay);
  }
  clock.now = Math.max(clock.now, until);
}

/** The thread to run next. One that is itself waiting in mid-step cannot be. */
function earliest(clock: Clock): Thread | undefined {
  let first: Thread | undefined;
  clock.due = NEVER;
  for (const thread of clock.threads) {
    if (thread.running || thread.wakeAt >= clock.due) continue;
    first = thread;
    clock.due = thread.wakeAt;
  }
  return first;
}
