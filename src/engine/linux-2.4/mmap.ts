// Making, copying and tearing down address spaces.

import type { Pte, RegionSpec } from '../core/process.ts';
import { swapDuplicate, swapFree } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import { Mm, Vma, type Task } from './mm.ts';
import { getPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { freeSwapCache } from './swap-state.ts';
import { trace } from './tracepoints.ts';
import { dropMapping } from './unmap.ts';

/** A process's address space. A new one goes to the front of the list of them. */
export function mmOf(machine: Machine, process: Task): Mm {
  let mm = machine.mms.get(process);
  if (!mm) machine.mmlist.unshift((mm = newMm(machine, process)));
  return mm;
}

function newMm(machine: Machine, process: Task): Mm {
  const mm = new Mm(process, machine.clock.now);
  machine.mms.set(process, mm);
  return mm;
}

export function mmap(
  machine: Machine,
  process: Task,
  spec: RegionSpec<Page>,
): void {
  const region = new Vma(mmOf(machine, process), spec, machine.regionsMade++);
  process.regions.set(region.label, region);
}

/**
 * The child's copy of a PTE. In a private region both sides lose the right to
 * write, so the first store by either will copy the page.
 * @kernel mm/memory.c copy_page_range
 */
function copyPte(machine: Machine, region: Vma, pte: Pte<Page>): Pte<Page> {
  if (pte?.kind === 'swap') swapDuplicate(machine.swap, pte.slot);
  if (pte?.kind !== 'page') return pte;
  getPage(pte.page);
  pte.page.mapcount++;
  region.mm.rss++;
  if (region.kind === 'shared') return { ...pte, young: false, dirty: false };
  pte.write = false;
  return { ...pte, young: false };
}

/**
 * Gives a child its parent's regions and every one of their PTEs.
 * @kernel kernel/fork.c dup_mmap
 */
export function dupMmap(machine: Machine, parent: Task, child: Task): void {
  const mm = newMm(machine, child);
  const parentMm = mmOf(machine, parent);
  mm.standing = parentMm.standing;
  child.parent = parent;
  machine.mmlist.splice(machine.mmlist.indexOf(parentMm) + 1, 0, mm);
  for (const original of parent.regions.values()) {
    const region = new Vma(mm, original, original.rank);
    child.regions.set(region.label, region);
    original.ptes.forEach((pte, index) => {
      region.ptes[index] = copyPte(machine, region, pte);
    });
    trace('fork_region', { region, process: child });
  }
}

/**
 * Clears a region's PTEs. A cached page inherits the dirty bit, but not the use.
 * @kernel mm/memory.c zap_page_range
 */
export function munmap(machine: Machine, region: Vma): void {
  region.ptes.forEach((pte, index) => {
    region.ptes[index] = undefined;
    if (pte?.kind === 'swap') swapFree(machine.swap, pte.slot);
    if (pte?.kind !== 'page') return;
    const { page } = pte;
    if (pte.dirty && page.cached) page.dirty = true;
    trace('zap_pte', { page, region, process: region.process });
    freeSwapCache(machine, page);
    dropMapping(machine, region, page);
  });
  region.process.regions.delete(region.label);
}

export function exitMmap(machine: Machine, process: Task): void {
  for (const region of process.regions.values()) munmap(machine, region);
  machine.mmlist = machine.mmlist.filter((mm) => mm.process !== process);
  machine.mms.delete(process);
  machine.processes.delete(process.name);
}
