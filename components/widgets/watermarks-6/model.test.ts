import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { expect, test } from 'vitest';
import { watchPlan } from '../../player/watch.ts';
import { bothEras, scriptOf } from './model.ts';

const headroom = (gigabytes, factor = 10) =>
  bothEras({ gigabytes, factor }).map(({ milliseconds }) => Math.round(milliseconds));

test('the figures that the lesson quotes', () => {
  expect(headroom(256)).toEqual([16, 256]);
  expect(headroom(1024)).toEqual([16, 1024]);
  expect(headroom(1)).toEqual([1, 1]);
});

test('the scale factor widens the gaps and leaves min alone', () => {
  const [usual, wide] = [10, 100].map((factor) => bothEras({ gigabytes: 16, factor })[1]);
  expect(wide.min).toBe(usual.min);
  expect(wide.milliseconds / usual.milliseconds).toBeCloseTo(10, 2);
});

test.each([1, 256])(
  'the sandbox has the marks and the head start of 4.4 with %i GiB',
  (gigabytes) => {
    const [{ min, low, high, milliseconds }] = bothEras({ gigabytes, factor: 10 });
    const setup = scriptOf({ min, low, high }).split('\n');
    const plan = { commands: setup.splice(-1), setup, events: ['direct_begin'] };
    const [start, stall] = watchPlan(linux44, plan, ({ clock, topZone }) => {
      return { time: clock.now / 1000, ...topZone.watermarks };
    }).steps.map(({ state }) => state);
    expect(start).toMatchObject({ min, low, high });
    expect((stall.time - start.time) / milliseconds).toBeCloseTo(1.1, 0.7);
  },
);
