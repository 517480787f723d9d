// From the text of /proc files to a report on the machine that wrote them.

import { sum } from '../core/math.ts';
import {
  activityFindings,
  activityOf,
  compareReadings,
  type Activity,
} from './activity.ts';
import { readDump } from './dump.ts';
import { when, type Finding, type Severity } from './finding.ts';
import type { Source } from './input.ts';
import { memoryFindings } from './memory-findings.ts';
import { meminfoFrom, memoryUse, pageSizeKb, type MemoryUse } from './memory.ts';
import { zoneFindings } from './zone-findings.ts';
import type { Fields, ProcZone } from './zoneinfo.ts';

export interface Report {
  readonly zones: readonly ProcZone[];
  /** Empty where the file was not given. Of several readings, the latest. */
  readonly meminfo: Fields;
  readonly vmstat: Fields;
  /** Values from /proc/sys/vm, where given. */
  readonly settings: Fields;
  readonly pageKb: number;
  readonly memory?: MemoryUse;
  /** Present with two readings of vmstat. `activity` then covers the time between them. */
  readonly change?: Fields;
  readonly activity: Activity;
  /** The gravest first. */
  readonly findings: readonly Finding[];
}

const GRAVEST_FIRST: Severity[] = ['problem', 'warning', 'ok', 'note'];
const USUAL_PAGE_KB = 4;

/** Throws a `ProcError` for a source that holds none of the files. */
export function explainProc(sources: readonly Source[]): Report {
  const dump = readDump(sources);
  const { zones, meminfo, settings } = dump;
  const {
    vmstat,
    change,
    findings: readingFindings,
  } = compareReadings(dump.vmstats);
  const counters = { ...dump.zoneCounters, ...vmstat };
  const knownPageKb = pageSizeKb(meminfo, counters);
  const pageKb = knownPageKb ?? USUAL_PAGE_KB;

  const zonesKb = dump.allZones
    ? sum(zones, (zone) => zone.managed ?? 0) * pageKb
    : 0;
  const { MemTotal: totalKb = zonesKb } = meminfo;
  const sizes = { ...meminfoFrom(counters, pageKb), ...meminfo, MemTotal: totalKb };
  const memory = memoryUse(sizes);
  const countsPages = zones.length + dump.vmstats.length > 0;
  const disagree = zonesKb > 0 && Math.abs(zonesKb - totalKb) > totalKb / 4;

  const findings = [
    ...dump.findings,
    ...readingFindings,
    ...when(disagree, 'totals-disagree', { zonesKb, totalKb }),
    ...when(countsPages && !knownPageKb, 'page-size-assumed', { pageKb }),
    ...when(memory !== undefined && totalKb === 0, 'total-unknown'),
    ...when(pageKb > USUAL_PAGE_KB, 'page-size-large', { pageKb }),
    ...zoneFindings(dump, pageKb),
    ...(memory ? memoryFindings(sizes, memory) : []),
    ...activityFindings(change ?? vmstat, pageKb),
  ].sort(
    (a, b) => GRAVEST_FIRST.indexOf(a.severity) - GRAVEST_FIRST.indexOf(b.severity),
  );
  const activity = activityOf(change ?? vmstat);
  return {
    zones,
    meminfo,
    vmstat,
    settings,
    pageKb,
    memory,
    change,
    activity,
    findings,
  };
}
