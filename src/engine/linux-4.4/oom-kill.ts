// The last resort: when reclaim can free nothing, end a process.

import { div, sum } from '../core/math.ts';
import { footprint } from '../core/process.ts';
import { ScenarioError } from '../scenario/error.ts';
import type { Machine } from './machine.ts';
import { exitMmap } from './mmap.ts';
import { FaultAbandoned } from './task.ts';
import { trace } from './tracepoints.ts';
import type { Task } from './vma.ts';

const OOM_SCORE_ADJ_MIN = -1000;
const PTES_PER_TABLE = 512;

/** What the OOM killer knows of a task. Sizes are in pages. */
export interface OomTask {
  /** init, a kernel thread, or a task whose memory has gone already. */
  readonly unkillable: boolean;
  readonly rss: number;
  readonly swapEntries: number;
  readonly pageTables: number;
  readonly root: boolean;
  /** oom_score_adj, in thousandths of all memory. */
  readonly adjust: number;
}

/**
 * About how many pages killing the task would free. 0 means that it is exempt.
 * @kernel mm/oom_kill.c oom_badness
 */
export function oomBadness(task: OomTask, totalPages: number): number {
  if (task.unkillable || task.adjust === OOM_SCORE_ADJ_MIN) return 0;
  let points = task.rss + task.swapEntries + task.pageTables;
  if (task.root) points -= div(points * 3, 100);
  points += task.adjust * div(totalPages, 1000);
  return Math.max(1, points);
}

/** The badness of a script's process. Each is an ordinary user's. */
export function badnessOf(machine: Machine, process: Task): number {
  const { rss, swapEntries } = footprint(process);
  const pageTables = pageTablesOf(process);
  const adjust = process.oomAdjust;
  const total = sum(machine.zones, (zone) => zone.managed) + machine.swap.size;
  return oomBadness(
    { unkillable: false, root: false, adjust, rss, swapEntries, pageTables },
    total,
  );
}

/** A region has a table for each run of 512 PTEs of which any is in use. */
function pageTablesOf(process: Task): number {
  let tables = 0;
  for (const { ptes } of process.regions.values()) {
    for (let first = 0; first < ptes.length; first += PTES_PER_TABLE) {
      if (ptes.slice(first, first + PTES_PER_TABLE).some(Boolean)) tables++;
    }
  }
  return tables;
}

/**
 * The process with the most points, and the oldest of those that tie.
 * @kernel mm/oom_kill.c select_bad_process
 */
function selectBadProcess(machine: Machine, among: Task[]): Task | undefined {
  let chosen: Task | undefined;
  let most = 0;
  for (const process of among) {
    const points = badnessOf(machine, process);
    trace('oom_score', { process, points, outcome: points ? 'scored' : 'exempt' });
    if (points > most) [chosen, most] = [process, points];
  }
  return chosen;
}

/**
 * Kills the worst process, or rather its worst child: that loses less work.
 * @kernel mm/oom_kill.c out_of_memory
 */
export function outOfMemory(machine: Machine): void {
  // One victim at a time: one that is still in the kernel must get out first.
  if (machine.inKernel.some((process) => process.killed))
    throw new FaultAbandoned();
  const all = [...machine.processes.values()];
  trace('oom', {});
  const worst = selectBadProcess(machine, all);
  if (!worst) throw new ScenarioError('oom-panic');

  const children = all.filter((process) => process.parent === worst);
  const victim = selectBadProcess(machine, children) ?? worst;
  machine.vmstat.oom_kill++;
  victim.killed = true;
  trace('oom_kill', {
    process: victim,
    worst,
    outcome: victim === worst ? 'worst' : 'child',
  });
  if (machine.inKernel.includes(victim)) throw new FaultAbandoned();
  exitMmap(machine, victim);
}
