/** A step of a case is thousands of events, so its listing says how often each line ran. */

import type { Listing } from '../../src/listings/render.ts';

/** How often each tracepoint fired, by its id and by `id.outcome`. */
export type Counts = Readonly<Record<string, number>>;

export interface Profile {
  /** Each line with a tracepoint has its count in `data-ran`. */
  readonly listing: Listing;
  /** The tracepoint that matters in this step, and its line's count. */
  readonly lit?: string;
  readonly count?: number;
}

const LINE = '<span class="line"';

/** A function's name has capitals, and a tracepoint's has none. */
export const isFunction = (name: string): boolean => /[A-Z]/.test(name);

/** Shows the first of `wanted` that ran, or else the last. */
export function profileOf(
  listings: readonly Listing[],
  wanted: readonly string[],
  counts: Counts,
  format: (count: number) => string,
): Profile {
  const chosen = wanted.find((name) => counts[name] > 0) ?? wanted[wanted.length - 1];
  const listing = listings.find(({ name, tracepoints }) => [name, ...tracepoints].includes(chosen));
  if (!listing) throw new Error(`No listing has "${chosen}"`);
  if (isFunction(chosen)) return { listing };

  const { tracepoints } = listing;
  const branchesOf = (id: string): string[] =>
    tracepoints.filter((one) => one.startsWith(`${id}.`));
  const lines = listing.html.split(LINE);
  // A test and its return light together. It is the return that ran so many times.
  const lineOf = (id: string): number =>
    lines.findLastIndex((line) => /data-tp="(.*?)"/.exec(line)?.[1].split(' ').includes(id));
  const ran: number[] = [];
  for (const id of tracepoints.filter((one) => branchesOf(one).length === 0)) {
    ran[lineOf(id)] = (ran[lineOf(id)] ?? 0) + (counts[id] ?? 0);
  }
  const html = lines
    .map((line, at) => (at in ran ? ` data-ran="${format(ran[at])}"${line}` : line))
    .join(LINE);
  const [lit = chosen] = branchesOf(chosen)
    .filter((id) => counts[id] > 0)
    .sort((a, b) => counts[b] - counts[a]);
  return { listing: { ...listing, html }, lit, count: ran[lineOf(lit)] };
}
