import { readFileSync } from 'node:fs';
import { FINDINGS } from '@reclaim-book/engine/proc/finding';
import { expect, test } from 'vitest';
import { examples } from './examples.ts';
import { freshName, gaugeShare, readSources } from './model.ts';

const texts = examples();
const reportOn = (example) => readSources([{ name: 'f', text: texts[example] }]).report;
const concerns = (example) =>
  reportOn(example)
    .findings.filter(({ severity }) => severity === 'problem' || severity === 'warning')
    .map(({ code }) => code);

test('each example shows what the lesson says of it', () => {
  expect(concerns('files')).toEqual([]);
  const [files, shared] = [reportOn('files').meminfo, reportOn('shared').meminfo];
  expect(files.MemFree).toBeLessThan(shared.MemFree);
  expect(Math.min(files.Cached, shared.Cached)).toBeGreaterThan(files.MemTotal / 2);
  expect(concerns('shared')).toEqual(['available-low', 'shmem-large']);
  expect(concerns('struggling')).toEqual(
    expect.arrayContaining(['direct-reclaim-heavy', 'refaults-heavy']),
  );
  const { change, findings } = reportOn('struggling');
  expect(change).toBeDefined();
  expect(findings.map(({ code }) => code)).not.toContain('reclaim-easy');
});

test('a stray file is named, and the others are still read', () => {
  const { report, refusals } = readSources([
    { name: 'notes', text: 'Dear diary' },
    { name: 'dump', text: texts.files },
  ]);
  expect([report.zones.length, refusals.map(({ source }) => source)]).toEqual([2, ['notes']]);
  expect(freshName('vmstat', ['vmstat', '2/vmstat'])).toBe('3/vmstat');
});

test.each([
  [0, 0],
  [8, 1 / 6],
  [9, 2 / 6],
  [12, 5 / 6],
  [900, 1],
])('%i free pages fill a gauge up to the right mark', (free, share) => {
  expect(gaugeShare({ free, min: 8, low: 10, high: 12 })).toBeCloseTo(share);
});

test('every finding leads to a place that exists', () => {
  for (const [, , lesson] of Object.values(FINDINGS)) {
    if (!lesson) continue;
    const [page, anchor] = lesson.split(/\/#|\/$/);
    const text = readFileSync(`content/${page}.mdx`, 'utf8');
    const headings = [...text.matchAll(/^## (.*)|<span id="(.*?)"/gm)].map(([, title, id]) =>
      (id ?? title).toLowerCase().replaceAll(' ', '-').replace('?', ''),
    );
    if (anchor) expect(headings, lesson).toContain(anchor);
  }
});
