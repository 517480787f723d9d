// What reclaim has been doing, from vmstat's counters under any of their spellings.

import { sum } from '../core/math.ts';
import { finding, percent, when, type Finding } from './finding.ts';
import type { Fields } from './zoneinfo.ts';

export const ACTIVITIES = [
  'kswapdScanned',
  'kswapdFreed',
  'directScanned',
  'directFreed',
  'stalls',
  'swappedOut',
  'swappedIn',
  'refaults',
  'majorFaults',
  'oomKills',
] as const;

/** A counter that the kernel or the paste lacks is absent, which is not zero. */
export type Activity = Partial<Record<(typeof ACTIVITIES)[number], number>>;

/** Named one by one: `pgscan_direct_throttle` looks like a zone's counter and is not. */
const ZONES = ['dma', 'dma32', 'normal', 'high', 'highmem', 'movable', 'device'];

/** A counter, whole or summed over the parts into which this kernel splits it. */
function total(
  vmstat: Fields,
  name: string,
  parts: string[] = ZONES,
): number | undefined {
  const values = parts.flatMap((part) => vmstat[`${name}_${part}`] ?? []);
  return (
    vmstat[name] ?? (values.length > 0 ? sum(values, (value) => value) : undefined)
  );
}

export function activityOf(vmstat: Fields): Activity {
  // Early kernels count all pages freed, and kswapd's share of them.
  const [allFreed, { kswapd_steal: byKswapd }] = [total(vmstat, 'pgsteal'), vmstat];
  const isEarly = allFreed !== undefined && byKswapd !== undefined;
  return {
    kswapdScanned: total(vmstat, 'pgscan_kswapd'),
    kswapdFreed: byKswapd ?? total(vmstat, 'pgsteal_kswapd'),
    directScanned: total(vmstat, 'pgscan_direct'),
    directFreed: isEarly
      ? Math.max(0, allFreed - byKswapd)
      : total(vmstat, 'pgsteal_direct'),
    stalls: total(vmstat, 'allocstall'),
    swappedOut: vmstat.pswpout,
    swappedIn: vmstat.pswpin,
    refaults: total(vmstat, 'workingset_refault', ['anon', 'file']),
    majorFaults: vmstat.pgmajfault,
    oomKills: vmstat.oom_kill,
  };
}

/** Counters that only ever rise while one kernel runs. */
const RISING =
  /^(?:pgpg|pswp|pgfault|pgmajfault|pgfree|pgalloc|pgscan|pgsteal|allocstall)/;

function rises(earlier: Fields, later: Fields): boolean {
  return Object.entries(earlier).every(
    ([name, value]) => !RISING.test(name) || (later[name] ?? value) >= value,
  );
}

export interface Readings {
  readonly vmstat: Fields;
  /** The last reading less the first, for each name that both have. */
  readonly change?: Fields;
  readonly findings: Finding[];
}

export function compareReadings(readings: readonly Fields[]): Readings {
  const [first = {}, last = {}] = [readings[0], readings.at(-1)];
  if (readings.length < 2) return { vmstat: last, findings: [] };
  const isReversed = !rises(first, last);
  if (isReversed && !rises(last, first))
    return { vmstat: last, findings: [finding('readings-unrelated')] };

  const [earlier, later] = isReversed ? [last, first] : [first, last];
  const changes = Object.entries(later).flatMap(
    ([name, value]): [string, number][] =>
      Object.hasOwn(earlier, name) ? [[name, value - (earlier[name] ?? 0)]] : [],
  );
  const isSame = changes.every(([, difference]) => difference === 0);
  return {
    vmstat: later,
    change: Object.fromEntries(changes),
    findings: [
      ...when(isReversed, 'readings-reversed'),
      ...when(isSame, 'readings-identical'),
    ],
  };
}

/** Findings from counters since boot, or from their change. Thresholds are rules of thumb. */
export function activityFindings(counters: Fields, pageKb: number): Finding[] {
  const activity = activityOf(counters);
  const {
    stalls = 0,
    refaults = 0,
    oomKills = 0,
    swappedIn = 0,
    swappedOut = 0,
  } = activity;
  const { drop_pagecache: drops = 0, compact_stall: compactions = 0 } = counters;
  const freed = (activity.kswapdFreed ?? 0) + (activity.directFreed ?? 0);
  const isThrashing = freed > 0 && refaults > freed / 4;
  // Pages that come easily are no comfort if they are wanted straight back.
  const scans = scanFindings(activity, counters, stalls).filter(
    ({ code }) => !isThrashing || code !== 'reclaim-easy',
  );
  return [
    ...when(oomKills > 0, 'oom-kills', { count: oomKills }),
    ...scans,
    ...when(isThrashing, 'refaults-heavy', {
      refaults,
      freed,
    }),
    ...when(swappedIn + swappedOut > 0, 'swapping', {
      outKb: swappedOut * pageKb,
      inKb: swappedIn * pageKb,
    }),
    ...when(drops > 0, 'caches-dropped', { count: drops }),
    ...when(compactions > 0, 'compaction-stalls', { count: compactions }),
  ];
}

function scanFindings(
  activity: Activity,
  counters: Fields,
  stalls: number,
): Finding[] {
  const { kswapdScanned, kswapdFreed, directScanned, directFreed } = activity;
  if (kswapdScanned === undefined || directScanned === undefined) return [];
  if (kswapdFreed === undefined || directFreed === undefined) return [];
  const [scanned, freed] = [
    kswapdScanned + directScanned,
    kswapdFreed + directFreed,
  ];
  // The counts by kind of page include reclaim for a cgroup's limit; those by caller do not.
  const others = total(counters, 'pgscan', ['khugepaged', 'proactive']) ?? 0;
  const forCgroups =
    (total(counters, 'pgscan', ['anon', 'file']) ?? 0) - scanned - others;
  const cgroups = when(forCgroups > scanned / 10, 'cgroup-reclaim', {
    pages: forCgroups,
  });
  if (scanned + stalls === 0) {
    const { refaults = 0 } = activity;
    const isUnexplained = refaults > 0 && cgroups.length === 0;
    return [
      finding('no-reclaim'),
      ...cgroups,
      ...when(isUnexplained, 'refaults-unscanned', { count: refaults }),
    ];
  }

  const work = { scanned, freed, percent: Math.min(100, percent(freed, scanned)) };
  const direct = { count: stalls, percent: percent(directScanned, scanned) };
  const isHeavy = directScanned > scanned / 10;
  return [
    ...when(
      scanned > 0,
      freed < 0.3 * scanned ? 'reclaim-struggles' : 'reclaim-easy',
      work,
    ),
    ...when(
      stalls > 0,
      isHeavy ? 'direct-reclaim-heavy' : 'direct-reclaim',
      direct,
    ),
    ...cgroups,
  ];
}
