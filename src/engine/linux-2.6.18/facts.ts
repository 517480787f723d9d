// A 2.6.18 snapshot as the facts of a transcript.

import {
  counterFact,
  listFacts,
  pageFacts,
  pagevecFacts,
  pteFacts,
  slabFacts,
  slotFacts,
  vmstatFacts,
  zonePrefix,
  type FactGroup,
} from '../core/facts.ts';
import type { Snapshot } from '../core/snapshot.ts';
import type { VmStat } from './vmstat.ts';

/** The event counters that transcripts print, in their order. */
const VM_EVENTS = [
  'pgactivate',
  'pgdeactivate',
  'pgrotated',
  'pgrefill',
  'pgscan_direct',
  'pgscan_kswapd',
  'kswapd_steal',
  'pswpin',
  'pswpout',
  'pgmajfault',
] as const satisfies readonly (keyof VmStat)[];

export function facts(state: Snapshot): FactGroup[] {
  const carried = state.zones.flatMap((zone) =>
    ['nr_scan_active', 'nr_scan_inactive'].map((key) =>
      counterFact(`zone ${zonePrefix(state, zone)}${key}`, zone.stats[key]),
    ),
  );
  return [
    listFacts(state),
    pagevecFacts(state),
    pageFacts(state),
    pteFacts(state),
    slotFacts(state),
    vmstatFacts(state, VM_EVENTS),
    { facts: [...carried, ...slabFacts(state)] },
  ];
}
