import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { eviction, KINDS, mappedPage } from './_mapped-page.ts';

export default compute((random) => {
  const kind = random.pick(KINDS);
  const [first, second] = [random.pick(['load', 'store']), random.pick(['load', 'load', 'store'])];
  const evict = eviction(kind);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `${mappedPage(kind)}\n${evict}`,
      commands: [`${first} A m 0`, evict, `${second} A m 0`, evict].join('\n'),
      hide: ['setup'],
      events: ['accessed', 'swap_map', 'shmem_from_swap', 'swap_write', 'file_write', 'free_page'],
      reasons: ['swap_write', 'file_write', 'free_page'],
    },
    values: { kind: { word: kind }, first: { word: first }, second: { word: second } },
    asks: {
      writes: amount(
        (_, history) => history.all('swap_write').length + history.all('file_write').length,
      ),
    },
    case: kind,
  };
});
