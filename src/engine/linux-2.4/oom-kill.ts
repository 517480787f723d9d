import { div, sum } from '../core/math.ts';
import { ScenarioError } from '../scenario/error.ts';
import type { Machine } from './machine.ts';
import type { Mm, Standing } from './mm.ts';
import { exitMmap, mmOf } from './mmap.ts';
import { JIFFY } from './sched.ts';
import { trace } from './tracepoints.ts';

/** What `badness` reads from a task. Times are in jiffies, 100 to the second. */
export interface Suspect extends Standing {
  /** The size of its regions in pages, touched or not. */
  readonly totalVm: number;
  readonly cpuTime: number;
  readonly runTime: number;
}

/**
 * Never true while even one swap slot is free.
 * @kernel mm/oom_kill.c out_of_memory
 */
export function outOfMemory(machine: Machine): boolean {
  if (machine.free > machine.freepages.min) return false;
  if (machine.freeable > machine.freepages.low) return false;
  return machine.swap.free === 0;
}

/**
 * Only roughly a square root: 7 gives 3, and 8 gives 2. It never gives 0.
 * @kernel mm/oom_kill.c int_sqrt
 */
export function roughSqrt(value: number): number {
  let root = value;
  let rest = value;
  for (; rest > 1; rest >>>= 2) root >>>= 1;
  if (rest === 1) root -= root >>> 2;
  return Math.max(root, 1);
}

/**
 * The best victim is large and has done little work. The highest score dies.
 * @kernel mm/oom_kill.c badness
 */
export function badness(task: Suspect): number {
  let points = task.totalVm;
  trace('badness_size', { points });
  // In units of about 10 seconds, and of about 22 minutes.
  points = div(points, roughSqrt(div(task.cpuTime, 2 ** 10)));
  trace('badness_cpu', { points });
  points = div(points, roughSqrt(roughSqrt(div(task.runTime, 2 ** 17))));
  trace('badness_age', { points });
  if (task.nice > 0) points *= 2;
  trace('badness_nice', { points });
  if (task.root) points = div(points, 4);
  trace('badness_root', { points });
  if (task.rawio) points = div(points, 4);
  trace('badness_rawio', { points });
  return points;
}

function suspectOf(machine: Machine, mm: Mm): Suspect {
  return {
    ...mm.standing,
    totalVm: sum([...mm.process.regions.values()], (region) => region.size),
    cpuTime: div(mm.cpuTime, JIFFY),
    runTime: div(machine.clock.now - mm.startTime, JIFFY),
  };
}

/**
 * Kills the process with the most points. Of equals, the oldest dies.
 * @kernel mm/oom_kill.c oom_kill
 */
export function oomKill(machine: Machine): void {
  let victim: Mm | undefined;
  let most = 0;
  for (const process of machine.processes.values()) {
    const mm = mmOf(machine, process);
    const points = badness(suspectOf(machine, mm));
    trace('oom_score', { process, points });
    if (points > most) [victim, most] = [mm, points];
  }
  if (!victim) throw new ScenarioError('oom-panic');
  machine.stats.kills++;
  exitMmap(machine, victim.process);
  trace('oom_kill', { process: victim.process, points: most });
}
