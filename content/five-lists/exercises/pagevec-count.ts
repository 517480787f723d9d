import { findList } from '@reclaim-book/engine/core/inspect';
import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';

export default compute((random) => {
  // One of the two stops at or just past a full batch, where the usual mistake lies.
  const edge = 14 * random.between(1, 3) + random.between(0, 1);
  const [first, second] = random.shuffled([edge, random.between(5, 40)]);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine cpus=2
        file f ${first}
        file g ${second}`,
      commands: `
        read f 0-${first - 1}
        cpu 1
        read g 0-${second - 1}`,
      hide: ['machine', 'setup'],
      events: ['pagevec_drain', 'done'],
      reasons: ['pagevec_drain'],
    },
    values: { first, second },
    asks: {
      takings: amount(({ vmstat }) => vmstat.lru_lock),
      listed: amount((state) => findList(state, 'inactive_file').pages.length, { unit: 'pages' }),
    },
  };
});
