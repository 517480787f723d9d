import { linux24Pages } from '@reclaim-book/engine/linux-2.4/page-kernel';
import { choice, text, type ValuesOf } from '../../player/params.ts';
import { runPlan } from '../../player/run.ts';

const SCANS = 12;
const MOST_USES = 3;

export const PARAMS = {
  /** One digit for each scan: the uses since the scan before. A new page has had at least one. */
  uses: text('100000000000', SCANS, new RegExp(`^(?!0)[0-${MOST_USES}]{${SCANS}}$`)),
  by: choice('mapping', ['mapping', 'read']),
};

export interface Scan {
  readonly uses: number;
  /** The page's age just before the scan, and just after. Absent once it has been given up. */
  readonly before?: number;
  readonly age?: number;
}

const WAYS = {
  mapping: {
    setup: ['spawn A', 'mmap A heap anon 1', 'store A heap 0'],
    use: 'load A heap 0',
    scan: 'unmap A',
  },
  read: { setup: ['file f 1', 'read f 0'], use: 'read f 0', scan: 'age' },
};

/** Follows one page until a scan leaves it with age 0. */
export function ageHistory({ uses, by }: ValuesOf<typeof PARAMS>) {
  const { setup, use, scan } = WAYS[by];
  const counts = [...uses].map(Number);
  const { steps, script } = runPlan(linux24Pages, {
    setup: ['machine kernel=2.4.0 swap=1', ...setup],
    commands: counts.flatMap((count) => [...new Array<string>(count).fill(use), scan]),
    events: ['command', 'done'],
    only: ({ data }) => data.command === scan,
  });
  const ages = steps.slice(1).map(({ state }) => Object.values(state.pages)[0].age);
  const last = counts.findIndex((_, at) => ages[2 * at + 1] === 0);
  const scans = counts.map((count, at): Scan => {
    if (last >= 0 && at > last) return { uses: count };
    return { uses: count, before: ages[2 * at], age: ages[2 * at + 1] };
  });
  return { scans, script, givenUpAt: last < 0 ? undefined : last + 1 };
}

/** One more use before a scan, going round to the fewest after the most. */
export function withAnotherUse(uses: string, scan: number): string {
  const count = Number(uses[scan]) + 1;
  const fewest = scan === 0 ? 1 : 0;
  return [...uses].with(scan, String(count > MOST_USES ? fewest : count)).join('');
}
