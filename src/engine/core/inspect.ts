// Questions that views and exercises ask of a snapshot.

import type { ListState, PteState, RegionState, Snapshot } from './snapshot.ts';

export type PagePteState = Extract<PteState, { kind: 'page' }>;

export interface Mapper {
  readonly region: RegionState;
  readonly index: number;
  readonly pte: PagePteState;
}

export type Holder =
  'pte' | 'page-cache' | 'swap-cache' | 'buffers' | 'pagevec' | 'reclaim' | 'task';

/** The list that holds the pages which reclaim has taken off the LRU. */
export const ISOLATED = 'isolated';

export function allLists(state: Snapshot): ListState[] {
  return state.zones.flatMap((zone) => zone.lists);
}

/** The named list of the first zone that has one. */
export function findList(state: Snapshot, name: string): ListState {
  const list = allLists(state).find((candidate) => candidate.name === name);
  if (!list) throw new RangeError(name);
  return list;
}

export function listOf(state: Snapshot, page: string): string | undefined {
  return allLists(state).find((list) => list.pages.includes(page))?.name;
}

export function hasFlag(state: Snapshot, page: string, flag: string): boolean {
  return state.pages[page]?.flags.includes(flag) ?? false;
}

export function mappersOf(state: Snapshot, page: string): Mapper[] {
  return state.processes
    .flatMap((process) => process.regions)
    .flatMap((region) =>
      region.ptes.flatMap((pte, index) =>
        pte.kind === 'page' && pte.page === page ? [{ region, index, pte }] : [],
      ),
    );
}

/**
 * Who holds each reference on a page. 'task' is whatever is left: kernel code
 * in the middle of working on the page, or a process asleep on its lock.
 */
export function holdersOf(state: Snapshot, name: string): Holder[] {
  const page = state.pages[name];
  if (!page) return [];
  const holders: Holder[] = mappersOf(state, name).map(() => 'pte');
  if (hasFlag(state, name, 'swapcache')) holders.push('swap-cache');
  if (page.inPageCache) holders.push('page-cache');
  if (hasFlag(state, name, 'private') || hasFlag(state, name, 'buffers')) {
    holders.push('buffers');
  }
  for (const queued of state.pagevecs.flatMap((pagevec) => pagevec.pages)) {
    if (queued === name) holders.push('pagevec');
  }
  if (listOf(state, name) === ISOLATED) holders.push('reclaim');
  while (holders.length < page.count) holders.push('task');
  return holders;
}
