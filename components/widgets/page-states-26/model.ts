import { hasFlag } from '@reclaim-book/engine/core/inspect';
import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { choice, flag, text, type ValuesOf } from '../../player/params.ts';
import { runPlan, shownAt, type Run, type ScenarioRun } from '../../player/run.ts';

export const MOST_ACTIONS = 30;

/** What the reader can do, by the letter that stands for it in a link. */
const ACTIONS = {
  r: ['read f 0'],
  l: ['load A m 0'],
  s: ['store A m 0'],
  d: ['drain'],
  w: ['sleep 3600s'],
  a: ['shrink active 1'],
  i: ['shrink inactive 1', 'io'],
};
type Action = keyof typeof ACTIONS;

export const KINDS = {
  cache: { setup: ['file f 1'], offers: 'rdwai', opening: 'rdrrr' },
  mapped: {
    setup: ['file f 1', 'spawn A', 'mmap A m shared f'],
    offers: 'rldwai',
    opening: 'ldll',
  },
  anon: { setup: ['spawn A', 'mmap A m anon 1'], offers: 'sdwai', opening: 'sdss' },
};

export const PARAMS = {
  kind: choice('cache', ['cache', 'mapped', 'anon']),
  eligible: flag(false),
  actions: text(KINDS.cache.opening, MOST_ACTIONS, /^[rlsdwai]*$/),
};

/** These give a verdict that is carried out a moment later. */
// prettier-ignore
const VERDICTS = [
  'active_unmapped', 'active_spared', 'active_tested', 'activate_in_use', 'keep_writing',
  'remove_mapping',
];
// prettier-ignore
export const EVENTS = [
  'lru_cache_add', 'lru_cache_add_active', 'pagevec_lru_add', 'mark_first', 'mark_second',
  'mark_again', 'accessed', 'referenced_flag', 'referenced_pte', 'done', ...VERDICTS,
];

export type Place =
  'add' | 'add_active' | 'inactive' | 'inactive_ref' | 'active' | 'active_ref' | 'gone';

export function placeOf(state: Snapshot): Place {
  const [name] = Object.keys(state.pages);
  if (!name) return 'gone';
  const cache = state.pagevecs.find(({ pages }) => pages.includes(name));
  if (cache) return cache.name as Place;
  const list = hasFlag(state, name, 'active') ? 'active' : 'inactive';
  return hasFlag(state, name, 'referenced') ? `${list}_ref` : list;
}

export type LifeStep = ScenarioRun['steps'][number] & {
  /** How many of the reader's actions have begun. */
  actions: number;
};

/** The life of one page. Every action gives at least one step, if only to say that it did nothing. */
export function life({ kind, eligible, actions }: ValuesOf<typeof PARAMS>): Run<LifeStep> {
  const { setup, offers } = KINDS[kind];
  const done = [...actions].filter((letter) => offers.includes(letter)) as Action[];
  const owners = done.flatMap((letter, at) => ACTIONS[letter].map(() => at + 1));
  const swappiness = eligible && kind !== 'cache' ? 100 : 60;
  const run = runPlan(linux26Pages, {
    setup: [
      `machine kernel=2.6.18 cpus=1 swap=${kind === 'anon' ? 8 : 0} swappiness=${swappiness}`,
      ...setup,
    ],
    commands: done.flatMap((letter) => ACTIONS[letter]),
    events: EVENTS,
    only: ({ id, data }) => id !== 'referenced_flag' || data.outcome === 'set',
  });
  const all = run.steps.map((step) => ({
    ...step,
    actions: owners[step.line - setup.length - 2] ?? 0,
  }));
  const steps = all.flatMap((step, at): LifeStep[] => {
    if (step.id === 'done') {
      const idle = all[at - 1].actions < step.actions;
      return idle ? [{ ...step, data: { outcome: done[step.actions - 1] } }] : [];
    }
    const end = all.findLast((other) => other.line === step.line) ?? step;
    return [VERDICTS.includes(step.id) ? shownAt(step, end) : step];
  });
  return { ...run, steps };
}

/** The reader's action replaces whatever was to come after the first `count`. */
export function withAction(
  { kind, actions }: ValuesOf<typeof PARAMS>,
  count: number,
  action: string,
): string {
  const done = [...actions].filter((letter) => KINDS[kind].offers.includes(letter));
  return done.slice(0, count).join('') + action;
}
