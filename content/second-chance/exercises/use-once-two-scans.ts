import { arrange, FREED } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { REASONS } from './_verdict-reasons.ts';

/** Loads before the first scan, and between the two. */
const HISTORIES = [
  [1, 0],
  [3, 0],
  [1, 1],
  [0, 1],
  [0, 2],
];

export default arrange((random) => {
  const histories = random.shuffled(HISTORIES).slice(0, 4);
  const loads = (period: number): string =>
    histories.map((counts, index) => `load A m ${index}\n`.repeat(counts[period])).join('');
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine
        file f 4
        spawn A
        mmap A m shared f`,
      commands: `
        ${loads(0)}
        shrink inactive_file 4
        ${loads(1)}
        shrink inactive_file 4`,
      reasons: REASONS,
    },
    pages: histories.map((_, index) => `f/${index}`),
    places: ['active_file', 'inactive_file', FREED],
  };
});
