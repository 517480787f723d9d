import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux26 } from '@reclaim-book/engine/linux-2.6.18/kernel';
import { lines } from './_lists.ts';

export default compute((random) => {
  const objects = random.between(3, 8) * 100;
  const seeks = random.pick([1, 2, 4]);
  const scanned = random.between(1, 4) * 500;
  if ((objects * 4 * scanned) / seeks < 1_280_000) return undefined;
  return {
    scenario: {
      kernel: linux26,
      setup: lines(
        'machine kernel=2.6.18',
        ['dentry', 'inode', 'mbcache'].map((cache) => `remove_shrinker ${cache}`),
        `objects driver ${objects}`,
        `set_shrinker driver seeks=${seeks}`,
      ),
      commands: `shrink_slab ${scanned} 9999`,
      hide: ['machine', 'setup'],
      events: ['shrink_slab', 'shrinker_owes', 'shrinker_batch'],
    },
    given: { objects, seeks, scanned, lru: 9999 },
    asks: {
      batches: amount((_, history) => history.all('shrinker_batch').length),
      left: amount((_, history) => Number(history.all('shrinker_batch').at(-1)?.pending)),
    },
  };
});
