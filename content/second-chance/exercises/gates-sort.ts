import { arrange, FREED } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { REASONS } from './_verdict-reasons.ts';

const STORIES = [
  ['read f'],
  ['write f'],
  ['load A m'],
  ['store A m'],
  ['read f', 'load A m'],
  ['write f', 'load A m'],
];

export default arrange((random) => {
  const stories = random.shuffled(STORIES).slice(0, 4);
  const flush = random.pick(['', 'flush f', 'flush f\nio']);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine
        file f 4
        spawn A
        mmap A m shared f
        ${stories.flatMap((story, index) => story.map((verb) => `${verb} ${index}`)).join('\n')}
        drain
        ${flush}`,
      commands: 'shrink inactive_file 4',
      reasons: REASONS,
    },
    pages: stories.map((_, index) => `f/${index}`),
    places: ['active_file', 'inactive_file', FREED],
  };
});
