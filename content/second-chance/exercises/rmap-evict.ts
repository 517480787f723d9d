import { FREED, predict, several, whichPlace } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { drawFamily, FAMILY, FOUNDER } from './_family.ts';

export default predict((random) => {
  const family = drawFamily(random, ['', '', 'store', 'store', 'load']);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `${FOUNDER}\n${family}\ndrain`,
      commands: 'shrink inactive_anon 1',
      reasons: ['unmap', 'check_swap_backed'],
    },
    asks: {
      place: whichPlace('A.m/0', ['active_anon', 'inactive_anon', FREED]),
      swapped: several(FAMILY, ({ processes }) =>
        processes
          .filter(({ regions }) => regions[0].ptes[0].kind === 'swap')
          .map(({ name }) => name),
      ),
    },
    case: ({ slots }) => (slots.length > 0 ? 'unmapped' : 'saved'),
  };
});
