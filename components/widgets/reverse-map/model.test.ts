import { KERNELS, parseScenario } from '@reclaim-book/engine';
import { LongTimeline } from '@reclaim-book/engine/scenario/long-timeline';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectPlayable } from '../../player/testing.ts';
import { FAMILY, PARAMS, PLAYS, visitsOf, walk } from './model.ts';

const run = (params) => walk({ ...initialValues(PARAMS), ...params });

test.each([
  [{}, { A: 'old', B: 'miss', C: 'miss', D: 'young' }, 1],
  [{ owner: 'B' }, { B: 'young', C: 'young' }, 2],
  [{ D: 'store' }, { A: 'old' }, 0],
  [{ kind: 'file' }, { A: 'old', B: 'young', C: 'young', D: 'young' }, 3],
  [{ kind: 'file', B: 'idle', C: 'load' }, { A: 'old', B: 'miss', C: 'young', D: 'young' }, 2],
  [{ walk: 'unmap' }, { A: 'unmapped', B: 'miss', C: 'miss', D: 'unmapped' }, 2],
])('%j finds %j and counts %d', (params, visits, count) => {
  const { steps } = run(params);
  expect(visitsOf(steps)).toEqual(visits);
  expect(steps.at(-1).data.count).toBe(count);
});

test('each anon_vma lists its owner and its descendants, and a file lists everyone', () => {
  const hubs = (kind) => run({ kind }).hubs.map(({ members }) => members.join(''));
  expect([hubs('anon'), hubs('file')]).toEqual([['ABCD', 'BC', 'C', 'D'], ['ADBC']]);
});

test("a fork does not copy a shared file's ptes", () => {
  const [{ state }] = run({ kind: 'file', C: 'idle' }).steps;
  expect(state.processes[2].regions[0].ptes).toEqual([{ kind: 'none' }]);
});

const runs = Object.entries(PARAMS)
  .reduce(
    (all, [name, { options }]) =>
      all.flatMap((one) => options.map((value) => ({ ...one, [name]: value }))),
    [{}],
  )
  .map(walk);

test('in every history, the sandbox opens at the visit on the screen', () => {
  for (const { script, steps } of runs) {
    const timeline = new LongTimeline(parseScenario(script, KERNELS)).record();
    for (const { id, data, step } of steps.slice(1, -1)) {
      const { page, process } = data;
      expect(timeline.seek('step', step, () => {})).toMatchObject({ id, data: { page, process } });
    }
  }
});

test('every history can be played, and the page always has one hub', async () => {
  for (const { hubs, steps } of runs) {
    expect(hubs.filter(({ chosen }) => chosen)).toHaveLength(1);
    expect(steps[0].state.processes.map(({ name }) => name)).toEqual(FAMILY);
  }
  // The figure draws no list, and the sandbox has taken the page off its own for the walk.
  const withoutScripts = runs.map(({ steps }) => ({ steps }));
  await expectPlayable('reverse-map', PLAYS, withoutScripts);
});
