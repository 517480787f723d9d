// A finding is a code and its numbers. The `proc` string catalog puts it into words.

export type Severity = 'problem' | 'warning' | 'note' | 'ok';
export type Topic = 'input' | 'zones' | 'memory' | 'activity';

const WATERMARKS = 'watermarks/watermarks/';
const REFAULTS = 'second-chance/use-once/#by-how-much-did-it-miss';
const SWAP = 'field/questions-swap/#';
const CACHE = 'field/questions-cache/#';
const SYMPTOMS = 'field/symptoms/#';
const KILLS = 'field/out-of-memory/#';
const AFTER = 'field/after-4-4/#';

/** For each code: its topic, how much it matters, and the lesson that explains it. */
export const FINDINGS = {
  'zone-nameless': ['input', 'problem'],
  'zone-garbled': ['input', 'problem'],
  'line-garbled': ['input', 'problem'],
  'line-damaged': ['input', 'warning'],
  'zone-cut': ['input', 'warning'],
  'zoneinfo-headless': ['input', 'warning'],
  'zones-missing': ['input', 'warning'],
  'meminfo-cut': ['input', 'warning'],
  'vmstat-partial': ['input', 'warning'],
  'vmstat-cut': ['input', 'warning'],
  'totals-disagree': ['input', 'warning'],
  'readings-unrelated': ['input', 'warning'],
  'readings-reversed': ['input', 'note'],
  'readings-identical': ['input', 'note'],
  'file-repeated': ['input', 'note'],
  'file-absent': ['input', 'note'],
  'page-size-assumed': ['input', 'note'],
  'total-unknown': ['input', 'note'],
  'page-size-large': ['input', 'note'],

  'zone-below-min': ['zones', 'problem', WATERMARKS],
  'zone-below-low': ['zones', 'warning', WATERMARKS],
  'zone-full': ['zones', 'note', WATERMARKS],
  'zone-below-high': ['zones', 'note', WATERMARKS],
  'zones-above-high': ['zones', 'ok', WATERMARKS],
  'zone-boosted': ['zones', 'note', `${AFTER}watermarks`],
  'reserve-large': ['zones', 'warning', `${KILLS}min-free-kbytes`],
  'reserve-estimated': ['zones', 'note', WATERMARKS],
  'gaps-scaled': ['zones', 'note', `${AFTER}watermarks`],
  'gaps-usual': ['zones', 'note', `${AFTER}watermarks`],
  'formula-agrees': ['zones', 'ok', `${AFTER}watermarks`],
  'formula-differs': ['zones', 'note', `${AFTER}watermarks`],

  'available-low': ['memory', 'problem', `${SYMPTOMS}freeze`],
  'lowmem-short': ['memory', 'warning', `${KILLS}min-free-kbytes`],
  'swap-nearly-full': ['memory', 'warning', `${KILLS}kill`],
  'shmem-large': ['memory', 'warning', `${CACHE}tmpfs`],
  'dirty-large': ['memory', 'warning', `${SYMPTOMS}pauses`],
  'slab-pinned': ['memory', 'warning', `${KILLS}kill`],
  'slab-large': ['memory', 'note', `${CACHE}dentries`],
  'locked-large': ['memory', 'note', `${KILLS}kill`],
  'hugetlb-large': ['memory', 'note'],
  'unaccounted-large': ['memory', 'note'],
  'active-file-large': ['memory', 'note', `${CACHE}active-file`],
  'swap-beside-free': ['memory', 'note', `${SWAP}swap-in-use`],
  'swap-cached': ['memory', 'note', `${SWAP}swap-cached`],
  'no-swap': ['memory', 'note', `${SWAP}kswapd-busy`],
  'cache-is-available': ['memory', 'ok', `${CACHE}drop-caches`],
  'available-ample': ['memory', 'ok'],

  'oom-kills': ['activity', 'problem', `${KILLS}oom-victim`],
  'reclaim-struggles': ['activity', 'warning', `${SWAP}kswapd-busy`],
  'direct-reclaim-heavy': ['activity', 'warning', `${SYMPTOMS}pauses`],
  'refaults-heavy': ['activity', 'warning', `${SYMPTOMS}freeze`],
  'direct-reclaim': ['activity', 'note', `${SYMPTOMS}pauses`],
  'cgroup-reclaim': ['activity', 'note', `${AFTER}memory-cgroups`],
  'refaults-unscanned': ['activity', 'note', REFAULTS],
  swapping: ['activity', 'note', `${SWAP}swappiness`],
  'caches-dropped': ['activity', 'note', `${CACHE}drop-caches`],
  'compaction-stalls': ['activity', 'note', `${KILLS}failed-allocation`],
  'reclaim-easy': ['activity', 'ok', WATERMARKS],
  'no-reclaim': ['activity', 'ok', WATERMARKS],
} as const satisfies Record<string, readonly [Topic, Severity, string?]>;

export type FindingCode = keyof typeof FINDINGS;

/** A value whose name ends in `Kb` is a size. */
export type FindingValues = Readonly<Record<string, string | number>>;

export interface Finding {
  readonly code: FindingCode;
  readonly topic: Topic;
  readonly severity: Severity;
  readonly values: FindingValues;
  /** A lesson's address within the book. */
  readonly lesson?: string;
}

export function finding(code: FindingCode, values: FindingValues = {}): Finding {
  const [topic, severity, lesson]: readonly [Topic, Severity, string?] =
    FINDINGS[code];
  return { code, topic, severity, values, lesson };
}

/** Whether it is about a garbled line. Its values then have a `source` and a `line`. */
export function isFault({ topic, severity }: Finding): boolean {
  return topic === 'input' && severity === 'problem';
}

/** The finding if the test holds, for spreading into a list. */
export function when(
  test: boolean,
  code: FindingCode,
  values?: FindingValues,
): Finding[] {
  return test ? [finding(code, values)] : [];
}

export function percent(part: number, whole: number): number {
  return whole > 0 ? Math.round((100 * part) / whole) : 0;
}
