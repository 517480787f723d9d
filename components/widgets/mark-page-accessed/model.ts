import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { choice, text, type ValuesOf } from '../../player/params.ts';
import type { PlayerOptions } from '../../player/props.ts';
import { runPlan, shownAt, type ScenarioRun } from '../../player/run.ts';

export const PAGE = 'f/0';
export const MOST_MOVES = 40;

/** Each move is one letter of the parameter `moves`, and one step. */
export const MOVES = { r: 'read', l: 'load', d: 'drain', s: 'scan' } as const;

export const PARAMS = {
  kind: choice('file', ['file', 'shmem', 'locked']),
  moves: text('rdrdrr', MOST_MOVES, /^[rlds]*$/),
};

// prettier-ignore
const events = [
  'mark_first', 'mark_second', 'mark_again', 'accessed', 'lru_add', 'lru_activate', 'demote',
];

export const PLAYS: PlayerOptions & { recording: string } = {
  engine: 'linux-4.4',
  events,
  listings: ['markPageAccessed'],
  recording: 'linux-4.4/accessed-ladder',
};

export function ladder({ kind, moves }: ValuesOf<typeof PARAMS>): ScenarioRun {
  const setup = ['machine cpus=1 swap=0 swappiness=60', kind === 'shmem' ? 'shm f 1' : 'file f 1'];
  if (kind !== 'file' || moves.includes('l')) setup.push('spawn A', 'mmap A map shared f');
  if (kind !== 'file') setup.push(kind === 'locked' ? 'mlock A map' : 'load A map 0', 'drain');
  const COMMANDS: Record<string, string> = {
    r: 'read f 0',
    l: 'load A map 0',
    d: 'drain',
    s: `shrink active_${kind === 'shmem' ? 'anon' : 'file'} 1`,
  };
  const commands = [...moves].map((move) => COMMANDS[move]);
  const run = runPlan(linux44Pages, { setup, commands, events: [...events, 'done'] });

  // A move is told by its last event, and shown as it ends.
  const [start] = run.steps;
  const steps = run.steps.flatMap((step, at) => {
    if (step.id !== 'done') return [];
    const last = run.steps[at - 1];
    if (last.line === step.line) return shownAt(last, step);
    return { ...step, id: 'nothing', data: { outcome: step.command.split(' ')[0] } };
  });
  return { ...run, steps: [{ ...start, data: { outcome: kind } }, ...steps] };
}
