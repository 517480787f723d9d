import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectPlayable } from '../../player/testing.ts';
import { isRecorded } from '../../player/recorded.ts';
import { runPlan } from '../../player/run.ts';
import { readRecording } from '../../../src/course/recordings.ts';
import { lossesOf, PARAMS, PLAYS, passes } from './model.ts';

const run = (params) => passes({ ...initialValues(PARAMS), ...params });
const ends = (params) =>
  run(params)
    .steps.filter(({ id }) => id === 'done')
    .map(({ data }) => data);

test('a real kernel swapped in the second pass, with 32 cache pages left', async () => {
  expect(ends({}).slice(0, 2)).toMatchObject([{ swapped: 0 }, { swapped: 1, left: 32 }]);
  const { transcript } = await readRecording(PLAYS.recording);
  expect(isRecorded(run({}).script, transcript)).toBe(true);
});

test('with memory nearly exhausted, even swappiness 0 takes only the heap', () => {
  const params = { twice: 20, swappiness: 0, exhausted: true };
  expect(ends(params).map(({ swapped, dropped }) => [swapped > 0, dropped])).toEqual(
    Array(3).fill([true, 0]),
  );

  // The sandbox runs the same script on the whole machine.
  const [machine, ...commands] = run(params).script.split('\n');
  const { steps } = runPlan(linux44, { setup: [machine], commands, events: ['done'] });
  expect(ends(params).at(-1)).toMatchObject(lossesOf(steps.at(-1).state));
});

test.each([
  [{ twice: 20 }, [false, false, true]],
  [{ twice: 20, swappiness: 100 }, [false, false, true]],
  [{ twice: 0 }, [false, false, true]],
  [{ swappiness: 0 }, [false, false, false]],
  [{ swap: false }, [false, false, false]],
  [{ exhausted: true }, [true, true, true]],
  [{ exhausted: true, swap: false }, [false, false, false]],
])('%j has swapped after the passes %j', async (params, swapped) => {
  expect(ends(params).map((data) => data.swapped > 0)).toEqual(swapped);
  await expectPlayable('cache-first', PLAYS, [run(params), run({})]);
});
