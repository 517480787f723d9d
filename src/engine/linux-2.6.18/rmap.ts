// The reverse map: from a page, through the regions that might map it, to its PTEs.

import type { PagePte, Region } from '../core/process.ts';
import { swapDuplicate } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { putPage } from './page-ref.ts';
import { trace } from './tracepoints.ts';
import type { AnonVma, Vma } from './vma.ts';
import { setPageDirty } from './writeback.ts';

/** An anonymous page leads to its anon_vma, and a file page to its file. */
function regionsOf(page: Page): readonly Region<Page>[] {
  return (page.anonVma ?? page.file)?.regions ?? [];
}

/** @kernel mm/rmap.c anon_vma_prepare */
export function anonVmaPrepare(region: Vma): AnonVma {
  return (region.anonVma ??= { regions: [region] });
}

export function pageAddRmap(machine: Machine, page: Page): void {
  if (page.mapcount++ === 0) machine.nrMapped++;
}

export function pageRemoveRmap(machine: Machine, page: Page): void {
  if (--page.mapcount === 0) machine.nrMapped--;
}

/**
 * Counts the signs of use since the last call, and wipes them: PG_referenced, and
 * the accessed bit of each PTE. It sets nothing and moves nothing.
 * @kernel mm/rmap.c page_referenced
 */
export function pageReferenced(page: Page, callerHasLock: boolean): number {
  let uses = page.referenced ? 1 : 0;
  page.referenced = false;
  trace('referenced_flag', { page, outcome: uses ? 'set' : 'clear' });
  if (!page.mapped) return uses;

  // Walking a file's regions needs the page lock. If another has it, that is a use.
  if (page.file && page.locked && !callerHasLock) return uses + 1;
  for (const region of regionsOf(page)) {
    const pte = region.pteOf(page);
    if (!pte?.young) continue;
    uses++;
    pte.young = false;
    trace('referenced_pte', { page, process: region.process });
  }
  return uses;
}

/**
 * Takes a page out of every page table, unless it turns out to be wanted.
 * @kernel mm/rmap.c try_to_unmap
 */
export function tryToUnmap(
  machine: Machine,
  page: Page,
): 'success' | 'again' | 'fail' {
  for (const region of regionsOf(page)) {
    const pte = region.pteOf(page);
    if (!pte) continue;
    if (region.locked || pte.young) {
      pte.young = false;
      return 'fail';
    }
    tryToUnmapOne(machine, region, pte);
  }
  return page.mapped ? 'again' : 'success';
}

/**
 * A file page can be found again by its offset, an anonymous one by its slot.
 * @kernel mm/rmap.c try_to_unmap_one
 */
function tryToUnmapOne(
  machine: Machine,
  region: Region<Page>,
  pte: PagePte<Page>,
): void {
  const { page } = pte;
  const { slot } = page;
  if (pte.dirty) setPageDirty(machine, page);
  if (slot) swapDuplicate(machine.swap, slot);
  pageRemoveRmap(machine, page);
  putPage(machine, page);
  region.ptes[page.index] = slot ? { kind: 'swap', slot } : undefined;
  trace('unmap', {
    page,
    process: region.process,
    slot,
    outcome: slot ? 'swap' : pte.dirty ? 'file_dirty' : 'file',
  });
}
