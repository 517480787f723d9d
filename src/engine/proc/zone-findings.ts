// Where each zone stands, and whether the watermarks are what the settings would give.

import { sum } from '../core/math.ts';
import type { Dump } from './dump.ts';
import { finding, percent, when, type Finding } from './finding.ts';
import { DEFAULT_SCALE_FACTOR, modernWatermarks } from '../linux-6.x/watermarks.ts';
import { isPopulated, type ProcZone } from './zoneinfo.ts';

export type Standing = 'below-min' | 'below-low' | 'below-high' | 'above-high';

/** The kernel's test passes only above a mark, so a zone at the mark is below it. */
export function standing({ free, min, low, high }: ProcZone): Standing {
  if (free <= min) return 'below-min';
  if (free <= low) return 'below-low';
  return free <= high ? 'below-high' : 'above-high';
}

/** Transparent huge pages take the reserve up to 5% by themselves. */
const LARGE_RESERVE = 0.06;

export function zoneFindings(dump: Dump, pageKb: number): Finding[] {
  const zones = dump.zones.filter(isPopulated);
  const short = zones.filter((zone) => standing(zone) !== 'above-high');
  const boosted = zones.filter((zone) => zone.boost > 0);
  return [
    ...short.map((zone) => shortage(zone, zones)),
    ...when(zones.length > 0 && short.length === 0, 'zones-above-high', {
      count: zones.length,
    }),
    ...boosted.map((zone) =>
      finding('zone-boosted', { ...place(zone), boost: zone.boost }),
    ),
    ...(dump.allZones ? settingFindings(dump, pageKb) : []),
  ];
}

function place(zone: ProcZone): { node: string; zone: string } {
  return { node: String(zone.node), zone: zone.name };
}

function shortage(zone: ProcZone, zones: ProcZone[]): Finding {
  const { free, min, low, high } = zone;
  const values = { ...place(zone), free, min, low, high };
  if (standing(zone) === 'below-high') return finding('zone-below-high', values);

  // An ordinary request falls back to the node's other zones before anyone reclaims.
  const spare = zones.find(
    (other) =>
      other.node === zone.node &&
      other.free > other.high + Math.max(0, ...other.protection) &&
      (other.managed ?? 0) > (zone.managed ?? 0) / 100,
  );
  // But the kernel's own requests cannot go up into HighMem or Movable.
  if (spare && !['HighMem', 'Movable'].includes(spare.name))
    return finding('zone-full', { ...values, other: spare.name });
  return finding(free <= min ? 'zone-below-min' : 'zone-below-low', values);
}

function settingFindings({ zones, settings }: Dump, pageKb: number): Finding[] {
  const sized = zones.map((zone) => ({ ...zone, managed: zone.managed ?? 0 }));
  const tokenZones = ['HighMem', ...(sized.some(hasTokenMin) ? ['Movable'] : [])];
  const ordinary = sized.filter((zone) => !tokenZones.includes(zone.name));
  const reserve = sum(ordinary, (zone) => zone.min - zone.boost);
  const managed = sum(ordinary, (zone) => zone.managed);
  const [largest] = ordinary.toSorted((a, b) => b.managed - a.managed);
  if (!largest || largest.managed === 0 || reserve <= 0) return [];

  const gap = largest.low - largest.min;
  const isScaled = gap > (largest.min - largest.boost) / 4 + 1;
  const seenFactor = isScaled ? Math.round((10_000 * gap) / largest.managed) : 0;
  const size = { reserveKb: reserve * pageKb, percent: percent(reserve, managed) };
  const findings = [
    ...when(reserve > LARGE_RESERVE * managed, 'reserve-large', size),
    ...when(
      isScaled,
      seenFactor === DEFAULT_SCALE_FACTOR ? 'gaps-usual' : 'gaps-scaled',
      {
        factor: seenFactor,
        usual: DEFAULT_SCALE_FACTOR,
      },
    ),
  ];
  const { min_free_kbytes: kbytes, watermark_scale_factor: scaleFactor } = settings;
  if (kbytes === undefined)
    return [
      ...findings,
      finding('reserve-estimated', { kbytes: reserve * pageKb }),
    ];

  const expected = modernWatermarks(sized, {
    reserve: Math.floor(kbytes / pageKb),
    scaleFactor: scaleFactor ?? seenFactor,
    tokenZones,
  });
  const differences = sized.flatMap((zone, at) =>
    (['min', 'low', 'high'] as const).flatMap((mark) => {
      const [printed, computed] = [
        zone[mark] - zone.boost,
        expected[at]?.[mark] ?? 0,
      ];
      // Before 4.6, high was rounded once rather than twice.
      const agrees = Math.abs(printed - computed) <= (mark === 'high' ? 1 : 0);
      const values = { ...place(zone), mark, printed, computed };
      return when(isPopulated(zone) && !agrees, 'formula-differs', values);
    }),
  );
  return [...findings, differences[0] ?? finding('formula-agrees', { kbytes })];
}

function hasTokenMin({ name, min, boost }: ProcZone): boolean {
  return name === 'Movable' && min - boost >= 32 && min - boost <= 128;
}
