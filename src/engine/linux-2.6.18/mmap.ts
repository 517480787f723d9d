// Making, copying and tearing down address spaces.

import { removeRegion, type RegionSpec } from '../core/process.ts';
import { swapDuplicate } from '../core/swap-device.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, putPage } from './page-ref.ts';
import { pageAddRmap, pageRemoveRmap } from './rmap.ts';
import { lruAddDrain, markPageAccessed } from './swap.ts';
import { freeSwapAndCache, removeExclusiveSwapPage } from './swapfile.ts';
import { trace } from './tracepoints.ts';
import { Vma, type Task } from './vma.ts';
import { setPageDirty } from './writeback.ts';

export function addRegion(process: Task, spec: RegionSpec<Page>): Vma {
  const region = new Vma(process, spec);
  process.regions.set(spec.label, region);
  spec.file?.regions.push(region);
  return region;
}

/**
 * Shares a region's pages with its copy. Neither side may write them any more.
 * @kernel mm/memory.c copy_page_range
 */
function copyPageRange(machine: Machine, from: Vma, to: Vma): void {
  from.ptes.forEach((pte, index) => {
    to.ptes[index] = pte;
    if (pte?.kind === 'zero') machine.zeroPtes++;
    if (pte?.kind === 'swap') swapDuplicate(machine.swap, pte.slot);
    if (pte?.kind !== 'page') return;
    pte.write = false;
    to.ptes[index] = { ...pte, young: false };
    pageAddRmap(machine, getPage(pte.page));
  });
}

/**
 * Gives a child its parent's regions. Each copy joins the original's anon_vma.
 * @kernel kernel/fork.c dup_mmap
 */
export function dupMmap(machine: Machine, parent: Task, child: Task): void {
  for (const original of parent.regions.values()) {
    const region = addRegion(child, original);
    region.anonVma = original.anonVma;
    region.anonVma?.regions.push(region);
    // With no anonymous pages to pass on, faults can fill the page table later.
    if (region.anonVma) copyPageRange(machine, original, region);
  }
  child.parent = parent;
  child.oomAdjust = parent.oomAdjust;
  const traits = machine.traits.get(parent);
  if (traits)
    machine.traits.set(child, { ...traits, cpuSeconds: 0, ageSeconds: 0 });
  trace('fork', { process: child, parent });
}

/**
 * Clears one PTE. A file page outlives the mapping, so it is told what the PTE
 * knew. Returns the page, whose reference is now the caller's.
 * @kernel mm/memory.c zap_pte_range
 */
function zapPte(machine: Machine, region: Vma, index: number): Page | undefined {
  const pte = region.ptes[index];
  region.ptes[index] = undefined;
  if (pte?.kind === 'zero') machine.zeroPtes--;
  if (pte?.kind === 'swap') freeSwapAndCache(machine, pte.slot);
  if (pte?.kind !== 'page') return undefined;

  const { page } = pte;
  pageRemoveRmap(machine, page);
  trace('zap_pte', { page, process: region.process });
  if (page.file && pte.dirty) setPageDirty(machine, page);
  if (page.file && pte.young) markPageAccessed(machine, page);
  return page;
}

/**
 * Clears every PTE of some regions, and only then lets go of their pages.
 * @kernel mm/mmap.c unmap_region
 */
export function unmapRegions(machine: Machine, regions: readonly Vma[]): void {
  lruAddDrain(machine);
  const gathered: Page[] = [];
  for (const region of regions) {
    for (let index = 0; index < region.size; index++) {
      const page = zapPte(machine, region, index);
      if (page) gathered.push(page);
    }
    for (const owner of [region.file, region.anonVma]) {
      if (owner) removeRegion(owner.regions, region);
    }
    region.process.regions.delete(region.label);
  }
  for (const page of gathered) {
    removeExclusiveSwapPage(machine, page);
    putPage(machine, page);
  }
}

/** @kernel mm/mmap.c exit_mmap */
export function exitMmap(machine: Machine, process: Task): void {
  unmapRegions(machine, [...process.regions.values()]);
  machine.processes.delete(process.name);
  machine.traits.delete(process);
}
