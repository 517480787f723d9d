import { findList } from '@reclaim-book/engine/core/inspect';
import { zoneInactiveRatio } from '@reclaim-book/engine/linux-4.4/watermarks';
import { Zone } from '@reclaim-book/engine/linux-4.4/zone';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectAnySettingPlayable } from '../../player/testing.ts';
import { OPTIONS, PARAMS, threePasses } from './model.ts';

const run = (params) => threePasses({ ...initialValues(PARAMS), ...params });
const first = (params) => run(params).steps[0].pass;

test('the first pass weighs 60 against 326', () => {
  const pass = first();
  expect(pass).toMatchObject({
    fractions: { anon: 60, file: 326, whole: 387 },
    recent: { anon: { scanned: 28, rotated: 28 }, file: { scanned: 34, rotated: 14 } },
    targets: { active_file: 5 },
  });
  expect(findList(pass.before, 'active_file').pages).toHaveLength(28);
  expect([pass.targets.inactive_file, run().steps[4].data.freed]).toEqual([2, 2]);
});

test('swappiness 100 does not level the balance', () => {
  expect(first({ swappiness: 100 }).fractions).toMatchObject({ anon: 100, file: 233 });
});

test('experience moves the weights', () => {
  expect(first({ streamed: 128 }).fractions.file).toBe(1521);
  expect(first({ swapped: 64 }).fractions.anon).toBe(101);
});

test('each of the four rules can be reached', () => {
  expect(first({ swap: false }).rule).toBe('no_swap');
  expect(run().steps[9].pass.rule).toBe('last_try');
  expect(run({ swappiness: 0 }).steps[9].pass).toMatchObject({ priority: 0, rule: 'idle_cache' });

  const tight = run({ swappiness: 0, tight: true }).steps[3];
  expect(tight.data).toMatchObject({ outcome: 'tiny_cache', written: 6, freed: 0 });

  const passes = run({ swappiness: 100, reread: 20 }).steps.filter(({ id }) => id === 'done');
  expect(passes.slice(0, 2).map(({ data }) => [data.outcome, data.written])).toEqual([
    ['idle_cache', 0],
    ['idle_cache', 0],
  ]);
});

test('the picture shows the targets that the run then uses', () => {
  const { steps } = run({ swappiness: 100, swapped: 32 });
  const targets = steps.filter(({ id }) => id === 'scan_targets');
  expect(targets.map(({ pass }) => pass.targets.inactive_anon + pass.targets.active_anon)).toEqual(
    targets.map(({ data }) => data.anon),
  );
});

test('inactive_ratio is as the lesson’s table has it', () => {
  const ratio = (gib) => zoneInactiveRatio(new Zone('Normal', 0, gib * 2 ** 18));
  expect([0.5, 1, 10, 100].map(ratio)).toEqual([1, 3, 10, 31]);
});

test('any setting can be played, and the first is the recording', async () => {
  await expectAnySettingPlayable('scan-balance', OPTIONS, PARAMS, threePasses);
});
