import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectPlayable } from '../../player/testing.ts';
import { EVENTS, PARAMS, seriesUpTo, spans, tank } from './model.ts';

const run = (changes) => tank({ ...initialValues(PARAMS), ...changes });
const stalls = (changes) => run(changes).steps.at(-1).state.stalls;

test('kswapd wakes at low and sleeps above high, and a stall begins at min', async () => {
  const runs = [
    run(),
    run({ demand: 800 }),
    run({ demand: 1600, kswapd: 100, minFreeKbytes: 512 }),
  ];
  for (const { id, state } of runs.flatMap(({ steps }) => steps)) {
    if (id === 'kswapd_wake') expect(state.free).toBe(state.low);
    if (id === 'kswapd_sleep') expect(state.free).toBeGreaterThan(state.high);
    if (id === 'direct_begin') expect(state.free).toBe(state.min);
  }
  expect(spans(runs[0].steps, 'kswapd_wake', 'kswapd_sleep').length).toBeGreaterThan(2);
  await expectPlayable('kswapd-tank', { engine: 'linux-4.4', events: EVENTS }, runs);
});

test('the line ends at the step shown', () => {
  const race = run({ demand: 800 });
  for (const { state } of race.steps) expect(seriesUpTo(race, state).at(-1)).toBe(state);
  expect(seriesUpTo(race, race.steps.at(-1).state)).toEqual(race.series);
});

test('the experiments of the lesson', () => {
  expect(stalls()).toBe(0);
  expect(stalls({ demand: 800 })).toBeGreaterThan(0);
  expect(stalls({ demand: 800, kswapd: 1600 })).toBe(0);
  expect(stalls({ demand: 800, minFreeKbytes: 4096 })).toBeGreaterThan(0);
  expect(stalls({ demand: 800, minFreeKbytes: 4096 })).toBeLessThan(stalls({ demand: 800 }));
});
