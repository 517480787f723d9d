import { vi } from 'vitest';
import { listen } from '../../../core/trace.ts';
import { tryToReleasePage } from '../../../linux-2.6.18/buffer.ts';
import { getPage } from '../../../linux-2.6.18/page-ref.ts';
import { tryToUnmap } from '../../../linux-2.6.18/rmap.ts';
import { shrinkInactiveList } from '../../../linux-2.6.18/shrink-list.ts';
import { shrinkPageList } from '../../../linux-2.6.18/shrink-page.ts';
import { addPageToLru } from '../../../linux-2.6.18/swap.ts';
import { pageMapping } from '../../../linux-2.6.18/writeback.ts';
import { testTable } from '../truth.ts';
import {
  cell,
  gfpOf,
  makePage,
  newMachine,
  specsOf,
  tailFirst,
} from './fixtures.ts';

// The tables were made with unmapping, writepage and buffer release scripted.
vi.mock('../../../linux-2.6.18/rmap.ts', { spy: true });
vi.mock('../../../linux-2.6.18/buffer.ts', { spy: true });
vi.mock('../../../linux-2.6.18/writeback.ts', { spy: true });

const DEFAULTS = {
  may_writepage: 1,
  may_swap: 1,
  unmap_result: 'success',
  writepage: 'async',
};

/** Scripts the surroundings as a row says. Returns the pages given to writepage. */
function surround(machine, input) {
  const row = { ...DEFAULTS, ...input };
  const written = [];
  vi.resetAllMocks();
  if (!row.swap_available) machine.swap.free = -Infinity;
  if (row.unmap_result !== 'success') tryToUnmap.mockReturnValue(row.unmap_result);
  if (row.buffers === 'busy') tryToReleasePage.mockReturnValue(false);
  const writepage = (_, page) => {
    written.push(page.index);
    page.writeback = row.writepage === 'async';
    page.dirty = row.writepage === 'activate';
    return row.writepage !== 'activate';
  };
  pageMapping.mockImplementation((page) => ({
    writepage: row.writepage === 'absent' ? undefined : writepage,
    congested: () => !!row.congested && !page.swapcache,
  }));
  const sc = {
    kswapd: !!row.kswapd,
    gfp: gfpOf(row.gfp),
    maySwap: !!row.may_swap,
    mayWritepage: !!row.may_writepage,
    nrScanned: 0,
  };
  return { sc, written };
}

function shrinkOnePage(row) {
  const machine = newMachine();
  const page = getPage(makePage(machine, row));
  const { sc, written } = surround(machine, row);
  const freed = shrinkPageList(machine, [page], sc);
  return {
    fate: freed ? 'freed' : page.active ? 'activate' : 'keep',
    nr_scanned: sc.nrScanned,
    writepage_calls: written.length,
    mapped: page.mapped,
    pte_young: page.pte?.young ?? false,
    referenced: page.referenced,
    dirty: page.dirty,
    writeback: page.writeback,
    reclaim: page.reclaim,
    swap_cache: page.swapcache,
    has_buffers: page.private,
  };
}

testTable('linux-2.6.18/shrink_page_list', shrinkOnePage);
testTable('linux-2.6.18/shrink_page_list_random', shrinkOnePage);

testTable('linux-2.6.18/shrink_inactive_list_runs', (row) => {
  const machine = newMachine();
  const zone = machine.topZone;
  specsOf(row.pages).forEach((spec, at) =>
    addPageToLru(makePage(machine, spec, at)),
  );
  const { sc, written } = surround(machine, row);
  // The table's freeing was a stub, which left the zone's count of scans alone.
  zone.noteFreed = () => undefined;
  const freed = [];
  const count = listen(
    (id, { page }) => id === 'free_page' && freed.push(page.index),
    () => shrinkInactiveList(machine, zone, row.max_scan, sc),
  );
  return {
    return: count,
    freed: cell(freed),
    writepage: cell(written),
    active: tailFirst(zone.active),
    inactive: tailFirst(zone.inactive),
    pages_scanned: zone.pagesScanned,
    nr_scanned: sc.nrScanned,
  };
});
