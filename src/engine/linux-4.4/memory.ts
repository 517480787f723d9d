// Loads, stores and the page faults that they cause.

import type { Access, PagePte, Pte } from '../core/process.ts';
import { swapFree } from '../core/swap-device.ts';
import { readCachePage } from './filemap.ts';
import type { Machine } from './machine.ts';
import { munlockVmaPage } from './munlock.ts';
import { freeFrame, getPage, newPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { anonVmaPrepare, pageRemoveRmap } from './rmap.ts';
import { shmemGetpage } from './shmem.ts';
import { lookupSwapCache, readSwapCache } from './swap-state.ts';
import { lruCacheAddActiveOrUnevictable } from './swap.ts';
import { reuseSwapPage, tryToFreeSwap, vmSwapFull } from './swapfile.ts';
import { asTask } from './task.ts';
import { trace } from './tracepoints.ts';
import type { PageCache, Vma } from './vma.ts';
import { setPageDirty } from './writeback.ts';
import type { Zone } from './zone.ts';

/** An access that the page table did not allow. */
interface Fault {
  readonly region: Vma;
  readonly index: number;
  readonly store: boolean;
}

export function allows(pte: Pte<Page>, access: Access): pte is PagePte<Page> {
  return pte?.kind === 'page' && (access === 'load' || pte.write);
}

/**
 * One load or store, tried again after each fault as the CPU would. Returns the
 * page's contents, or nothing if the process had to go to sleep, or was killed.
 */
export function accessPage(
  machine: Machine,
  region: Vma,
  index: number,
  access: Access,
): number | undefined {
  const { process } = region;
  trace('access', { process, region, index, outcome: access });
  while (!process.waitingFor && !process.killed) {
    const pte = region.ptes[index];
    if (pte?.kind === 'zero' && access === 'load') return 0;
    if (allows(pte, access)) {
      const data = machine.touch(pte, access);
      trace('accessed', { process, region, page: pte.page, data, outcome: access });
      return data;
    }
    if (!doPageFault(machine, region, index, access)) break;
  }
  return undefined;
}

/** Returns whether the access may be tried again. */
export function doPageFault(
  machine: Machine,
  region: Vma,
  index: number,
  access: Access,
): boolean {
  machine.vmstat.pgfault++;
  return asTask(machine, region.process, () =>
    handlePteFault(machine, region, index, access),
  );
}

/**
 * What the PTE holds decides what kind of fault this is.
 * @kernel mm/memory.c handle_pte_fault
 */
function handlePteFault(
  machine: Machine,
  region: Vma,
  index: number,
  access: Access,
): void {
  const fault = { region, index, store: access === 'store' };
  const pte = region.ptes[index];
  trace('fault', { process: region.process, outcome: pte?.kind ?? 'none' });
  if (region.ptes[index] !== pte) return;
  if (pte?.kind === 'swap') doSwapPage(machine, fault, pte.slot);
  else if (pte?.kind === 'page') doWpPage(machine, fault, pte);
  else if (region.file) doFault(machine, fault, region.file);
  else doAnonymousPage(machine, fault);
}

/** Points the PTE at a page. The caller's reference becomes the PTE's. */
function mapPage(fault: Fault, page: Page, write: boolean): PagePte<Page> {
  page.mapcount++;
  const dirty = write && fault.store;
  const pte = { kind: 'page', page, young: true, dirty, write } as const;
  return (fault.region.ptes[fault.index] = pte);
}

/**
 * Sleeps until the page is unlocked, holding the caller's reference.
 * @kernel mm/filemap.c __lock_page_or_retry
 */
function waitForPage({ region }: Fault, page: Page): void {
  region.process.waitingFor = page;
  trace('wait_for_page', { page, process: region.process });
}

/** A frame to copy a page to. If the fault is abandoned, the page is let go. */
function allocForCopy(machine: Machine, original: Page): Zone {
  try {
    return machine.allocFrame();
  } catch (thrown) {
    putPage(machine, original);
    throw thrown;
  }
}

/** Maps a new, writable anonymous page with the given contents. */
function mapNewAnonPage(
  machine: Machine,
  fault: Fault,
  frame: Zone,
  data: number,
): Page {
  const { region, index } = fault;
  const page = newPage(frame, machine.claimName(region, index), index);
  page.data = data;
  page.uptodate = true;
  page.anonVma = anonVmaPrepare(region);
  mapPage(fault, page, true);
  lruCacheAddActiveOrUnevictable(machine, page, region);
  return page;
}

/**
 * The first use of anonymous memory. Only a store needs a page of its own.
 * @kernel mm/memory.c do_anonymous_page
 */
function doAnonymousPage(machine: Machine, fault: Fault): void {
  const { region } = fault;
  if (fault.store) {
    const page = mapNewAnonPage(machine, fault, machine.allocFrame(), 0);
    trace('map_anonymous', { page, region, process: region.process });
  } else {
    region.ptes[fault.index] = { kind: 'zero' };
    trace('map_zero_page', { region, process: region.process });
  }
}

/** Whether getting a file's page would take a read from disk. */
function isOnDisk(machine: Machine, file: PageCache, index: number): boolean {
  if (file.pages[index]) return false;
  if (!file.tmpfs) return true;
  const slot = file.entries[index];
  return !!slot && !machine.swap.at(slot).cache;
}

/**
 * A fault in a mapped file. It does not mark the page accessed: the PTE's own
 * accessed bit will tell reclaim.
 * @kernel mm/memory.c do_fault
 */
function doFault(machine: Machine, fault: Fault, file: PageCache): void {
  const { region, index, store } = fault;
  if (isOnDisk(machine, file, index)) machine.vmstat.pgmajfault++;
  machine.readahead(file, index, 'fault');
  const getFilePage = file.tmpfs ? shmemGetpage : readCachePage;
  const page = getFilePage(machine, file, index);
  if (page.locked || page.swapcache) return waitForPage(fault, page);

  const shared = region.kind === 'shared';
  if (store && !shared) {
    const frame = allocForCopy(machine, page);
    const copy = mapNewAnonPage(machine, fault, frame, page.data);
    trace('copy_file_page', {
      page: copy,
      original: page,
      region,
      process: region.process,
    });
    return putPage(machine, page);
  }
  if (store) setPageDirty(machine, page);
  // A disk file must hear of the first store, so a load maps it read-only.
  mapPage(fault, page, shared && (store || file.tmpfs));
  trace('map_file', { page, region, process: region.process });
}

/**
 * A fault on a swap PTE. The swap cache is asked first, the disk only second.
 * @kernel mm/memory.c do_swap_page
 */
function doSwapPage(machine: Machine, fault: Fault, slot: number): void {
  const { region } = fault;
  let page = lookupSwapCache(machine, slot);
  if (page) {
    trace('swap_cache_hit', { page, slot, process: region.process });
  } else {
    machine.swapinReadahead(slot);
    page = readSwapCache(machine, slot, region);
    if (!page) return;
    machine.vmstat.pgmajfault++;
  }
  if (page.locked) return waitForPage(fault, page);

  // A shared page is mapped read-only, and a store then goes on to copy it.
  const exclusive = fault.store && reuseSwapPage(machine, page);
  page.anonVma ??= region.anonVmas.at(exclusive ? -1 : 0);
  swapFree(machine.swap, slot);
  if (vmSwapFull(machine.swap) || region.locked || page.mlocked) {
    tryToFreeSwap(machine, page);
  }
  mapPage(fault, page, exclusive);
  trace('swap_map', {
    page,
    slot,
    region,
    process: region.process,
    outcome: page.swapcache ? 'slot_kept' : 'slot_dropped',
  });
}

/**
 * A store through a read-only PTE: allow it, or copy the page first.
 * @kernel mm/memory.c do_wp_page
 */
function doWpPage(machine: Machine, fault: Fault, pte: PagePte<Page>): void {
  const { region } = fault;
  const { page } = pte;
  if (page.locked) {
    getPage(page);
    return waitForPage(fault, page);
  }
  if (region.kind === 'shared') setPageDirty(machine, page);
  else if (page.anonVma && reuseSwapPage(machine, page)) {
    page.anonVma = anonVmaPrepare(region);
  } else return wpPageCopy(machine, fault, pte);
  pte.write = pte.dirty = pte.young = true;
  trace('reuse_page', { page, region, process: region.process });
}

/**
 * Copy-on-write: the storing process gets a page of its own.
 * @kernel mm/memory.c wp_page_copy
 */
function wpPageCopy(machine: Machine, fault: Fault, pte: PagePte<Page>): void {
  const { region, index } = fault;
  const original = pte.page;
  getPage(original);
  const frame = allocForCopy(machine, original);
  putPage(machine, original);
  // Making room may have unmapped the very page.
  if (region.ptes[index] !== pte) return freeFrame(frame);

  const page = mapNewAnonPage(machine, fault, frame, original.data);
  pageRemoveRmap(machine, original);
  if (region.locked) munlockVmaPage(machine, original);
  putPage(machine, original);
  trace('copy_page', { page, original, region, process: region.process });
}
