import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectPlayable } from '../../player/testing.ts';
import { allocation, climbed, PARAMS } from './model.ts';
import { EVENTS } from './setup.ts';

const run = (changes) => allocation({ ...initialValues(PARAMS), ...changes });

test.each([
  [{ free: 41 }, ['low', 'passed']],
  [{ free: 40 }, ['min', 'passed']],
  [{ free: 32 }, ['direct', 'passed']],
  [{ gfp: 'atomic', free: 13 }, ['min', 'passed']],
  [{ gfp: 'atomic', free: 12 }, ['direct', 'refused']],
  [{ gfp: 'nofs' }, ['direct', 'passed']],
  [{ filling: 'heap' }, ['oom', 'passed']],
  [{ filling: 'heap', gfp: 'nofs' }, ['oom', 'refused']],
  [{ free: 4 }, ['direct', 'passed']],
])('%j ends at %j', async (changes, end) => {
  expect(Object.entries(climbed(run(changes).steps)).at(-1)).toEqual(end);
  await expectPlayable('alloc-paths', { engine: 'linux-4.4', events: EVENTS }, [run(changes)]);
});

test('the passes that the lesson quotes', () => {
  const passes = run().steps.filter((step) => step.id === 'direct_pass');
  expect(passes.map(({ data }) => [data.priority, data.reclaimed])).toEqual([
    [12, 0],
    [7, 1],
    [6, 3],
    [5, 7],
    [4, 16],
    [3, 33],
  ]);
  const { state } = passes.at(-1);
  expect(state.zones[0].free).toBe(28 + 33 + 1);
  expect(state.vmstat.pgsteal_kswapd).toBe(1);
});
