import { vi } from 'vitest';
import { swapOut } from '../../../linux-2.4/swap-out.ts';
import { swapOutMm } from '../../../linux-2.4/unmap.ts';
import { testTable } from '../truth.ts';
import { cell, numbers } from './fixtures.ts';

vi.mock('../../../linux-2.4/unmap.ts', () => ({ swapOutMm: vi.fn() }));

testTable('linux-2.4.0/swap_out_choice', (row) => {
  const budgets = numbers(row.swap_cnt);
  const mmlist = numbers(row.rss).map((rss, at) => ({ rss, swapCnt: budgets[at] }));
  swapOutMm.mockClear();
  swapOut({ mmlist });
  return {
    chosen: mmlist.indexOf(swapOutMm.mock.lastCall?.[1]),
    swap_cnt: cell(mmlist.map((mm) => mm.swapCnt)),
  };
});
