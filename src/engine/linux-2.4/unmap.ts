// The page-table scan. There is no reverse map: a page cannot say which PTEs point
// at it, so the only way to find them is to walk an address space.

import type { PagePte } from '../core/process.ts';
import { swapDuplicate } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import type { Mm, Vma } from './mm.ts';
import { putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { addToSwapCache } from './swap-state.ts';
import { agePageDownAgeonly, agePageUp, deactivatePage } from './swap.ts';
import { getSwapPage } from './swapfile.ts';
import { trace } from './tracepoints.ts';

/**
 * Walks upward from where the last walk stopped. Returns true if the budget ran
 * out first, which says nothing of whether any page was unmapped.
 * @kernel mm/vmscan.c swap_out_mm
 */
export function swapOutMm(machine: Machine, mm: Mm): boolean {
  const { process, swapAddress: from } = mm;
  for (const region of process.regions.values()) {
    if (region.locked || (from && region.rank < from.region.rank)) continue;
    const first = region === from?.region ? from.index : 0;
    for (let index = first; index < region.size; index++) {
      const pte = region.ptes[index];
      if (pte?.kind !== 'page') continue;
      if (mm.swapCnt === 0) {
        // The cursor is already past this PTE, which therefore misses a round.
        mm.swapAddress = { region, index: index + 1 };
        trace('walk_paused', { process, page: pte.page });
        return true;
      }
      mm.swapCnt--;
      tryToSwapOut(machine, region, index, pte);
    }
  }
  mm.swapAddress = undefined;
  mm.swapCnt = 0;
  trace('walk_done', { process });
  return false;
}

/**
 * Looks at one PTE, and removes it if its page has no age left. Writes nothing.
 * @kernel mm/vmscan.c try_to_swap_out
 */
function tryToSwapOut(
  machine: Machine,
  region: Vma,
  index: number,
  pte: PagePte<Page>,
): void {
  const { page } = pte;
  machine.scanned++;
  if (pte.young) {
    pte.young = false;
    agePageUp(machine, page);
    trace('pte_young', { page, region, index, age: page.age });
    return;
  }
  // Pages on the active list are aged by the scan of that list instead.
  if (page.list !== machine.active) agePageDownAgeonly(page);
  trace('pte_old', { page, region, index, age: page.age, outcome: oldPte(page) });
  if (page.age > 0 || page.locked) return;

  if (pte.dirty && !page.cached) {
    const slot = getSwapPage(machine.swap);
    if (slot === 0) {
      trace('no_slot', { page, region, index });
      return;
    }
    addToSwapCache(machine, page, slot);
    trace('add_to_swap', { page, region, index, slot });
  }
  if (pte.dirty) page.dirty = true;
  deactivatePage(machine, page);
  region.ptes[index] = page.swapcache ? swapEntry(machine, page) : undefined;
  dropMapping(machine, region, page);
  trace('unmap', { page, region, index, slot: page.slot, outcome: removal(page) });
}

/** A PTE that names the page's slot. */
function swapEntry(machine: Machine, { slot }: Page) {
  swapDuplicate(machine.swap, slot);
  return { kind: 'swap', slot } as const;
}

/** Settles the accounts for a PTE that no longer maps the page. */
export function dropMapping(machine: Machine, region: Vma, page: Page): void {
  region.mm.rss--;
  page.mapcount--;
  putPage(machine, page);
}

function oldPte(page: Page): 'active' | 'aged' | 'locked' | 'expired' {
  if (page.age === 0) return page.locked ? 'locked' : 'expired';
  return page.list?.name === 'active' ? 'active' : 'aged';
}

function removal(page: Page): 'swap' | 'file' {
  return page.swapcache ? 'swap' : 'file';
}
