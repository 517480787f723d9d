// Loads, stores and the page faults that they cause.

import type { Access } from '../core/process.ts';
import { swapFree } from '../core/swap-device.ts';
import { findOrReadPage } from './filemap.ts';
import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, newPage, putPage } from './page-ref.ts';
import { anonVmaPrepare, pageAddRmap, pageRemoveRmap } from './rmap.ts';
import { readSwapCache } from './swap-state.ts';
import { lruAddDrain, lruCacheAddActive, markPageAccessed } from './swap.ts';
import {
  canShareSwapPage,
  removeExclusiveSwapPage,
  vmSwapFull,
} from './swapfile.ts';
import { trace } from './tracepoints.ts';
import type { PageCache, Vma } from './vma.ts';

/** An access that the page table did not allow. */
interface Fault {
  readonly machine: Machine;
  readonly region: Vma;
  readonly index: number;
  readonly store: boolean;
}

/**
 * One load or store, tried again after each fault as the CPU would. Returns the
 * page's contents. If the PTE allows it, no kernel code runs at all.
 */
export function accessPage(
  machine: Machine,
  region: Vma,
  index: number,
  access: Access,
): number {
  const store = access === 'store';
  for (;;) {
    const pte = region.ptes[index];
    if (pte?.kind === 'zero' && !store) return 0;
    if (pte?.kind === 'page' && (pte.write || !store)) {
      const data = machine.touch(pte, access);
      trace('accessed', {
        page: pte.page,
        process: region.process,
        data,
        outcome: access,
      });
      return data;
    }
    handlePteFault({ machine, region, index, store });
  }
}

/** @kernel mm/memory.c handle_pte_fault */
function handlePteFault(fault: Fault): void {
  const { region, index } = fault;
  const pte = region.ptes[index];
  trace('fault', { region, index, outcome: pte?.kind ?? 'none' });
  if (pte?.kind === 'swap') return doSwapPage(fault, pte.slot);
  if (pte?.kind === 'page') return doWpPage(fault, pte.page);
  if (region.file) return doNoPage(fault, region.file);
  doAnonymousPage(fault);
}

/** Points the PTE at a page. The caller's reference becomes the PTE's. */
function setPte(fault: Fault, page: Page, write: boolean): void {
  const dirty = write && fault.store;
  fault.region.ptes[fault.index] = {
    kind: 'page',
    page,
    young: true,
    dirty,
    write,
  };
  pageAddRmap(fault.machine, page);
}

function allocAnonPage({ machine, region, index }: Fault): Page {
  const zone = machine.allocFrame(machine);
  const page = newPage(zone, machine.claimName(region, index), index);
  page.anonVma = anonVmaPrepare(region);
  return page;
}

/** Uses up the caller's reference on the original, even if the caller is killed. */
function copyPage(fault: Fault, original: Page): Page {
  try {
    return Object.assign(allocAnonPage(fault), { data: original.data });
  } finally {
    putPage(fault.machine, original);
  }
}

/**
 * Gives the faulting process a page of its own, which starts active.
 * @kernel mm/rmap.c page_add_new_anon_rmap
 */
function mapNewAnonPage(fault: Fault, page: Page, made: 'zeroed' | 'copy'): void {
  setPte(fault, page, true);
  trace('map_anonymous', { page, process: fault.region.process, outcome: made });
  lruCacheAddActive(fault.machine, page);
}

/**
 * The first use of anonymous memory. Only a store needs a page of its own.
 * @kernel mm/memory.c do_anonymous_page
 */
function doAnonymousPage(fault: Fault): void {
  const { machine, region, index } = fault;
  if (fault.store) {
    const hadZeroPage = region.ptes[index] !== undefined;
    mapNewAnonPage(fault, allocAnonPage(fault), 'zeroed');
    if (hadZeroPage) machine.zeroPtes--;
    return;
  }
  machine.zeroPtes++;
  region.ptes[index] = { kind: 'zero' };
  trace('map_zero_page', { process: region.process });
}

/**
 * A fault in a mapped file. A shared mapping is writable from the start, so the
 * kernel will not hear of a later store.
 * @kernel mm/memory.c do_no_page
 */
function doNoPage(fault: Fault, file: PageCache): void {
  const { machine, region, index } = fault;
  if (!file.pages[index]) machine.vmstat.pgmajfault++;
  const page = findOrReadPage(machine, file, index);
  const shared = region.kind === 'shared';
  if (fault.store && !shared) {
    return mapNewAnonPage(fault, copyPage(fault, page), 'copy');
  }
  setPte(fault, page, shared);
  trace('map_file', { page, process: region.process });
}

/**
 * A fault on a swap PTE. The page keeps its slot, even for a store, until swap is
 * more than half full.
 * @kernel mm/memory.c do_swap_page
 */
function doSwapPage(fault: Fault, slot: number): void {
  const { machine, region } = fault;
  let page = machine.swap.at(slot).cache;
  if (page) {
    getPage(page);
    trace('swap_cache_hit', { page, slot });
  } else {
    lruAddDrain(machine);
    page = allocAnonPage(fault);
    readSwapCache(machine, page, slot);
    machine.vmstat.pgmajfault++;
  }
  markPageAccessed(machine, page);

  // A shared page is mapped read-only, and a store then goes on to copy it.
  setPte(fault, page, fault.store && canShareSwapPage(machine, page));
  swapFree(machine.swap, slot);
  trace('swap_map', { page, process: region.process });
  if (vmSwapFull(machine.swap)) removeExclusiveSwapPage(machine, page);
}

/**
 * A store through a read-only PTE: allow it if the page is the process's alone,
 * or else copy the page.
 * @kernel mm/memory.c do_wp_page
 */
function doWpPage(fault: Fault, page: Page): void {
  const { machine, region } = fault;
  const pte = region.pteOf(page);
  if (pte && page.anonVma && canShareSwapPage(machine, page)) {
    pte.write = true;
    trace('reuse_page', { page, process: region.process });
    return;
  }
  const copy = copyPage(fault, getPage(page));
  // Finding a frame may have taken reclaim, and reclaim may have taken the PTE.
  if (region.pteOf(page) !== pte) return putPage(machine, copy);
  mapNewAnonPage(fault, copy, 'copy');
  pageRemoveRmap(machine, page);
  putPage(machine, page);
}
