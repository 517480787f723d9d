// Reads the zone blocks of /proc/zoneinfo. Pastes lose their indentation, so it is the
// order of the lines that says where a block ends.

import type { Row } from './input.ts';

export type Fields = Record<string, number>;

export interface ZoneBlock {
  readonly node: number;
  /** Empty if the block's first line is missing, or cannot be read. */
  readonly name: string;
  readonly line: number;
  /** `free`, `min`, `managed` and the like, as the kernel spells them. */
  readonly sizes: Map<string, number>;
  /** The `nr_` lines, with those of `per-node stats`. */
  readonly counters: Map<string, number>;
  protection?: number[];
  indented: boolean;
  /** Past the last line that says anything of the zone as a whole. */
  complete: boolean;
  /** Among the lists of the CPUs, after which a kernel always prints `start_pfn`. */
  inPagesets: boolean;
  /** The first line that could not be read, in the block or in place of its header. */
  garbledAt?: number;
}

const HEADER = /^Node (\d{1,5}), ?zone (\w+)$/i;
const SIZE =
  /^(?:pages (free)|(boost|min|low|high|promo|scanned|spanned|present|managed|cma|active|inactive)) (\d{1,20})(?: \(.*)?$/;
const PROTECTION = /^protection: \((\d+(?:, ?\d+)*)\)$/;
/** `high:` here is the limit of a CPU's private list, not the watermark. */
const TAIL =
  /^(?:pagesets$|(?:cpu|count|high|high_min|high_max|batch|vm stats threshold|\w+_unreclaimable|\w+_priority|start_pfn|inactive_ratio|reserved_highatomic|free_highatomic): )/;
const ONLY_IN_ZONEINFO =
  /^(?:pages free \d|protection: \(|pagesets$|per-node stats$|vm stats threshold: |start_pfn: )/;
export const COUNTER = /^([a-z]\w*) (\d{1,20})$/;

function block(node: number, name: string, line: number): ZoneBlock {
  const [sizes, counters] = [new Map(), new Map()];
  const state = { indented: false, complete: false, inPagesets: false };
  return { node, name, line, sizes, counters, ...state };
}

export function openZone({ text, line }: Row): ZoneBlock | undefined {
  const [, node, name] = HEADER.exec(text) ?? [];
  return name ? block(Number(node), name, line) : undefined;
}

/** Opens a nameless block at a line that only zoneinfo has. */
export function openHeadlessZone({ text, line }: Row): ZoneBlock | undefined {
  return ONLY_IN_ZONEINFO.test(text) ? block(0, '', line) : undefined;
}

/** Whether a row was meant for a header, and has lost more than its beginning. */
export function isGarbledHeader({ text }: Row): boolean {
  const isCut = /^(?:(?:(?:o?d)?e )?\d*, )?zone \w+$/.test(text);
  return !isCut && /^Node\b|^\w+ \d+,|\bzone \S+$/i.test(text);
}

/** Takes the row into the zone, if that is where it belongs. */
export function readZoneRow(zone: ZoneBlock, row: Row): boolean {
  if (TAIL.test(row.text)) {
    zone.complete = true;
    if (row.text === 'pagesets') zone.inPagesets = true;
    if (row.text.startsWith('start_pfn:')) zone.inPagesets = false;
    return true;
  }
  if (zone.complete) return false;
  if (row.text === 'per-node stats') return zone.sizes.size === 0;

  const [, list] = PROTECTION.exec(row.text) ?? [];
  if (list) {
    zone.protection = list.split(',').map(Number);
    // Of a zone with no memory, the kernel prints no more.
    zone.complete = zone.sizes.get('present') === 0;
    return true;
  }

  const [, free, other, pages] = SIZE.exec(row.text) ?? [];
  const size = free ?? other;
  if (size) {
    // A second one belongs to the next zone, whose header is lost.
    if (zone.sizes.has(size)) return false;
    zone.indented = row.indented;
    if (!mayBeCut(zone, size, Number(pages), row))
      zone.sizes.set(size, Number(pages));
    return true;
  }

  const [, name, value] = COUNTER.exec(row.text) ?? [];
  // Where a vmstat follows a cut-off zone, it starts at the margin or repeats a name.
  if (!name || zone.counters.has(name) || (zone.indented && !row.indented))
    return false;
  if (name === 'pgpgin') return false;
  if (!row.unfinished) zone.counters.set(name, Number(value));
  return true;
}

/** A high watermark that has lost a digit would be under the low one. */
function mayBeCut(zone: ZoneBlock, size: string, pages: number, row: Row): boolean {
  return size === 'high' ? pages < (zone.sizes.get('low') ?? 0) : row.unfinished;
}

export interface ProcZone {
  readonly node: number;
  readonly name: string;
  readonly free: number;
  /** The watermarks as printed, which is with the boost added. */
  readonly min: number;
  readonly low: number;
  readonly high: number;
  readonly boost: number;
  /** `managed`, or `present` in kernels that do not print it. */
  readonly managed: number | undefined;
  readonly protection: readonly number[];
}

/** The lines that a block needs, and lacks. */
export function lackedBy({ sizes }: ZoneBlock): string[] {
  return ['free', 'min', 'low', 'high'].filter((size) => !sizes.has(size));
}

/** The zone, if the block got as far as its watermarks. */
export function zoneOf({
  node,
  name,
  sizes,
  protection = [],
}: ZoneBlock): ProcZone[] {
  const {
    free,
    min,
    low,
    high,
    boost = 0,
    present,
    managed,
  } = Object.fromEntries(sizes);
  if (name === '' || free === undefined) return [];
  if (min === undefined || low === undefined || high === undefined) return [];
  return [
    {
      node,
      name,
      free,
      min,
      low,
      high,
      boost,
      managed: managed ?? present,
      protection,
    },
  ];
}

/** Kernels list zones that have no memory too, some with a token watermark. */
export function isPopulated(zone: ProcZone): boolean {
  return (zone.managed ?? zone.free) > 0;
}
