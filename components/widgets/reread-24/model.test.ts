import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { PARAMS, reread } from './model.ts';

const run = (changes) => reread({ ...initialValues(PARAMS), ...changes });

test('a file read once disturbs nothing', () => {
  expect(run()).toMatchObject({ swappedOut: 0, swappedIn: 0, ptes: 0 });
});

test('read twice, it evicts most of the busy heap in every round', () => {
  const { swappedOut, ptes, rounds } = run({ twice: true });
  expect(swappedOut).toBe(2698);
  expect(ptes).toBeGreaterThan(100_000);
  expect(Math.min(...rounds.map(({ swappedIn }) => swappedIn))).toBeGreaterThan(200);
});

test('with plain stores there are no stale copies, and the machine recovers', () => {
  const { rounds } = run({ twice: true, update: 'store' });
  expect(rounds.map(({ stale }) => stale)).toEqual(rounds.map(() => 0));
  expect(rounds[0].swappedIn).toBeGreaterThan(200);
  expect(rounds.at(-1).swappedIn).toBe(0);
});
