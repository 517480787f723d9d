import { choice, predict } from '@reclaim-book/engine/exercises';
import { linux24Pages } from '@reclaim-book/engine/linux-2.4/page-kernel';
import { TAKE, UNMAP, WRITE } from './_stages.ts';

const STAGES = {
  idle: ['unmap A'],
  unmapped: [UNMAP],
  written: [UNMAP, WRITE],
  reused: [UNMAP, WRITE, TAKE],
};
const NAMES = ['idle', 'idle', 'unmapped', 'written', 'reused', 'reused'] as const;

export default predict((random) => {
  const stage = random.pick(NAMES);
  const page = random.below(4);
  return {
    values: { page, stage: { word: stage } },
    scenario: {
      kernel: linux24Pages,
      setup: [
        'machine kernel=2.4.0 swap=4\nspawn A\nmmap A heap anon 4',
        `store A heap ${page}`,
        ...STAGES[stage],
      ].join('\n'),
      commands: `${random.pick(['load', 'store'])} A heap ${page}`,
      events: ['fault', 'swap_read', 'accessed'],
      reasons: ['fault', 'swap_read'],
      hide: ['machine', 'setup'],
    },
    asks: {
      cost: choice(['none', 'minor', 'major'], (_, history) => {
        if (history.all('swap_read').length > 0) return 'major';
        if (history.all('accessed').length === 0) return undefined;
        return history.all('fault').length > 0 ? 'minor' : 'none';
      }),
    },
    case: stage,
  };
});
