// Joins what the sources held into one picture of a machine, and says what is missing.

import { finding, isFault, when, type Finding } from './finding.ts';
import { PROC_LIMITS, ProcError, type Source } from './input.ts';
import { isWhole, scanSource, type Found, type Reading } from './scan.ts';
import {
  lackedBy,
  zoneOf,
  type Fields,
  type ProcZone,
  type ZoneBlock,
} from './zoneinfo.ts';

export interface Dump {
  readonly zones: ProcZone[];
  /** No zone was lost to a cut, so sums over them describe the machine. */
  readonly allZones: boolean;
  /** zoneinfo's counters, summed over zones and nodes. */
  readonly zoneCounters: Fields;
  readonly meminfo: Fields;
  /** Every reading, in the order given. */
  readonly vmstats: Fields[];
  readonly settings: Fields;
  readonly findings: Finding[];
}

const MOST_DAMAGED_LINES = 3;

export function readDump(sources: readonly Source[]): Dump {
  let length = 0;
  for (const { name, text } of sources) {
    length += text.length;
    if (length > PROC_LIMITS.length)
      throw new ProcError('proc-too-long', name, 1, { limit: PROC_LIMITS.length });
  }
  const found = sources.map(scanSource);
  const everyBlock = found.flatMap(({ zones }) => zones);
  const blocks = [
    ...new Map(
      everyBlock.map((z) => [z.name ? `${z.node} ${z.name}` : z, z]),
    ).values(),
  ];
  const meminfos = joinPieces(found.flatMap(({ meminfo }) => meminfo));
  const vmstats = joinPieces(found.flatMap(({ vmstat }) => vmstat));
  if (blocks.length + meminfos.length + vmstats.length === 0)
    throw new ProcError('proc-unknown', sources[0]?.name ?? '');

  const gaps = zoneGaps(blocks);
  const allZones =
    blocks.length > 0 && gaps.length === 0 && !blocks.some(isGarbled);
  const absent = Object.entries({
    zoneinfo: blocks,
    meminfo: meminfos,
    vmstat: vmstats,
  })
    .filter(([, readings]) => readings.length === 0)
    .map(([file]) => finding('file-absent', { file }));
  return {
    zones: blocks.flatMap(zoneOf),
    allZones,
    zoneCounters: allZones ? sumCounters(blocks) : {},
    meminfo: Object.fromEntries(meminfos.at(-1) ?? []),
    vmstats: vmstats.map((reading) => Object.fromEntries(reading)),
    settings: Object.fromEntries(found.flatMap(({ settings }) => [...settings])),
    findings: [
      ...found.flatMap(damage),
      ...gaps,
      ...meminfos.slice(-1).flatMap(meminfoGaps),
      ...vmstats.flatMap(vmstatGaps).slice(0, 1),
      ...when(everyBlock.length > blocks.length, 'file-repeated', {
        file: 'zoneinfo',
      }),
      ...when(meminfos.length > 1, 'file-repeated', { file: 'meminfo' }),
      ...absent,
    ],
  };
}

/** Readings with few names in common are pieces of one, as from two runs of grep. */
function joinPieces(readings: Reading[]): Reading[] {
  const joined: Reading[] = [];
  for (const reading of readings) {
    const last = joined.at(-1);
    const shared = [...reading.keys()].filter((name) => last?.has(name)).length;
    if (!last || 2 * shared >= Math.min(last.size, reading.size))
      joined.push(reading);
    else for (const [name, value] of reading) last.set(name, value);
  }
  return joined;
}

function sumCounters(blocks: ZoneBlock[]): Fields {
  const totals = new Map<string, number>();
  for (const [name, value] of blocks.flatMap(({ counters }) => [...counters]))
    totals.set(name, (totals.get(name) ?? 0) + value);
  return Object.fromEntries(totals);
}

/** Where the text goes on and yet cannot be read, it is garbled rather than cut. */
function damage({ source, zones, damaged }: Found): Finding[] {
  const at = (line: number) => ({ source, line: String(line) });
  const lostZones = zones.filter(isGarbled).map((block) => {
    const place = at(block.garbledAt ?? block.line);
    if (block.name === '') return finding('zone-nameless', place);
    const names = lackedBy(block).join(', ');
    return finding('zone-garbled', {
      ...place,
      node: String(block.node),
      zone: block.name,
      names,
    });
  });
  const lines = [...damaged].map(([line, code]) => finding(code, at(line)));
  return [...lostZones, ...lines]
    .sort((a, b) => Number(isFault(b)) - Number(isFault(a)))
    .slice(0, MOST_DAMAGED_LINES);
}

function isGarbled(block: ZoneBlock): boolean {
  if (block.name === '') return block.garbledAt !== undefined;
  return block.complete && lackedBy(block).length > 0;
}

function zoneGaps(blocks: ZoneBlock[]): Finding[] {
  return blocks.flatMap((block, at) => {
    const place = { node: String(block.node), zone: block.name };
    if (isGarbled(block)) return [];
    if (block.name === '') return [finding('zoneinfo-headless')];
    const next = blocks[at + 1];
    if (!block.complete || (block.inPagesets && !next))
      return [finding('zone-cut', place)];
    // A zone protects itself only from requests that could have used a higher one.
    const isLast = next?.name !== '' && next?.node !== block.node;
    const hasHigher = block.protection?.some((pages) => pages > 0) ?? false;
    return when(isLast && hasHigher, 'zones-missing', place);
  });
}

function meminfoGaps(meminfo: Reading): Finding[] {
  const always = [
    'MemTotal',
    'MemFree',
    'Buffers',
    'Cached',
    'SwapTotal',
    'SwapFree',
  ];
  const isRecent = meminfo.has('Active(anon)') || meminfo.has('AnonPages');
  const recent = isRecent
    ? ['AnonPages', 'Slab', 'PageTables', 'Committed_AS']
    : [];
  const hugetlb = meminfo.has('HugePages_Total') ? ['Hugepagesize'] : [];
  const missing = [...always, ...recent, ...hugetlb].filter(
    (name) => !meminfo.has(name),
  );
  return when(missing.length > 0, 'meminfo-cut', { names: missing.join(', ') });
}

function vmstatGaps(vmstat: Reading): Finding[] {
  const names = [...vmstat.keys()];
  const needed = [
    'nr_dirty',
    'pswpin',
    'pgmajfault',
    'pgscan',
    'pgsteal',
    'allocstall',
  ];
  const missing = needed.filter(
    (start) => !names.some((name) => name.startsWith(start)),
  );
  if (missing.length > 0)
    return [finding('vmstat-partial', { names: missing.join(', ') })];
  return when(!isWhole(vmstat), 'vmstat-cut', { last: names.at(-1) ?? '' });
}
