import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { NAMES } from './_swapped-page.ts';

export default compute((random) => {
  const mappers = NAMES.slice(0, random.between(2, 4));
  const users = random.shuffled(mappers).slice(0, random.between(1, mappers.length));
  const leaver = random.pick([undefined, ...mappers]);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: [
        'machine',
        'file f 1',
        ...mappers.map((name) => `spawn ${name}\nmmap ${name} m shared f`),
      ].join('\n'),
      commands: [
        `${random.pick(['read', 'write'])} f 0`,
        ...users.map((name) => `load ${name} m 0`),
        ...(leaver ? [`exit ${leaver}`] : []),
        'drain',
      ].join('\n'),
      reasons: ['map_file', 'lru_add'],
    },
    asks: {
      ptes: amount(({ pages }) => pages['f/0'].mapcount),
      count: amount(({ pages }) => pages['f/0'].count),
    },
  };
});
