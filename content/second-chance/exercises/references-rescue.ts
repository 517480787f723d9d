import { FREED, placeOf, script } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { REASONS } from './_verdict-reasons.ts';

const INDEXES = [0, 1, 2, 3, 4];

export default script((random) => {
  const [promoted, kept, ...others] = random.shuffled(INDEXES);
  // One range could cover two neighbours, and beat the par.
  if (Math.abs(promoted - kept) === 1) return undefined;
  const mapping = random.pick(['shared', 'exec']);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine
        file f 5
        read f 0-4
        read f 0-4
        shrink active_file 5
        spawn A
        spawn B
        mmap A m shared f
        mmap B m ${mapping} f`,
      commands: 'shrink inactive_file 5',
      reasons: REASONS,
    },
    values: { promoted, kept, mapping: { word: mapping } },
    allow: ['load'],
    targets: {
      promoted: (state) => placeOf(state, `f/${promoted}`) === 'active_file',
      kept: (state) => placeOf(state, `f/${kept}`) === 'inactive_file',
      others: (state) => others.every((index) => placeOf(state, `f/${index}`) === FREED),
    },
    about: { promoted: `f/${promoted}`, kept: `f/${kept}` },
    solution: `
      load A m ${kept}
      load B m ${promoted}
      ${mapping === 'exec' ? '' : `load A m ${promoted}`}`,
  };
});
