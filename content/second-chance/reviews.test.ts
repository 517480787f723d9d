import { expect, test } from 'vitest';
import rescue from './exercises/references-rescue.ts';
import twoScans from './exercises/use-once-two-scans.ts';

const opening = ({ steps, at }) => steps[at];

test.each([1, 2, 3, 4])('a missed goal is reviewed at its own page, seed %d', (seed) => {
  const { question, review } = rescue.pose(seed);
  const { promoted, kept } = question.values;
  expect(opening(review({ script: `load A m ${kept}` }))).toMatchObject({
    id: 'check_idle',
    data: { page: `f/${promoted}` },
  });
});

test.each([1, 2, 3, 4])('a page wrongly called freed is reviewed at a verdict, seed %d', (seed) => {
  const { question, review } = twoScans.pose(seed);
  const answer = { active_file: '', inactive_file: '', freed: question.pages.join(' ') };
  expect(opening(review(answer)).id).toMatch(/^(check_|keep)/);
});
