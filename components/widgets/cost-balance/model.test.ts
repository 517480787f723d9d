import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { expect, test } from 'vitest';
import { runPlan } from '../../player/run.ts';
import { anonShare, scriptOf } from './model.ts';

test.each([
  [60, 500, 500, 30],
  [60, 0, 500, 46],
  [60, 500, 0, 18],
  [100, 500, 500, 50],
  [100, 0, 1000, 67],
  [100, 1000, 0, 33],
  [0, 0, 1000, 0],
  [200, 1000, 0, 100],
])('swappiness %i with costs %i and %i gives %i%%', (swappiness, anon, file, share) => {
  expect(anonShare({ swappiness, anon, file })).toBe(share);
});

test.each([
  [0, 0],
  [60, 20],
  [200, 37],
])(
  'in the sandbox, swappiness %i gives anonymous pages %i per cent of 4.4’s scanning',
  (swappiness, share) => {
    const setup = scriptOf(swappiness).split('\n');
    const { steps } = runPlan(linux44, {
      commands: setup.splice(-1),
      setup,
      events: ['scan_weights'],
    });
    const { anon, file } = steps[1].data;
    expect(Math.round((100 * anon) / (anon + file))).toBe(share);
  },
);
