import { PAGEVEC, placeOf, predict, whichPlace } from '@reclaim-book/engine/exercises';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { lines, LISTS, range } from './_lists.ts';

export default predict((random) => {
  const waiting = random.between(8, 11);
  const between = random.between(1, 4);
  const after = random.between(1, 3);
  return {
    scenario: {
      kernel: linux26Pages,
      setup: lines('machine kernel=2.6.18', 'file db 1', 'file f 20', `read f 0-${waiting - 1}`),
      commands: lines(
        ...['read db 0', `read f ${range(waiting, between)}`],
        ...['read db 0', `read f ${range(waiting + between, after)}`],
      ),
      reasons: ['mark_again', 'activate_page', 'pagevec_lru_add'],
    },
    values: { waiting },
    asks: { place: whichPlace('db/0', [PAGEVEC, ...LISTS]) },
    case: (state) => placeOf(state, 'db/0'),
  };
});
