/** A run's samples as the sandbox's four charts. */

import type { Sample } from '@reclaim-book/engine/core/series';

type Point = readonly [x: number, y: number];

/** Lists differ by dash too, so two may share a colour. */
export function toneOf(list: string): string {
  if (list.endsWith('anon')) return 'anon';
  if (list.endsWith('file')) return 'file';
  return { active: 'accent', inactive_clean: 'good', unevictable: 'shmem' }[list] ?? 'warn';
}

/** `unit` is the microseconds in one unit of the time axis. */
export function pointsOf(series: Sample[], unit: number, of: (sample: Sample) => number): Point[] {
  return series.map((sample) => [sample.time / unit, of(sample)]);
}

/** Drops each sample that only repeats both its neighbours, which changes no chart. */
export function withoutRepeats(series: Sample[]): Sample[] {
  const figures = series.map((sample) => JSON.stringify({ ...sample, time: 0 }));
  return series.filter(
    (_, at) => figures[at] !== figures[at - 1] || figures[at] !== figures[at + 1],
  );
}

/** The stretches in which a sample found kswapd awake. */
export function awakeSpans(series: Sample[], unit: number): { from: number; to: number }[] {
  const spans: { from: number; to: number }[] = [];
  series.forEach(({ kswapdAwake, time }, at) => {
    if (!kswapdAwake) return;
    const to = (series[at + 1]?.time ?? time) / unit;
    if (series[at - 1]?.kswapdAwake) spans[spans.length - 1].to = to;
    else spans.push({ from: time / unit, to });
  });
  return spans;
}

/** The top of an axis on which the watermarks can be told apart. */
export function nearWatermarks(series: Sample[]): number {
  return 2 * Math.max(...series.map(({ high }) => high));
}
