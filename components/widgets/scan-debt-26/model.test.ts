import { listen } from '@reclaim-book/engine/core/trace';
import { linux26 } from '@reclaim-book/engine/linux-2.6.18/kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { expect, test } from 'vitest';
import { debts, scriptOf } from './model.ts';

test('a list of 1,000 pages is first due at priority 6, for 33', () => {
  const rows = debts({ length: 1000, carried: 0 }).slice(0, 7);
  expect(rows.map((row) => row.share)).toEqual([1, 1, 1, 2, 4, 8, 16]);
  expect(rows.filter((row) => row.scanned)).toMatchObject([{ priority: 6, scanned: 33 }]);
});

test('a long list is due at once, and a very short one only with an old debt', () => {
  expect(debts({ length: 300_000, carried: 0 })[0].scanned).toBe(74);
  expect(debts({ length: 10, carried: 0 }).some((row) => row.scanned)).toBe(false);
  expect(debts({ length: 10, carried: 31 })[0].scanned).toBe(32);
});

test.each([
  { length: 10, carried: 0 },
  { length: 1000, carried: 0 },
  { length: 3000, carried: 31 },
])('the sandbox’s scenario owes and scans what the table shows: %o', (params) => {
  const heard = [];
  const machine = listen(
    (id, data) => id === 'scan_due' && data.list === 'active' && heard.push(data),
    () => runScenario(parseScenario(scriptOf(params), [linux26])),
  );
  const rows = debts(params);
  expect(heard.slice(-rows.length)).toMatchObject(
    rows.map(({ carried, share }) => ({ share, owed: carried + share })),
  );
  expect(machine.vmstat.pgrefill).toBe(rows.reduce((sum, { scanned }) => sum + scanned, 0));
});
