// The tables in which nothing of the model needs to be stubbed.

import { Process } from '../../../core/process.ts';
import { listen } from '../../../core/trace.ts';
import { refillInactiveScan } from '../../../linux-2.4/active-scan.ts';
import { mmap } from '../../../linux-2.4/mmap.ts';
import { reclaimPage } from '../../../linux-2.4/reclaim.ts';
import {
  agePageDown,
  agePageDownAgeonly,
  agePageUp,
  deactivatePage,
  lruCacheAdd,
} from '../../../linux-2.4/swap.ts';
import { swapOutMm } from '../../../linux-2.4/unmap.ts';
import { testTable } from '../truth.ts';
import {
  addPage,
  cell,
  describeLists,
  describePage,
  LETTERS,
  newMachine,
  numbers,
} from './fixtures.ts';

const onePage = (columns, act) => (row) => {
  const machine = newMachine(1);
  const page = addPage(machine, row);
  act(machine, page, row);
  return describePage(page, columns);
};

const AGERS = {
  age_page_up: agePageUp,
  age_page_down: agePageDown,
  age_page_down_ageonly: (_, page) => agePageDownAgeonly(page),
};

testTable(
  'linux-2.4.0/age_page',
  onePage('list age referenced', (machine, page, row) =>
    AGERS[row.function](machine, page),
  ),
);
testTable(
  'linux-2.4.0/deactivate_page_nolock',
  onePage('list age referenced', deactivatePage),
);
testTable('linux-2.4.0/lru_cache_add', onePage('list age', lruCacheAdd));

testTable('linux-2.4.0/refill_inactive_scan_page', (row) => {
  const machine = newMachine();
  const page = addPage(machine, { ...row, list: 'active' });
  const result = refillInactiveScan(machine, 0, false);
  return { return: result, ...describePage(page, 'list age referenced') };
});

testTable('linux-2.4.0/refill_inactive_scan_runs', (row) => {
  const machine = newMachine();
  const [referenced, counts] = [numbers(row.referenced), numbers(row.counts)];
  const pages = numbers(row.ages).map((age, at) => {
    const state = { age, referenced: referenced[at], count: counts[at] };
    return addPage(machine, { ...state, list: 'active' }, at);
  });
  return {
    return: refillInactiveScan(machine, row.priority, row.oneshot === 1),
    ...describeLists(machine, 'active inactive_dirty'),
    ages: cell(pages.map((page) => page.age)),
    referenced: cell(pages.map((page) => Number(page.referenced))),
  };
});

testTable('linux-2.4.0/try_to_swap_out', (row) => {
  const inSwap = Number(row.backing === 'swap_cache');
  const machine = newMachine(inSwap + row.swap_available);
  const page = addPage(machine, row);
  const process = new Process('A');
  mmap(machine, process, { label: 'r', kind: 'anon', size: 1, file: undefined });
  const { ptes, mm } = process.regions.get('r');
  const bits = { young: row.pte_young === 1, dirty: row.pte_dirty === 1 };
  // The model's only reserved page is the zero page.
  const kind = row.reserved ? 'zero' : 'page';
  if (row.pte_present) ptes[0] = { kind, page, ...bits };

  mm.swapCnt = row.swap_cnt;
  // A walk that reaches the end zeroes the budget, so read it before that.
  let budget = mm.swapCnt;
  const hear = (id) => id.startsWith('pte_') && (budget = mm.swapCnt);
  const stopped = listen(hear, () => swapOutMm(machine, mm));
  const [pte] = ptes;
  return {
    return: stopped,
    pte: pte?.page ? 'present' : (pte?.kind ?? 'none'),
    pte_young: pte?.young ?? false,
    swap_cnt: budget,
    rss_delta: mm.rss,
    ...describePage(page, 'backing list age dirty count'),
    slots_allocated: row.swap_available - machine.swap.free,
    swap_duplicates: page.swapcache ? machine.swap.at(page.slot).count : 0,
  };
});

testTable('linux-2.4.0/reclaim_page', (row) => {
  const machine = newMachine();
  const page = addPage(machine, { ...row, list: 'inactive_clean' });
  const freeSlots = machine.swap.free;
  return {
    reclaimed: reclaimPage(machine, page.zone) === page,
    ...describePage(page, 'list age referenced backing count'),
    swap_frees: machine.swap.free - freeSlots,
    memory_pressure_delta: machine.memoryPressure,
  };
});

testTable('linux-2.4.0/reclaim_page_runs', (row) => {
  const machine = newMachine();
  [...row.pages].forEach((letter, at) =>
    addPage(machine, { ...LETTERS[letter], list: 'inactive_clean' }, at),
  );
  return {
    page: reclaimPage(machine, machine.zones[0])?.index ?? -1,
    ...describeLists(machine, 'active inactive_dirty inactive_clean'),
    memory_pressure_delta: machine.memoryPressure,
  };
});
