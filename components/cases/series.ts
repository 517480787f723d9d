/** Turns each step's samples into its stretch of the chart. */

import { isSize, KB_PER_MB, type Figures, type Observation, type Point } from './case.ts';

/** The first step gets at most this much of the time that the others take. */
const LEAD = 1 / 5;
/** kswapd frees pages in bursts, so a rate is taken over at least this share of the run. */
const RATE_WINDOW = 1 / 16;

const lastOf = <T>(list: readonly T[]): T => list[list.length - 1];
const rounded = (value: number): number => Number(value.toFixed(2));

/** Sizes are in MiB, and counters are so many a millisecond. */
export function curvesOf(
  [first, ...rest]: readonly Figures[][],
  chart: readonly string[],
): Pick<Observation, 'time' | 'series'>[] {
  const [ready, end] = [lastOf(first).elapsed, lastOf(lastOf(rest)).elapsed];
  const start = Math.max(first[0].elapsed, ready - LEAD * (end - ready));
  const opening = first.findLastIndex(({ elapsed }) => elapsed <= start);
  const lead = [{ ...first[opening], elapsed: start }, ...first.slice(opening + 1)];

  return [lead, ...rest].map((samples) => {
    const series = chart.map((figure) => {
      const points = isSize(figure)
        ? samples.map((at): Point => [at.elapsed, (at[figure] ?? 0) / KB_PER_MB])
        : ratesOf(samples, figure, RATE_WINDOW * (end - start));
      return [figure, points.map(([x, y]) => [rounded(x - start), rounded(y)])];
    });
    return { time: rounded(lastOf(samples).elapsed - start), series: Object.fromEntries(series) };
  });
}

function ratesOf(samples: readonly Figures[], figure: string, shortest: number): Point[] {
  const last = lastOf(samples);
  const edges = [samples[0]];
  for (const sample of samples) {
    const sinceEdge = sample.elapsed - lastOf(edges).elapsed;
    if (Math.min(sinceEdge, last.elapsed - sample.elapsed) >= shortest) edges.push(sample);
  }
  return [...edges.slice(1), last].flatMap((to, index): Point[] => {
    const from = edges[index];
    const rate = (to[figure] - from[figure]) / (to.elapsed - from.elapsed);
    return Number.isFinite(rate) ? [from, to].map(({ elapsed }) => [elapsed, rate]) : [];
  });
}
