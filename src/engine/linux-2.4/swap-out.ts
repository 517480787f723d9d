import type { Machine } from './machine.ts';
import type { Mm } from './mm.ts';
import { trace } from './tracepoints.ts';
import { swapOutMm } from './unmap.ts';

const SWAP_SHIFT = 5;
const SWAP_MIN = 8;

/**
 * Gives one address space a turn of the page-table scan. Its budget is 1/32 of its
 * mapped pages; the largest goes first, and all go before any goes again.
 * @kernel mm/vmscan.c swap_out
 */
export function swapOut(machine: Machine): boolean {
  let best = largestBudget(machine);
  if (!best) {
    for (const mm of machine.mmlist) {
      if (mm.rss > 0) mm.swapCnt = Math.max(mm.rss >> SWAP_SHIFT, SWAP_MIN);
    }
    best = largestBudget(machine);
  }
  if (!best) return false;
  trace('swap_out', { process: best.process, count: best.swapCnt });
  return swapOutMm(machine, best);
}

function largestBudget(machine: Machine): Mm | undefined {
  let best: Mm | undefined;
  let most = 0;
  for (const mm of machine.mmlist) {
    if (mm.swapCnt <= most || mm.rss === 0) continue;
    best = mm;
    most = mm.swapCnt;
  }
  return best;
}
