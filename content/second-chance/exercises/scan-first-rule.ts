import { choice, predict } from '@reclaim-book/engine/exercises';
import { bootMachine } from '@reclaim-book/engine/linux-4.4/boot';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import type { ScanBalance, ScanRule } from '@reclaim-book/engine/linux-4.4/scan-count';

const FRAMES = 256;
const CACHE = 24;

const BALANCE_OF: Record<ScanRule, ScanBalance> = {
  no_swap: 'SCAN_FILE',
  last_try: 'SCAN_EQUAL',
  tiny_cache: 'SCAN_ANON',
  idle_cache: 'SCAN_FILE',
  weigh: 'SCAN_FRACT',
};

export default predict((random) => {
  const active = random.pick([8, 12, 14, 16, 18, 20]);
  const swap = random.pick([0, 16, 16, 16, 16]);
  const priority = random.pick([0, 0, 1, 2, 4]);
  const swappiness = random.pick([0, 10, 60, 100]);
  const { high } = bootMachine({ frames: FRAMES }).topZone.watermarks;
  const free = high - CACHE + random.pick([-10, -4, 0, 2, 6, 8, 12, 16]);
  return {
    given: { free, high, active, inactive: CACHE - active, swap, priority, swappiness },
    scenario: {
      kernel: linux44,
      setup: `
        machine frames=${FRAMES} swap=${swap} swappiness=${swappiness}
        spawn A
        mmap A heap anon 8
        store A heap 0-7
        file f ${CACHE}
        read f 0-${CACHE - 1}
        read f 0-${active - 1}
        drain
        pin leave=${free}`,
      commands: `reclaim priority=${priority}`,
      hide: ['machine', 'setup'],
      events: ['scan_balance', 'scan_weights', 'scan_targets'],
    },
    asks: {
      rule: choice([...new Set(Object.values(BALANCE_OF))], (_, history) => {
        const fired = history.all('scan_balance').at(-1);
        return fired && BALANCE_OF[fired.outcome as ScanRule];
      }),
    },
  };
});
