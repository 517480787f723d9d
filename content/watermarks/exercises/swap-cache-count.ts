import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { NAMES, SLOT, swappedPage } from './_swapped-page.ts';

export default compute((random) => {
  const sharers = NAMES.slice(0, random.between(3, 4));
  const actors = random.shuffled(sharers).slice(0, random.between(2, sharers.length - 1));
  const commands = actors.map((name) =>
    random.pick([`load ${name} heap 0`, `load ${name} heap 0`, `exit ${name}`]),
  );
  return {
    scenario: {
      kernel: linux44Pages,
      setup: swappedPage(sharers, random.pick(['written', 'freed'] as const)),
      commands: commands.join('\n'),
      reasons: ['swap_read', 'swap_cache_hit'],
    },
    values: { sharers: sharers.length, slot: SLOT },
    asks: {
      ptes: amount(({ slots }) => Number(slots[0].count)),
      reads: amount(({ vmstat }) => vmstat.pswpin),
    },
  };
});
