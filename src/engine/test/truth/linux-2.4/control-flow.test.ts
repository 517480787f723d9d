// Each of these three functions is run with its callees scripted.

import { vi } from 'vitest';
import { listen } from '../../../core/trace.ts';
import { refillInactiveScan } from '../../../linux-2.4/active-scan.ts';
import { GFP_KSWAPD } from '../../../linux-2.4/gfp.ts';
import { kswapdRound } from '../../../linux-2.4/kswapd.ts';
import { pageLaunder } from '../../../linux-2.4/launder.ts';
import { oomKill, outOfMemory } from '../../../linux-2.4/oom-kill.ts';
import { refillInactive } from '../../../linux-2.4/refill.ts';
import { JIFFY } from '../../../linux-2.4/sched.ts';
import * as shortage from '../../../linux-2.4/shortage.ts';
import * as dcache from '../../../linux-2.4/dcache.ts';
import { swapOut } from '../../../linux-2.4/swap-out.ts';
import { doTryToFreePages } from '../../../linux-2.4/vmscan.ts';
import { testTable } from '../truth.ts';
import { numbers } from './fixtures.ts';

vi.mock('../../../linux-2.4/active-scan.ts', () => ({
  refillInactiveScan: vi.fn(),
}));
vi.mock('../../../linux-2.4/launder.ts', () => ({ pageLaunder: vi.fn() }));
vi.mock('../../../linux-2.4/swap-out.ts', () => ({ swapOut: vi.fn() }));
vi.mock('../../../linux-2.4/oom-kill.ts', () => ({
  oomKill: vi.fn(),
  outOfMemory: vi.fn(),
}));
vi.mock('../../../linux-2.4/dcache.ts', () => ({
  kmemCacheReap: vi.fn(),
  shrinkDcacheMemory: vi.fn(),
  shrinkIcacheMemory: vi.fn(),
}));
vi.mock('../../../linux-2.4/shortage.ts');
vi.mock('../../../linux-2.4/refill.ts', { spy: true });
vi.mock('../../../linux-2.4/vmscan.ts', { spy: true });

/** Starts a row. Returns its calls, and a way to stub one that gets written down. */
function script() {
  vi.resetAllMocks();
  const calls = [];
  const stub = (fn, describe, answer = () => undefined) =>
    fn.mockImplementation((...args) => {
      calls.push(describe(...args));
      return answer();
    });
  stub(dcache.kmemCacheReap, () => 'reap');
  stub(dcache.shrinkDcacheMemory, (_, priority) => `dcache:${priority}`);
  stub(dcache.shrinkIcacheMemory, (_, priority) => `icache:${priority}`);
  return { calls, stub };
}

testTable('linux-2.4.0/kswapd_iteration', (row) => {
  const { calls, stub } = script();
  const when = () => (calls.length === 0 ? 'before' : 'after');
  shortage.freeShortage.mockImplementation(() => row[`free_short_${when()}`]);
  shortage.inactiveShortage.mockImplementation(
    () => row[`inactive_short_${when()}`],
  );
  stub(doTryToFreePages, (_, __, wait) => `try_to_free:${Number(wait)}`);
  stub(refillInactiveScan, (_, priority, one) => `scan:${priority}:${Number(one)}`);
  stub(shortage.recalculateVmStats, () => 'recalc');
  stub(oomKill, () => 'oom_kill');
  outOfMemory.mockReturnValue(row.oom_answer === 1);

  const machine = {
    clock: { now: row.jiffies_since_recalc * JIFFY },
    recalculatedAt: 0,
    kswapd: { awaited: row.waiters === 1 },
  };
  const hear = (id, data) => {
    // The model's disk is never plugged, so waking the waiters is all there is to do.
    if (id === 'kswapd_done' && !machine.kswapd.awaited)
      calls.push('wake_waiters unplug');
    if (id === 'kswapd_sleep') calls.push(`sleep:${data.jiffies}`);
  };
  const ending = listen(hear, () => kswapdRound(machine));
  return { calls: calls.join(' '), ending };
});

testTable('linux-2.4.0/do_try_to_free_pages', (row) => {
  const { calls, stub } = script();
  shortage.freeShortage
    .mockReturnValue(row.free_short_after)
    .mockReturnValueOnce(row.free_short_before);
  shortage.inactiveShortage.mockReturnValue(row.inactive_short_after);
  const named = (name) => (_, __, user) => `${name}:${Number(user)}`;
  stub(pageLaunder, named('launder'), () => row.launder_returns);
  stub(refillInactive, named('refill'), () => row.refill_returns === 1);
  const machine = {
    freeable: row.nr_free + row.nr_inactive_clean,
    inactiveDirty: { length: row.nr_inactive_dirty },
  };
  const result = doTryToFreePages(machine, GFP_KSWAPD, row.user === 1);
  return { calls: calls.join(' '), return: result };
});

testTable('linux-2.4.0/refill_inactive', (row) => {
  const { calls } = script();
  const rounds = () => calls.filter((call) => call.startsWith('dcache')).length;
  const ended = () =>
    row.shortage_ends_in_round > 0 && rounds() >= row.shortage_ends_in_round;
  shortage.inactiveShortage.mockReturnValue(row.inactive_shortage);
  shortage.freeShortage.mockImplementation(() => (ended() ? 0 : row.free_shortage));

  // A run of calls, up to its first failure, is written as one with its successes.
  let streak;
  const scanner = (name, successes) => (priority) => {
    if (streak === undefined) streak = 0;
    else calls.pop();
    const succeeds = successes[6 - priority]-- > 0;
    calls.push(`${name}:${priority}:${streak + Number(succeeds)}`);
    streak = succeeds ? streak + 1 : undefined;
    return succeeds;
  };
  const scan = scanner('scan', numbers(row.scan_successes));
  const walk = scanner('swap_out', numbers(row.swap_out_successes));
  refillInactiveScan.mockImplementation((_, priority) => scan(priority));
  // The kernel passes `swap_out` the priority, which has no effect there.
  swapOut.mockImplementation(() =>
    walk(dcache.shrinkDcacheMemory.mock.lastCall[1]),
  );

  const machine = { pageCluster: row.page_cluster };
  const result = refillInactive(machine, GFP_KSWAPD, row.user === 1);
  return { return: result, calls: calls.join(' ') };
});
