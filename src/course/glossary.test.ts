import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findEntry, firstLessons, readGlossary } from './glossary.ts';

function book(changes = {}) {
  const content = mkdtempSync(join(tmpdir(), 'reclaim-glossary-'));
  onTestFinished(() => rmSync(content, { recursive: true }));
  const files = {
    '_glossary.json': { dirty: 'Changed.', dentry: { text: 'A name.', also: ['dcache entry'] } },
    'old/_chapter.json': { number: 1, title: 'Old', kernel: '2.4.0', lessons: ['a'] },
    'old/_glossary.json': { kswapd: 'Each second.' },
    'old/a.mdx': '<Term>kswapd</Term> and <Term of="dentry">def</Term>',
    'new/_chapter.json': { number: 2, title: 'New', kernel: '4.4', lessons: ['b'] },
    'new/_glossary.json': {
      kswapd: 'On demand.',
      Dirty: { text: 'A size.', proc: 'meminfo', see: 'kswapd' },
      Cached: { text: 'A size.', proc: 'meminfo', see: 'old/a' },
    },
    'new/b.mdx': '<Term def>\nKswapd</Term>',
    'de/_glossary.json': { dirty: 'Geändert.' },
    ...changes,
  };
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(content, name)), { recursive: true });
    writeFileSync(join(content, name), typeof data === 'string' ? data : JSON.stringify(data));
  }
  return content;
}

test('chapters that define one term share its entry, and a translation replaces its text', () => {
  const entries = readGlossary('de', book());
  expect(findEntry(entries, 'kswapd')?.meanings).toEqual([
    { text: 'Each second.', kernel: '2.4.0' },
    { text: 'On demand.', kernel: '4.4' },
  ]);
  expect(findEntry(entries, 'dirty')?.meanings[0].text).toBe('Geändert.');
});

test.each([
  ['Dentries', 'dentry'],
  ['dcache\n  entry', 'dentry'],
  ['Dirty', 'dirty'],
  ['<code dir="auto">Dirty</code>', 'meminfo-dirty'],
  ['`kswapd`', 'kswapd'],
  ['nonesuch', undefined],
])('%j finds %s', (words, id) => {
  expect(findEntry(readGlossary('en', book()), words)?.id).toBe(id);
});

test('an entry leads to where it is explained, or else to where it is first used', () => {
  const content = book();
  expect(Object.fromEntries(firstLessons(readGlossary('en', content), content))).toEqual({
    dentry: { lesson: 'old/a' },
    kswapd: { lesson: 'new/b', anchor: 'term-kswapd' },
    'meminfo-cached': { lesson: 'old/a' },
    'meminfo-dirty': { lesson: 'new/b', anchor: 'term-kswapd' },
  });
});

test('every field of /proc leads to a lesson, and no name to two entries', () => {
  const entries = readGlossary();
  const lessons = firstLessons(entries);
  const fields = entries.filter(({ proc }) => proc);
  expect(fields.length).toBeGreaterThan(50);
  expect(fields.filter(({ id }) => !lessons.has(id))).toEqual([]);
  const names = entries.flatMap(({ name, also, proc }) => (proc ? [] : [name, ...also]));
  expect(names.filter((name, at) => names.indexOf(name) < at)).toEqual([]);
});

test('a malformed entry names its file, and a dangling reference its term', () => {
  expect(() => readGlossary('en', book({ 'old/_glossary.json': { x: {} } }))).toThrow('old');
  const content = book({ 'old/_glossary.json': { x: { text: 'X.', see: 'y' } } });
  expect(() => firstLessons(readGlossary('en', content), content)).toThrow('unknown term "y"');
});
