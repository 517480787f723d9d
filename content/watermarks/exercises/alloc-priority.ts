import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';

export default compute((random) => {
  const pages = random.between(9, 30) * 10;
  const priority = random.between(4, 6);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `machine\nfile cache ${pages}\nread cache 0-${pages - 1}\ndrain`,
      commands: `reclaim priority=${priority}\nreclaim priority=${priority - 1}`,
      hide: ['machine', 'setup'],
      events: ['scan_targets'],
      reasons: ['scan_targets'],
    },
    values: { pages, priority, next: priority - 1 },
    reveal: { divisor: 2 ** priority, half: 2 ** (priority - 1) },
    asks: {
      first: amount((_, history) => Number(history.all('scan_targets')[0].file), { unit: 'pages' }),
      total: amount(({ vmstat }) => vmstat.pgsteal_direct, { unit: 'pages' }),
    },
  };
});
