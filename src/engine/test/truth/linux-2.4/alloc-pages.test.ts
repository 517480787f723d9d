import { vi } from 'vitest';
import { File } from '../../../core/file.ts';
import * as GFP from '../../../linux-2.4/gfp.ts';
import { allocPages } from '../../../linux-2.4/page-alloc.ts';
import { newPage } from '../../../linux-2.4/page-ref.ts';
import { reclaimPage } from '../../../linux-2.4/reclaim.ts';
import { testTable } from '../truth.ts';
import { machineWithCounts } from './fixtures.ts';

const calls = vi.hoisted(() => []);

// Woken threads do not run, and the row ends where the caller would block.
vi.mock('../../../linux-2.4/sched.ts', () => ({
  wakeupKswapd: () => calls.push('wake_kswapd'),
  wakeupBdflush: () => calls.push('wake_bdflush'),
  wakeupKreclaimd: () =>
    calls.includes('wake_kreclaimd') || calls.push('wake_kreclaimd'),
  yieldCpu: () => calls.push('yield'),
  waitForKswapd() {
    throw { blocked: 'wait_for_kswapd' };
  },
}));
vi.mock('../../../linux-2.4/vmscan.ts', () => ({
  tryToFreePages() {
    throw { blocked: 'direct_reclaim' };
  },
}));
vi.mock('../../../linux-2.4/reclaim.ts', () => ({ reclaimPage: vi.fn() }));

testTable('linux-2.4.0/alloc_pages', (row) => {
  const machine = machineWithCounts(row);
  let result = 'free_list';
  let zone;
  calls.length = 0;
  reclaimPage.mockImplementation((_, from) => {
    if (from.inactiveClean.length === 0) return undefined;
    result = 'inactive_clean';
    from.frames.free++;
    return newPage(from, new File('f', 1, false), 0);
  });
  try {
    zone = allocPages(machine, {
      ...GFP[row.gfp],
      memalloc: row.pf_memalloc === 1,
    });
    if (!zone) result = 'fail';
  } catch (error) {
    if (!error.blocked) throw error;
    result = error.blocked;
  }
  return { result, zone: zone?.name.toLowerCase() ?? '', calls: calls.join(' ') };
});
