import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { listen } from '@reclaim-book/engine/core/trace';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import type { Machine } from '@reclaim-book/engine/linux-4.4/machine';
import type { Page } from '@reclaim-book/engine/linux-4.4/page';
import { pageReferenced, tryToUnmap } from '@reclaim-book/engine/linux-4.4/rmap';
import { addToSwap } from '@reclaim-book/engine/linux-4.4/swap-state';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import type { TraceEvent } from '@reclaim-book/engine/scenario/timeline';
import { choice, type ValuesOf } from '../../player/params.ts';
import type { PlayerOptions } from '../../player/props.ts';
import type { PlayerStep, Run } from '../../player/run.ts';
import { inScenario, VISITS } from './scans.ts';

export const FAMILY = ['A', 'B', 'C', 'D'] as const;
export const PARENTS = { A: undefined, B: 'A', C: 'B', D: 'A' };
const DEEDS = ['idle', 'load', 'store'] as const;

export const PARAMS = {
  kind: choice('anon', ['anon', 'file']),
  walk: choice('referenced', ['referenced', 'unmap']),
  owner: choice('A', FAMILY),
  B: choice('store', DEEDS),
  C: choice('load', DEEDS),
  D: choice('load', DEEDS),
};
type Params = ValuesOf<typeof PARAMS>;

export const PLAYS: PlayerOptions = { engine: 'linux-4.4', events: VISITS };

/** An anon_vma or a file's i_mmap: where it is drawn, and whose regions it lists. */
export interface Hub {
  owner: string;
  members: readonly string[];
  /** Whether the page points at this one. */
  chosen: boolean;
}

export interface Walk extends Run<PlayerStep<Snapshot>> {
  page: string;
  hubs: readonly Hub[];
}

/** A touches the page and a scan clears its bit. B acts before it forks C. */
function setUp({ kind, B, C, D }: Params): string[] {
  const deed = (name: string, verb: string): string[] =>
    verb === 'idle' ? [] : [`${verb} ${name} m 0`];
  const begin =
    kind === 'anon'
      ? ['mmap A m anon 1', 'store A m 0', 'shrink active_anon 1']
      : ['file f 1', 'mmap A m shared f', 'load A m 0', 'shrink inactive_file 1'];
  // prettier-ignore
  return [
    'machine swap=4', 'spawn A', ...begin,
    'fork A B', ...deed('B', B), 'fork B C', ...deed('C', C), 'fork A D', ...deed('D', D),
    'drain',
  ];
}

function hubsOf(machine: Machine, page: Page): Hub[] {
  return [...machine.processes.values()].flatMap(({ name, regions }) => {
    const [region] = regions.values();
    const hub = region.file ?? region.anonVmas.at(-1);
    const members = hub?.regions.map(({ process }) => process.name) ?? [];
    const chosen = hub === (page.anonVma ?? page.file);
    return members[0] === name ? { owner: name, members, chosen } : [];
  });
}

export function walk(params: Params): Walk {
  const setup = setUp(params);
  const machine = runScenario(parseScenario(setup.join('\n'), [linux44Pages]));
  const owner = machine.processes.get(params.kind === 'anon' ? params.owner : 'A');
  const pte = owner?.regions.get('m')?.ptes[0];
  if (pte?.kind !== 'page') throw new RangeError(params.owner);
  const { page } = pte;

  // Reclaim unmaps only a page whose accessed bits are clear, and which has somewhere to go.
  if (params.walk === 'unmap') {
    pageReferenced(page);
    if (page.anonVma) addToSwap(machine, page);
  }

  const steps: PlayerStep<Snapshot>[] = [];
  const record = (id: string, data: TraceEvent['data']): void => {
    const state = linux44Pages.snapshot(machine);
    steps.push({ id, data: { ...data, page: page.name }, state });
  };
  record('start', { count: page.mapcount, outcome: params.kind });
  listen(
    (id, { process, slot = 0, outcome }) => {
      if (typeof process !== 'object' || !VISITS.includes(id)) return;
      const data = { process: process.name, slot: Number(slot) };
      record(id, outcome === undefined ? data : { ...data, outcome: String(outcome) });
    },
    () => {
      const count = params.walk === 'unmap' ? page.mapcount : pageReferenced(page).accessed;
      if (params.walk === 'unmap') tryToUnmap(machine, page);
      record('result', { count, outcome: params.walk });
    },
  );
  const run = inScenario(steps, setup, page.name, params.walk === 'unmap');
  return { ...run, page: page.name, hubs: hubsOf(machine, page) };
}

export type Visit = 'young' | 'old' | 'miss' | 'unmapped';

/** What the walk has found so far, by process. */
export function visitsOf(past: readonly TraceEvent[]): Record<string, Visit> {
  const found = ({ id, data }: TraceEvent): unknown =>
    ({ rmap_miss: 'miss', unmap: 'unmapped' })[id] ?? data.outcome;
  const visits = past.filter(({ id }) => VISITS.includes(id));
  return Object.fromEntries(visits.map((step) => [step.data.process, found(step)]));
}
