// The facts of a transcript, as `key: value`. Each kernel lists the groups it has.

import { ISOLATED } from './inspect.ts';
import type { PageState, PteState, Snapshot, ZoneState } from './snapshot.ts';

export type Fact = readonly [key: string, value: string];

/**
 * A kernel's facts in transcript order. An empty value means that the fact is
 * absent. Within a group that has `sorted` set, keys sort as names do.
 */
export interface FactGroup {
  readonly facts: readonly Fact[];
  readonly sorted?: boolean;
}

/** What goes before a zone's keys: nothing on a machine with a single zone. */
export function zonePrefix(state: Snapshot, zone: ZoneState): string {
  return state.zones.length > 1 ? `${zone.name} ` : '';
}

export function listFacts(state: Snapshot): FactGroup {
  return {
    facts: state.zones.flatMap((zone) =>
      zone.lists
        .filter((list) => list.name !== ISOLATED)
        .map((list): Fact => [
          `list ${zonePrefix(state, zone)}${list.name}`,
          list.pages.join(' '),
        ]),
    ),
  };
}

export function pagevecFacts(state: Snapshot): FactGroup {
  return {
    facts: state.pagevecs.map(({ cpu, name, pages }) => [
      `pagevec ${cpu} ${name}`,
      pages.join(' '),
    ]),
  };
}

export function pageFacts(state: Snapshot): FactGroup {
  const describe = ({ count, mapcount, age, flags }: PageState): string => {
    const second = age === undefined ? `mapcount=${mapcount}` : `age=${age}`;
    return [`count=${count}`, second, ...flags].join(' ');
  };
  const pages = Object.values(state.pages);
  return {
    sorted: true,
    facts: pages.map((page) => [`page ${page.name}`, describe(page)]),
  };
}

function describePte(pte: PteState): string {
  if (pte.kind === 'swap') return `swap ${pte.slot}`;
  if (pte.kind !== 'page') return pte.kind;
  const bits = (['young', 'dirty', 'write'] as const).filter((bit) => pte[bit]);
  return [pte.page, ...bits].join(' ');
}

export function pteFacts(state: Snapshot): FactGroup {
  const regions = state.processes.flatMap((process) => process.regions);
  return {
    sorted: true,
    facts: regions.flatMap(({ name, ptes }) =>
      ptes.flatMap((pte, index): Fact[] =>
        pte.kind === 'none' ? [] : [[`pte ${name}/${index}`, describePte(pte)]],
      ),
    ),
  };
}

export function slotFacts(state: Snapshot): FactGroup {
  return {
    sorted: true,
    facts: state.slots.map(({ slot, count, cache }) => [
      `slot ${slot}`,
      cache ? `count=${count} cache=${cache}` : `count=${count}`,
    ]),
  };
}

export function entryFacts(state: Snapshot): FactGroup {
  return {
    sorted: true,
    facts: state.entries.map(({ name, kind, value }) => [
      `entry ${name}`,
      `${kind} ${value}`,
    ]),
  };
}

export function counterFact(key: string, value: number | undefined): Fact {
  return [key, value ? String(value) : ''];
}

export function vmstatFacts(state: Snapshot, names: readonly string[]): FactGroup {
  return {
    facts: names.map((name) => counterFact(`vmstat ${name}`, state.vmstat[name])),
  };
}

export function slabFacts({ slabs = [] }: Snapshot): Fact[] {
  return slabs.map(({ name, objects, slabs: frames }) => [
    `slab ${name}`,
    objects ? `objects=${objects} pages=${frames.length}` : '',
  ]);
}
