import { findList, mappersOf } from '@reclaim-book/engine/core/inspect';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectPlayable } from '../../player/testing.ts';
import { EVENTS, PARAMS, scanSamples, tendencies } from './model.ts';
import { SAMPLES } from './samples.ts';

const given = (params) => ({ ...initialValues(PARAMS), ...params });
const demoted = (params) =>
  findList(scanSamples(given(params)).steps.at(-1).state, 'inactive')
    .pages.toSorted()
    .join(' ');
const IDLE = 'A.m/0 db/0 lib/0';

test('by default the tendency is 80, and passes 100 at priority 2', () => {
  const all = tendencies(given());
  expect(all.map((one) => one.distress)).toEqual([0, 0, 0, 0, 0, 0, 1, 3, 6, 12, 25, 50, 100]);
  expect(all[0].tendency).toBe(80);
  expect([12, 3, 2].map((priority) => demoted({ priority }))).toEqual(['db/0', 'db/0', IDLE]);
});

test('what swappiness does not mean', () => {
  expect(demoted({ swappiness: 0, priority: 0 })).toBe(IDLE);
  expect(demoted({ swappiness: 100 })).toBe(IDLE);
  expect([75, 80].map((mapped) => demoted({ mapped }))).toEqual(['db/0', IDLE]);
  expect(demoted({ mapped: 80, swap: false })).toBe('db/0 lib/0');
});

test.each([true, false])('only page 1 of each region starts in use (swap: %s)', (swap) => {
  const [{ state }] = scanSamples(given({ swap })).steps;
  const isYoung = (name) => mappersOf(state, name).some(({ pte }) => pte.young);
  expect(SAMPLES.filter(isYoung)).toEqual(['A.m/1', 'lib/1']);
  expect(findList(state, 'active').pages.slice(-5).toReversed()).toEqual(SAMPLES);
});

test('the machine has the share of mapped memory that the slider shows', () => {
  const { min, max, step } = PARAMS.mapped;
  for (let mapped = min; mapped <= max; mapped += step) {
    expect(tendencies(given({ mapped }))[0].mapped_ratio).toBe(mapped);
  }
});

test('every step is told', () => {
  const runs = [{}, { priority: 0, swap: false }].map((params) => scanSamples(given(params)));
  return expectPlayable('swap-tendency-26', { engine: 'linux-2.6.18', events: EVENTS }, runs);
});
