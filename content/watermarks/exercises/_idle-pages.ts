/** Sets up idle pages of the four sorts, all on their inactive lists. */

const SORTS = ['clean', 'dirty', 'heap', 'tmp'] as const;
export type Counts = Record<(typeof SORTS)[number], number>;

export function idlePages(counts: Counts, slots: number): string {
  const range = (sort: keyof Counts): string => `0-${counts[sort] - 1}`;
  const recipes = {
    clean: `file song ${counts.clean}\nread song ${range('clean')}`,
    dirty: `file notes ${counts.dirty}\nwrite notes ${range('dirty')}`,
    heap: `spawn A\nmmap A heap anon ${counts.heap}\nstore A heap ${range('heap')}\nshrink active_anon 9`,
    tmp: `shm tmp ${counts.tmp}\nwrite tmp ${range('tmp')}`,
  };
  const used = SORTS.filter((sort) => counts[sort] > 0).map((sort) => recipes[sort]);
  return [`machine swap=${slots}`, ...used, 'drain'].join('\n');
}

export const SCAN = 'shrink inactive_file 9\nshrink inactive_anon 9';
