// A 4.4 snapshot as the facts of a transcript.

import {
  counterFact,
  entryFacts,
  listFacts,
  pageFacts,
  pagevecFacts,
  pteFacts,
  slabFacts,
  slotFacts,
  vmstatFacts,
  zonePrefix,
  type Fact,
  type FactGroup,
} from '../core/facts.ts';
import type { Snapshot, ZoneState } from '../core/snapshot.ts';
import type { VmStat } from './vmstat.ts';

/** The counters that transcripts print, in their order. */
const VM_EVENTS = [
  'pgactivate',
  'pgdeactivate',
  'pgrotated',
  'pgrefill',
  'pgscan_direct',
  'pgscan_kswapd',
  'pgsteal_direct',
  'pgsteal_kswapd',
  'pswpin',
  'pswpout',
  'pgmajfault',
  'nr_vmscan_write',
  'nr_vmscan_immediate_reclaim',
  'workingset_refault',
  'workingset_activate',
  'unevictable_pgs_culled',
  'unevictable_pgs_rescued',
  'unevictable_pgs_mlocked',
  'unevictable_pgs_munlocked',
  'unevictable_pgs_cleared',
  'unevictable_pgs_stranded',
  'pageoutrun',
  'allocstall',
  'slabs_scanned',
  'alloc_fail',
  'oom_kill',
] as const satisfies readonly (keyof VmStat)[];

function zoneFacts(state: Snapshot, zone: ZoneState): Fact[] {
  const prefix = zonePrefix(state, zone);
  const recent = (kind: string): Fact => {
    const scanned = zone.stats[`${kind}_recent_scanned`];
    const rotated = zone.stats[`${kind}_recent_rotated`];
    const value = scanned || rotated ? `scanned=${scanned} rotated=${rotated}` : '';
    return [`recent ${prefix}${kind}`, value];
  };
  return [
    recent('anon'),
    recent('file'),
    [`zone ${prefix}flags`, zone.flags.join(' ')],
    counterFact(`zone ${prefix}inactive_age`, zone.stats.inactive_age),
    [`zone ${prefix}free`, state.kswapd ? String(zone.free) : ''],
  ];
}

function machineFacts(state: Snapshot): Fact[] {
  const { kswapd, mempools = [] } = state;
  return [
    ['kswapd', kswapd?.awake ? 'awake' : ''],
    ...slabFacts(state),
    ...mempools.map(({ name, reserve, lent, waiting }): Fact => [
      `mempool ${name}`,
      `reserve=${reserve} lent=${lent} waiting=${waiting}`,
    ]),
  ];
}

export function facts(state: Snapshot): FactGroup[] {
  return [
    listFacts(state),
    pagevecFacts(state),
    pageFacts(state),
    pteFacts(state),
    slotFacts(state),
    entryFacts(state),
    vmstatFacts(state, VM_EVENTS),
    { facts: state.zones.flatMap((zone) => zoneFacts(state, zone)) },
    { facts: machineFacts(state) },
  ];
}
