// Finds the /proc files in one source by their lines alone, and skips everything else.

import { PROC_LIMITS, ProcError, rowsOf, type Row, type Source } from './input.ts';
import {
  COUNTER,
  isGarbledHeader,
  openHeadlessZone,
  openZone,
  readZoneRow,
  type ZoneBlock,
} from './zoneinfo.ts';

/** One reading of meminfo or vmstat. */
export type Reading = Map<string, number>;

export interface Found {
  readonly source: string;
  readonly zones: ZoneBlock[];
  readonly meminfo: Reading[];
  readonly vmstat: Reading[];
  /** Values from /proc/sys/vm. */
  readonly settings: Map<string, number>;
  /** By number, the lines that begin like a field but do not end like one. */
  readonly damaged: Map<number, 'line-damaged' | 'line-garbled'>;
}

export const SETTINGS = ['min_free_kbytes', 'watermark_scale_factor', 'swappiness'];

const MEMINFO_ROW = /^([A-Z][\w()]*): ?(\d{1,20})( ?kB)?$/i;
const CUT_HEADER = /^Node(?: \d+(?:,(?: z(?:o(?:ne?)?)?)?)?)?$/;
const FIELD_LIKE =
  /^(?:[A-Z][\w()]*:|[a-z]+_\w+|p[gs]\w+|allocstall)(?: \S+){0,2}$/;
const SETTING_ROW = /^(?:vm\.|\/proc\/sys\/vm\/)(\w+) ?[=:] ?(\d{1,20})$/;
/** Names that no other file of the same layout has. */
const MEMINFO_NAME =
  /^(?:Mem(?:Total|Free|Available)|Swap(?:Total|Free|Cached)|Buffers|Cached|Slab|SReclaimable|Committed_AS|(?:Ina|A)ctive\((?:anon|file)\))(?!\w)/;
const VMSTAT_NAME =
  /^(?:nr_(?:free_pages|dirty|mapped|file_pages)|pgpg(?:in|out)|pswp(?:in|out)|pg(?:maj)?fault|(?:pgscan|pgsteal|allocstall|workingset_refault)\w*|oom_kill)(?!\w)/;
/** Late in meminfo. Kernels differ there, so only a broken line shows a cut. */
const MEMINFO_TAIL = /^(?:Vmalloc|AnonHuge|Huge[Ppt]|Cma[TF]|DirectMap)/;
/** A cgroup's memory.stat shares many names with vmstat, but not these. */
const CGROUP_NAME = /^(?:total_)?(?:anon|rss|inactive_file)$/;

export function scanSource(source: Source): Found {
  const found: Found = {
    source: source.name,
    zones: [],
    meminfo: [],
    vmstat: [],
    settings: new Map(),
    damaged: new Map(),
  };
  const rows = rowsOf(source.text);
  if (readLoneSetting(source, rows, found)) return found;

  let zone: ZoneBlock | undefined;
  let reading: Reading | undefined;
  /** The rows since the last one that was understood. */
  let strays: Row[] = [];
  for (const row of rows) {
    const opened = openZone(row);
    if (!opened && zone && readZoneRow(zone, row)) {
      zone.garbledAt ??= zone.name ? strays[0]?.line : undefined;
      strays = [];
      continue;
    }
    const started = opened ?? openHeadlessZone(row);
    const filled = started ? undefined : readField(row, found);
    if (started) {
      if (!opened) adoptHead(started, row, found, reading, strays);
      if (found.zones.push(started) > PROC_LIMITS.zones) {
        const values = { limit: PROC_LIMITS.zones };
        throw new ProcError('proc-too-many-zones', source.name, row.line, values);
      }
    } else if (!filled) {
      strays.push(row);
      if (
        [MEMINFO_NAME, VMSTAT_NAME, CUT_HEADER].some((name) =>
          name.test(row.text),
        ) ||
        (row.unfinished && MEMINFO_TAIL.test(row.text))
      )
        found.damaged.set(row.line, 'line-damaged');
      continue;
    } else if (
      filled === reading &&
      strays.every(({ text }) => FIELD_LIKE.test(text))
    ) {
      // The same file goes on after them, so this is no cut.
      for (const { line } of strays) found.damaged.set(line, 'line-garbled');
    }
    [zone, reading, strays] = [started, filled, []];
  }
  return withoutStrangers(found, source, rows);
}

/** A file of /proc/sys/vm is bare numbers: the one case where only its name can tell. */
function readLoneSetting({ name }: Source, rows: Row[], found: Found): boolean {
  const setting = /(\w*)(?:\.txt)?$/i.exec(name)?.[1] ?? '';
  const text = rows.length === 1 ? (rows[0]?.text ?? '') : '';
  if (setting === 'lowmem_reserve_ratio') return /^[\d ]+$/.test(text);
  if (!SETTINGS.includes(setting) || !/^\d{1,20}$/.test(text)) return false;
  found.settings.set(setting, Number(text));
  return true;
}

/** Only the first zone of a source can have lost its header to a cut. */
function adoptHead(
  zone: ZoneBlock,
  row: Row,
  found: Found,
  before: Reading | undefined,
  strays: Row[],
): void {
  // The counters just before the zone's first sure line were not a vmstat.
  if (before && before === found.vmstat.at(-1) && !before.has('pgfault'))
    found.vmstat.pop();
  const header = strays.findLast(isGarbledHeader);
  if (header || found.zones.length > 0)
    zone.garbledAt = (header ?? strays[0] ?? row).line;
  readZoneRow(zone, row);
}

/** Returns the reading that the row went to, if it is a field. */
function readField(row: Row, found: Found): Reading | undefined {
  const [, setting, chosen] = SETTING_ROW.exec(row.text) ?? [];
  if (setting) {
    if (SETTINGS.includes(setting)) found.settings.set(setting, Number(chosen));
    return new Map();
  }

  const [, field, kb, unit] = MEMINFO_ROW.exec(row.text) ?? [];
  // A size without its unit has been cut, perhaps inside the number.
  if (field && (unit || field.startsWith('HugePages_'))) {
    return readingFor(found.meminfo, field, 'MemTotal').set(field, Number(kb));
  }

  const [, counter, count] = COUNTER.exec(row.text) ?? [];
  // Between two readings, `sleep 10` may stand without a prompt.
  if (!counter || counter === 'sleep') return undefined;
  const reading = readingFor(found.vmstat, counter, 'nr_free_pages');
  const isFromStart = reading.has('nr_free_pages') || reading.has('nr_dirty');
  reading.set(counter, Number(count));
  if (row.unfinished && isFromStart && !isWhole(reading)) reading.delete(counter);
  return reading;
}

/** Whether a vmstat reaches past the last counter that bears on reclaim. */
export function isWhole(vmstat: Reading): boolean {
  const isOld = !vmstat.has('nr_unevictable');
  return vmstat.has(isOld ? 'pgrotated' : 'unevictable_pgs_stranded');
}

/** A name seen before, or the name that a file starts with, begins a new reading. */
function readingFor(readings: Reading[], name: string, first: string): Reading {
  const last = readings.at(-1);
  if (last && name !== first && !last.has(name)) return last;
  const next: Reading = new Map();
  readings.push(next);
  return next;
}

/** Drops what only had the layout of a /proc file, and refuses a source with no other. */
function withoutStrangers(found: Found, { name }: Source, rows: Row[]): Found {
  const having = (pattern: RegExp) => (reading: Reading) =>
    [...reading.keys()].some((key) => pattern.test(key));
  const isCgroup = having(CGROUP_NAME);
  const meminfo = found.meminfo.filter(having(MEMINFO_NAME));
  const vmstat = found.vmstat
    .filter(having(VMSTAT_NAME))
    .filter((r) => !isCgroup(r));
  if (
    found.zones.length + meminfo.length + vmstat.length + found.settings.size >
    0
  ) {
    return { ...found, meminfo, vmstat };
  }
  if (!rows[0]) throw new ProcError('proc-empty', name);
  const code = found.vmstat.some(isCgroup) ? 'proc-cgroup' : 'proc-unknown';
  throw new ProcError(code, name, rows[0].line);
}
