import { arrange } from '@reclaim-book/engine/exercises';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { INACTIVE_VERDICTS, lines, PLACES } from './_lists.ts';

export default arrange((random) => {
  const sometimes = (command: string): string[] => (random.below(2) ? [command] : []);
  return {
    scenario: {
      kernel: linux26Pages,
      setup: lines(
        'machine kernel=2.6.18 swap=8 swappiness=100',
        ...['file db 2', 'file lib 2', 'spawn A', 'mmap A lib exec lib', 'mmap A m anon 1'],
        ...['read db 0-1', 'read lib 0-1', 'store A m 0', 'drain', 'read lib 0', 'load A lib 1'],
        ...random.shuffled(['read', 'write']).map((verb, index) => `${verb} db ${index}`),
        ...['shrink active 5', 'shrink active 2'],
        ...['read db 0', 'read db 1', 'read lib 0', 'load A lib 1', 'load A m 0'].map(sometimes),
      ),
      commands: 'shrink inactive 5',
      hide: ['setup', 'swap'],
      reasons: INACTIVE_VERDICTS,
    },
    pages: ['db/0', 'db/1', 'lib/0', 'lib/1', 'A.m/0'],
    places: PLACES,
  };
});
