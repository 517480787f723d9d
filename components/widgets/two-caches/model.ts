import { mappersOf } from '@reclaim-book/engine/core/inspect';
import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import type { Machine } from '@reclaim-book/engine/linux-4.4/machine';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { runBeats, shown, told, type Beat } from '../../player/beats.ts';
import { choice, type ValuesOf } from '../../player/params.ts';
import { Rehearsal } from '../../player/rehearsal.ts';
import { withSummary, type ScenarioRun } from '../../player/run.ts';

export const PARAMS = {
  other: choice('anon', ['anon', 'shmem']),
  back: choice('load', ['load', 'store']),
};
type Params = ValuesOf<typeof PARAMS>;

// prettier-ignore
export const EVENTS = [
  'add_to_swap', 'unmap', 'shmem_to_swap', 'swap_write', 'file_write', 'free_page',
  'map_file', 'swap_map',
];

export const FILE_PAGE = 'f/0';
export const otherPage = ({ other }: Params): string => (other === 'anon' ? 'A.m/0' : 'tmp/0');

const SCAN = ['shrink inactive_file 1', 'shrink inactive_anon 1'];

/** Evicts both pages, with whatever ageing and writing that takes from where the script stands. */
function eviction(script: Rehearsal<Machine>, other: string): Beat[] {
  const isIdle = (state: Snapshot, page: string): boolean =>
    mappersOf(state, page).every(({ pte }) => !pte.young) &&
    !state.pages[page].flags.includes('active');
  const from = script.lines.length;
  script.add('drain');
  script.until((state) => isIdle(state, FILE_PAGE), SCAN[0], 'shrink active_file 1');
  script.until((state) => isIdle(state, other), SCAN[1], 'shrink active_anon 1');
  const beats = [told('aged', script.lines.slice(from)), shown(...SCAN, 'flush f')];
  script.add(...beats[1].commands);
  if (script.state.writes.length === 0) return beats;
  script.add('io', ...SCAN);
  return [...beats, told('disk', ['io']), shown(...SCAN)];
}

export function twoCaches(params: Params): ScenarioRun {
  const setup = [
    ...['machine swap=4', 'spawn A', 'file f 1', 'mmap A d shared f', 'store A d 0'],
    ...(params.other === 'anon' ? ['mmap A m anon 1'] : ['shm tmp 1', 'mmap A m shared tmp']),
    ...['store A m 0', 'drain', 'shrink active_anon 1'],
  ];
  const script = new Rehearsal(linux44Pages, setup);
  const out = eviction(script, otherPage(params));
  const back = shown(`${params.back} A d 0`, `${params.back} A m 0`);
  script.add(...back.commands);
  const run = runBeats(
    linux44Pages,
    setup,
    [...out, back, ...eviction(script, otherPage(params))],
    EVENTS,
  );

  const count = (id: string): number => run.steps.filter((step) => step.id === id).length;
  const steps = run.steps.map((step) =>
    step.id === 'map_file' && step.data.page !== FILE_PAGE
      ? { ...step, data: { ...step.data, outcome: 'shmem' } }
      : step,
  );
  return withSummary(run, () => ({ file: count('file_write'), swap: count('swap_write') }), steps);
}
