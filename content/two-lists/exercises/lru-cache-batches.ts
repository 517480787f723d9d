import { findList } from '@reclaim-book/engine/core/inspect';
import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { lines } from './_lists.ts';

export default compute((random) => {
  const [file, anon, other] = [
    random.between(15, 45),
    random.between(5, 30),
    random.between(4, 20),
  ];
  return {
    scenario: {
      kernel: linux26Pages,
      setup: lines(
        'machine kernel=2.6.18 cpus=2',
        'file f 45',
        'file g 20',
        'spawn A',
        'mmap A m anon 30',
      ),
      commands: lines(
        `read f 0-${file - 1}`,
        `store A m 0-${anon - 1}`,
        'cpu 1',
        `read g 0-${other - 1}`,
      ),
      hide: ['machine', 'setup'],
      events: ['pagevec_lru_add', 'done'],
    },
    values: { file, anon, other },
    asks: {
      inactive: amount((state) => findList(state, 'inactive').pages.length, { unit: 'pages' }),
      active: amount((state) => findList(state, 'active').pages.length, { unit: 'pages' }),
      locks: amount((_, history) => history.all('pagevec_lru_add').length),
    },
  };
});
