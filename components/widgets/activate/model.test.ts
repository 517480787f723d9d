import { hasFlag, listOf } from '@reclaim-book/engine/core/inspect';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import { expectAnySettingPlayable } from '../../player/testing.ts';
import { OPTIONS, PARAMS, promotion } from './model.ts';

const run = (params) => promotion({ ...initialValues(PARAMS), ...params });
const totals = (params) => run(params).steps.at(-1).data;

test('a page is queued twice while it stays inactive, and promoted once', () => {
  const { steps } = run();
  expect(steps[3].state.pagevecs.at(-1).pages).toEqual(['f/0', 'f/0']);
  expect(listOf(steps[3].state, 'f/0')).toBe('inactive_file');
  expect(totals()).toEqual({ active: 1, pgactivate: 1 });
  expect(steps.at(-1).state.zones[0].stats).toMatchObject({
    file_recent_scanned: 2,
    file_recent_rotated: 1,
  });
});

test('the fourteenth entry drains the pagevec by itself', () => {
  const drainedBy = (pages) =>
    run({ pages, rereads: 1 }).steps.find(({ id }) => id === 'pagevec_drain').command;
  expect([drainedBy(13), drainedBy(14)]).toEqual(['drain', 'read f 0-13']);
  const { steps } = run({ pages: 14, rereads: 1 });
  expect(steps[14]).toMatchObject({ id: 'pagevec_drain', data: { outcome: 'full' } });
  expect(steps.slice(14).map(({ id }) => id)).not.toContain('mark_second');
});

test('a page in the add pagevec turns active on no list, and is not counted', () => {
  const params = { listed: false, rereads: 1 };
  const { state } = run(params).steps[1];
  expect([hasFlag(state, 'f/0', 'active'), listOf(state, 'f/0')]).toEqual([true, undefined]);
  expect(totals(params)).toEqual({ active: 1, pgactivate: 0 });
  expect(totals({ ...params, remote: true })).toEqual({ active: 0, pgactivate: 0 });
});

test('any setting can be played, and the first is the recording', async () => {
  await expectAnySettingPlayable('activate', OPTIONS, PARAMS, promotion);
});
