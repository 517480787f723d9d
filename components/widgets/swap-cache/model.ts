import type { Access } from '@reclaim-book/engine/core/process';
import { linux44Races } from '@reclaim-book/engine/linux-4.4/race-kernel';
import type { Moment } from '@reclaim-book/engine/linux-4.4/meanwhile';
import { choice, integer, text, type ValuesOf } from '../../player/params.ts';
import { runPlan, withSummary, type ScenarioRun } from '../../player/run.ts';

export const PROCESSES = ['A', 'B'] as const;
export const MOST_INTERRUPTIONS = 12;

export const PARAMS = {
  slots: integer(3, 0, 3),
  back: choice('load', ['load', 'store']),
  /** The reader's accesses, each as the step that it follows, as in `6-load-A_11-store-B`. */
  accesses: text(
    '',
    200,
    new RegExp(`^(\\d{1,3}-(load|store)-[AB](_(?!$)|$)){0,${MOST_INTERRUPTIONS}}$`),
  ),
};

/** Each is a moment at which another CPU could act, so the reader can step in after any. */
// prettier-ignore
export const EVENTS: readonly Moment[] = [
  'demote', 'isolate', 'references', 'add_to_swap', 'unmap', 'unmap_refused', 'swap_write',
  'keep', 'activate', 'putback', 'end_writeback', 'remove_mapping', 'free_page',
  'fault', 'swap_cache_hit', 'swap_read', 'wait_for_page', 'swap_map', 'copy_page', 'reuse_page',
  'accessed', 'access_queued',
];

export interface Interruption {
  step: number;
  access: Access;
  process: string;
}

export function readInterruptions(accesses: string): Interruption[] {
  return (accesses ? accesses.split('_') : []).map((one) => {
    const [step, access, process] = one.split('-');
    return { step: Number(step), access: access as Access, process };
  });
}

/** The future changes with a new access, so any planned for that step or later is dropped. */
export function withInterruption(accesses: string, added: Interruption): string {
  return [...readInterruptions(accesses).filter(({ step }) => step < added.step), added]
    .map(({ step, access, process }) => `${step}-${access}-${process}`)
    .join('_');
}

export function roundTrip({ slots, back, accesses }: ValuesOf<typeof PARAMS>): ScenarioRun {
  const setup = [
    `machine swap=${slots}`,
    ...['spawn A', 'mmap A heap anon 1', 'store A heap 0', 'drain', 'fork A B'],
  ];
  const commands = [
    ...['shrink active_anon 1', 'shrink inactive_anon 1', 'io', 'shrink inactive_anon 1'],
    ...[`${back} A heap 0`, 'load B heap 0'],
  ];
  const play = (): ScenarioRun =>
    runPlan(linux44Races, {
      setup,
      commands,
      events: EVENTS,
      only: ({ id, data }) => id !== 'isolate' || data.list === 'inactive_anon',
    });

  for (const { step, access, process } of readInterruptions(accesses)) {
    const { steps } = play();
    const action = `${access} ${process} heap 0`;
    const at = steps.at(step);
    const position = at ? Math.max(0, at.line - setup.length) : commands.length;
    if (!at || steps[step + 1]?.line !== at.line) commands.splice(position, 0, action);
    else {
      const nth = steps.slice(0, step + 1).filter((s) => s.line === at.line && s.id === at.id);
      commands.splice(position - 1, 0, `meanwhile after=${at.id} nth=${nth.length} ${action}`);
    }
  }
  return withCosts(play());
}

function withCosts(run: ScenarioRun): ScenarioRun {
  const faults = run.steps.filter((step) => step.id === 'fault').length;
  return withSummary(run, ({ vmstat: { pswpout, pswpin } }) => ({ pswpout, pswpin, faults }));
}
