import { predict, yesNo } from '@reclaim-book/engine/exercises';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { EVENTS, FILLINGS, shortMachine } from '../../../components/widgets/alloc-paths/setup.ts';

export default predict((random) => {
  const free = random.pick([3, 4, 9, 12, 14, 18, 19, 23]);
  const gfp = random.pick(['kernel', 'kernel', 'atomic'] as const);
  const filling = random.pick(FILLINGS);
  return {
    scenario: {
      kernel: linux44,
      setup: shortMachine(128, filling, free).join('\n'),
      commands: `kalloc request 1 gfp=${gfp}`,
      hide: ['machine', 'setup'],
      events: EVENTS.filter((id) => id !== 'direct_pass'),
      reasons: EVENTS,
    },
    values: { free, gfp: `GFP_${gfp.toUpperCase()}`, filling: { word: filling } },
    asks: {
      wakes: yesNo((_, history) => history.all('kswapd_wake').length > 0),
      stalls: yesNo(({ vmstat }) => vmstat.allocstall > 0),
      kills: yesNo(({ vmstat }) => vmstat.oom_kill > 0),
      fails: yesNo(({ vmstat }) => vmstat.alloc_fail > 0),
    },
  };
});
