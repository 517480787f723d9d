import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { ageHistory, PARAMS, withAnotherUse } from './model.ts';

const ages = (changes) =>
  ageHistory({ ...initialValues(PARAMS), ...changes }).scans.flatMap(({ age }) => age ?? []);

test('age climbs by three and falls by halves', () => {
  expect(ages({ uses: '111100000000' })).toEqual([5, 8, 11, 14, 7, 3, 1, 0]);
  expect(ages()).toEqual([5, 2, 1, 0]);
});

test('the accessed bit cannot count, but read() does', () => {
  expect(ages({ uses: '131100000000' })).toEqual(ages({ uses: '111100000000' }));
  expect(ages({ uses: '111100000000', by: 'read' })).toEqual([2, 2, 2, 2, 1, 0]);
  expect(ages({ uses: '131100000000', by: 'read' })).toEqual([2, 5, 4, 3, 1, 0]);
});

test('only the first scan must follow a use', () => {
  expect(withAnotherUse('330000000000', 0)).toBe('130000000000');
  expect(withAnotherUse('330000000000', 1)).toBe('300000000000');
  expect(PARAMS.uses.read('000000000000')).toBeUndefined();
});
