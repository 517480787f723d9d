// The parts of taking a snapshot that every kernel shares.

import type { Frame } from './frame.ts';
import type { PageList } from './page-list.ts';
import type { Pte } from './process.ts';
import type {
  EntryState,
  ListState,
  PageState,
  PteState,
  Snapshot,
} from './snapshot.ts';
import type { System } from './system.ts';

export function namesOf(pages: readonly Frame[]): string[] {
  return pages.map((page) => page.name);
}

export function listState<Page extends Frame>(list: PageList<Page>): ListState {
  return { name: list.name, pages: namesOf(list.toArray()) };
}

export function pageState<Page extends Frame>(
  page: Page,
  allFlags: readonly (keyof Page & string)[],
): PageState {
  const { name, kind, pfn, count, mapcount, data } = page;
  const flags = allFlags.filter((flag) => page[flag]);
  return {
    name,
    kind,
    pfn,
    count,
    mapcount,
    flags,
    inPageCache: !!page.file,
    data,
  };
}

export function byName(pages: readonly PageState[]): Snapshot['pages'] {
  return Object.fromEntries(pages.map((page) => [page.name, page]));
}

function pteState(pte: Pte<Frame>): PteState {
  if (!pte) return { kind: 'none' };
  return pte.kind === 'page' ? { ...pte, page: pte.page.name } : pte;
}

export function systemState<Page extends Frame>(
  system: System<Page>,
): Pick<Snapshot, 'time' | 'processes' | 'entries' | 'writes'> {
  const processes = [...system.processes.values()].map((process) => ({
    name: process.name,
    waitingFor: process.waitingFor?.name,
    regions: [...process.regions.values()].map(
      ({ name, label, kind, locked, ptes }) => ({
        name,
        label,
        kind,
        locked,
        ptes: ptes.map(pteState),
      }),
    ),
  }));
  const entries: EntryState[] = [];
  for (const file of system.files.values()) {
    const kind = file.tmpfs ? 'swap' : 'shadow';
    file.entries.forEach((value, index) => {
      if (value) entries.push({ name: `${file.name}/${index}`, kind, value });
    });
  }
  const time = system.clock.now;
  return { time, processes, entries, writes: namesOf(system.writes) };
}
