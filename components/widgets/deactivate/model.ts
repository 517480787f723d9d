import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { choice, integer, type ValuesOf } from '../../player/params.ts';
import type { WidgetOptions } from '../../player/props.ts';
import { runPlan, type PlayerStep, type ScenarioRun } from '../../player/run.ts';

const STATES = ['clean', 'dirty', 'mapped', 'held'] as const;
export const PARAMS = {
  f0: choice('clean', STATES),
  f1: choice('dirty', STATES),
  f2: choice('mapped', STATES),
  others: integer(0, 0, 3),
};
type Values = ValuesOf<typeof PARAMS>;

// prettier-ignore
const events = [
  'file_write', 'invalidate', 'pagevec_add', 'pagevec_drain', 'lru_deactivate_dirty',
  'lru_deactivate_clean', 'end_writeback', 'lru_rotate', 'done',
];
export const OPTIONS: WidgetOptions = {
  engine: 'linux-4.4',
  events,
  strings: ['cpus'],
  recording: 'linux-4.4/dontneed-clean-dirty-mapped',
};

const PAGES = ['f/0', 'f/1', 'f/2'];
export const ROUTES = ['dropped', 'left', 'head', 'tail'] as const;

export const needsSecondCpu = ({ f0, f1, f2 }: Values): boolean => [f0, f1, f2].includes('held');

/** A held page is inactive, and waits in CPU 1's activate pagevec. The rest are active. */
function setupOf(values: Values): string[] {
  const { f0, f1, f2, others } = values;
  const each = (command: string, ...states: string[]): string[] =>
    [f0, f1, f2].flatMap((state, at) => (states.includes(state) ? `${command} ${at}` : []));
  const held = needsSecondCpu(values);
  return [
    `machine cpus=${held ? 2 : 1} swap=0 swappiness=60`,
    ...['file f 3', 'spawn A', 'mmap A map shared f'],
    ...(others > 0 ? [`file g ${others}`, `read g 0-${others - 1}`] : []),
    'read f 0-2',
    ...(held ? each('read f', 'clean', 'dirty', 'mapped') : ['read f 0-2']),
    ...each('write f', 'dirty'),
    ...each('load A map', 'mapped'),
    'drain',
    ...(held ? ['cpu 1', ...each('read f', 'held'), 'cpu 0'] : []),
  ];
}

/** A program disowns a file of three pages. Then the disk catches up, and reclaim scans one. */
export function dontneed(values: Values): ScenarioRun {
  const run = runPlan(linux44Pages, {
    setup: setupOf(values),
    commands: ['dontneed f', 'io', 'shrink inactive_file 1'],
    events: [...events, 'isolate'],
    only: ({ id, data }) =>
      data.outcome !== 'busy' && (!id.startsWith('pagevec') || data.outcome === 'deactivate'),
  });
  const scanned = run.steps.find(({ id }) => id === 'isolate')?.data.page;

  const steps = run.steps.flatMap((step): ScenarioRun['steps'][number][] => {
    const { id, command, state } = step;
    if (id === 'isolate' || (id === 'done' && command === 'io')) return [];
    if (id !== 'done') return [step];
    if (command.startsWith('dontneed')) {
      const mapped = PAGES.filter((page) => state.pages[page]?.mapcount);
      return mapped.map((page) => ({ ...step, id: 'left', data: { page } }));
    }
    const page = String(scanned ?? '');
    const outcome = page ? (state.pages[page] ? 'kept' : 'freed') : 'empty';
    return [{ ...step, id: 'scanned', data: { page, outcome } }];
  });
  return { ...run, steps };
}

/** The route that a step settles for its page. */
export function routeOf({ id }: PlayerStep): (typeof ROUTES)[number] | undefined {
  const settling = ['invalidate', 'left', 'lru_deactivate_dirty', 'lru_deactivate_clean'];
  return ROUTES[settling.indexOf(id)];
}
