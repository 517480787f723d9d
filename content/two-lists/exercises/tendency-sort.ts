import { arrange } from '@reclaim-book/engine/exercises';
import { linux26Pages } from '@reclaim-book/engine/linux-2.6.18/page-kernel';
import { SAMPLES, samplesSetup } from '../../../components/widgets/swap-tendency-26/samples.ts';
import { ACTIVE_VERDICTS, lines, LISTS } from './_lists.ts';

export default arrange((random) => {
  const swappiness = random.pick([60, 80, 90]);
  const priority = random.pick([1, 1, 2, 3]);
  const swap = random.pick([0, 8, 8]);
  return {
    scenario: {
      kernel: linux26Pages,
      setup: lines(
        `machine kernel=2.6.18 swap=${swap} swappiness=${swappiness}`,
        samplesSetup(random.below(2), random.below(2)),
      ),
      commands: `shrink active 5 priority=${priority}`,
      hide: ['setup', 'swap'],
      reasons: ACTIVE_VERDICTS,
    },
    values: { swappiness, priority, device: { word: swap ? 'swap' : 'none' } },
    pages: SAMPLES,
    places: LISTS,
  };
});
