import { arrange, FREED } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { idlePages, SCAN } from './_idle-pages.ts';

export default arrange((random) => {
  const [swap, flushed] = [random.pick([true, false]), random.pick([true, false])];
  if (swap && flushed) return undefined;
  return {
    scenario: {
      kernel: linux44Pages,
      setup: idlePages({ clean: 1, dirty: 1, heap: 1, tmp: 1 }, swap ? 4 : 0),
      commands: [
        SCAN,
        ...(flushed ? ['flush notes'] : []),
        'io',
        SCAN,
        'shrink active_anon 9',
      ].join('\n'),
      hide: ['ptes', 'setup'],
      reasons: ['keep', 'activate', 'free_page'],
    },
    values: {
      swap: { word: swap ? 'swap' : 'noSwap' },
      flusher: { word: flushed ? 'flushed' : 'unflushed' },
    },
    pages: ['song/0', 'notes/0', 'A.heap/0', 'tmp/0'],
    places: ['inactive_anon', 'inactive_file', FREED],
  };
});
