import { listOf } from '@reclaim-book/engine/core/inspect';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { choice, flag, type ValuesOf } from '../../player/params.ts';
import { Rehearsal } from '../../player/rehearsal.ts';
import { runPlan, type ScenarioRun } from '../../player/run.ts';

export const PARAMS = {
  kind: choice('anon', ['cache', 'mapped', 'anon', 'neighbour']),
  used: flag(false),
  dirty: flag(false),
  swapFull: flag(false),
  slowDisk: flag(false),
  nofs: flag(false),
};
type Params = ValuesOf<typeof PARAMS>;

// prettier-ignore
export const EVENTS = [
  'examine', 'keep_writeback', 'page_referenced', 'activate_in_use', 'add_to_swap',
  'activate_no_slot', 'unmap', 'keep_dirty_used', 'keep_may_not_write', 'keep_writing', 'rotate',
  'release_buffers', 'remove_mapping', 'free_page',
];

export const FATES = ['activate', 'keep', 'write', 'free'] as const;
export type Fate = (typeof FATES)[number];

const MOST_SCANS = 4;

export const pageOf = ({ kind }: Params): string => (kind === 'anon' ? 'A.m/0' : 'f/0');
export const isMapped = ({ kind }: Params): boolean => kind === 'anon' || kind === 'mapped';

/** Brings one page to the inactive list, in the state that the parameters describe. */
function setupOf(params: Params): string[] {
  const { kind, dirty, used, swapFull } = params;
  const demote = ['shrink active 1', 'shrink active 1'];
  const anonPage = (name: string): string[] => [`mmap ${name} m anon 1`, `store ${name} m 0`];
  const fillSwap = [
    'spawn C',
    ...anonPage('C'),
    ...demote,
    'shrink inactive 1',
    'io',
    'shrink inactive 1',
  ];
  const cached = ['file f 1', 'read f 0', 'drain', dirty ? 'write f 0' : 'read f 0'];
  const make = {
    cache: cached,
    neighbour: [...cached, 'mmap A m shared f'],
    mapped: [
      ...['file f 1', 'mmap A m shared f', 'fork A B', 'load B m 0', 'drain'],
      dirty ? 'store A m 0' : 'load A m 0',
    ],
    anon: [...(swapFull ? fillSwap : []), ...anonPage('A'), 'fork A B'],
  }[kind];
  return [
    `machine kernel=2.6.18 swap=${swapFull ? 1 : 8} swappiness=100`,
    ...['spawn A', ...make, ...demote],
    ...(used ? [isMapped(params) ? 'load A m 0' : 'read f 0'] : []),
  ];
}

function fateOf(id: string): Fate | undefined {
  if (id === 'keep_writing') return 'write';
  return FATES.find((fate) => id.startsWith(fate));
}

export interface Journey extends ScenarioRun {
  /** What the first scan does, and the step at which that shows. */
  fate: Fate;
  decidedAt: number;
}

/** Scans the page until it leaves the inactive list, or plainly never will. */
export function journey(params: Params): Journey {
  const page = pageOf(params);
  const setup = setupOf(params);
  const scan = `shrink inactive 1${params.nofs ? ' gfp=nofs' : ''}`;
  const rehearsal = new Rehearsal(linux26Pages, setup);
  let [scans, patience] = [0, params.slowDisk ? 1 : 0];
  for (; scans < MOST_SCANS && listOf(rehearsal.state, page) === 'inactive'; scans++) {
    if (rehearsal.state.writes.length > 0 && patience-- === 0) rehearsal.add('io');
    rehearsal.add(scan);
  }
  const commands = rehearsal.lines.slice(setup.length);
  const run = runPlan(linux26Pages, { setup, commands, events: EVENTS });
  const { state } = rehearsal;
  const data = { count: scans, outcome: listOf(state, page) ?? 'freed' };
  const steps = [...run.steps, { ...run.steps[run.steps.length - 1], id: 'summary', data, state }];
  const decidedAt = steps.findIndex(({ id }) => fateOf(id));
  return { ...run, steps, decidedAt, fate: fateOf(steps[decidedAt].id) ?? 'keep' };
}
