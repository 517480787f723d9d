import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const plain = (text) => text.replaceAll('`', '').replaceAll('’', "'");
const strings = (path) =>
  Object.entries(JSON.parse(read(path))).flatMap(([key, value]) =>
    [value]
      .flatMap((one) => (typeof one === 'string' ? one : Object.values(one)))
      .map((text) => [key, text]),
  );

const catalogs = globSync('src/strings/en/{widgets,cases}/*.json');
const shared = ['player', 'widgets/reference-string'].map((name) => `src/strings/en/${name}.json`);

test.each(globSync('content/*/*.mdx', { exclude: ['content/instructors'] }))(
  'what %s tells the reader to operate is spelt as its figures spell it',
  (lesson) => {
    const text = read(lesson);
    const own = catalogs.filter((path) => {
      const id = basename(path, '.json');
      return text.includes(`/widgets/${id}/`) || text.includes(`id="${id.replace('case-', '')}"`);
    });
    const labels = [...own, ...shared].flatMap(strings).map(([, label]) => plain(label));
    const orders = /\b(?:choose|drag|lower|move|press|raise|set|(?:un)?tick) \*\*(.+?)\*\*/gi;
    const named = [...text.matchAll(orders)].map(([, name]) => plain(name));
    expect(named.filter((name) => !labels.some((label) => label.includes(name)))).toEqual([]);
    expect(text).not.toMatch(/\bclear \*\*/i);
  },
);

test('every option starts with a capital, unless it is code or a name', () => {
  const lowerCase = catalogs
    .flatMap(strings)
    .filter(([key, text]) => /^param\.\w+\.(?!value)/.test(key) && /^[a-z]/.test(text))
    .filter(([, text]) => !/^(kswapd|tmpfs|read\(\)|x\W)/.test(text));
  expect(lowerCase).toEqual([]);
});
