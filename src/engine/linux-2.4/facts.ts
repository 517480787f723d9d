// A 2.4.0 snapshot as the facts of a transcript.

import {
  pageFacts,
  pteFacts,
  slotFacts,
  vmstatFacts,
  zonePrefix,
  type Fact,
  type FactGroup,
} from '../core/facts.ts';
import type { Snapshot24 } from './snapshot.ts';

export function facts(state: Snapshot24): FactGroup[] {
  const lists = state.zones.flatMap((zone) =>
    zone.lists.map(({ name, pages }): Fact => {
      const prefix = name === 'inactive_clean' ? zonePrefix(state, zone) : '';
      return [`list ${prefix}${name}`, pages.join(' ')];
    }),
  );
  const cursors = Object.entries(state.cursors).map(([process, at]): Fact => [
    `cursor ${process}`,
    at,
  ]);
  return [
    { facts: lists },
    pageFacts(state),
    pteFacts(state),
    slotFacts(state),
    { facts: cursors, sorted: true },
    vmstatFacts(state, ['pgpgin', 'pgpgout', 'pswpin', 'pswpout']),
  ];
}
