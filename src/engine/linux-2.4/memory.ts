// Loads, stores and the page faults that they cause.

import type { Access, PagePte, Pte } from '../core/process.ts';
import { swapFree } from '../core/swap-device.ts';
import { noteLookup, pageCacheRead } from './filemap.ts';
import { GFP_HIGHUSER, GFP_KERNEL, type Gfp } from './gfp.ts';
import type { Machine } from './machine.ts';
import type { PageCache, Vma } from './mm.ts';
import { allocOrSleep } from './page-alloc.ts';
import { getPage, newPage, putPage } from './page-ref.ts';
import { readPage, waitOnBuffer } from './page-io.ts';
import type { Page } from './page.ts';
import { addToSwapCache, isPageShared } from './swap-state.ts';
import { trace } from './tracepoints.ts';
import { dropMapping } from './unmap.ts';

/** An access that the page table did not allow. */
interface Fault {
  readonly region: Vma;
  readonly index: number;
  readonly store: boolean;
  /** What the PTE held. */
  readonly pte: Pte<Page>;
}

/**
 * One load or store, tried again after each fault as the CPU would. Returns the
 * page's contents, or nothing if the process was killed on the way.
 */
export function accessPage(
  machine: Machine,
  region: Vma,
  index: number,
  access: Access,
): number | undefined {
  const { process } = region;
  while (machine.processes.has(process.name)) {
    const pte = region.ptes[index];
    if (pte?.kind === 'zero' && access === 'load') return 0;
    if (pte?.kind === 'page' && (access === 'load' || pte.write)) {
      const data = machine.touch(pte, access);
      trace('accessed', { process, region, page: pte.page, data, outcome: access });
      return data;
    }
    handlePteFault(machine, { region, index, store: access === 'store', pte });
  }
  return undefined;
}

/**
 * What the PTE holds decides what kind of fault this is.
 * @kernel mm/memory.c handle_pte_fault
 */
function handlePteFault(machine: Machine, fault: Fault): void {
  const { region, index, pte } = fault;
  const { process } = region;
  trace('fault', { process, region, index, outcome: pte?.kind ?? 'none' });
  if (pte?.kind === 'swap') doSwapPage(machine, fault, pte.slot);
  else if (pte?.kind === 'page') doWpPage(machine, fault, pte);
  else if (region.file) doNoPage(machine, fault, region.file);
  else doAnonymousPage(machine, fault);
}

/** While a fault slept, kswapd may have changed the PTE or killed the process. */
function overtaken(machine: Machine, { region, index, pte }: Fault): boolean {
  return region.ptes[index] !== pte || !machine.processes.has(region.process.name);
}

/** A page for the faulting process, unless the fault has been overtaken. */
function allocAnonPage(machine: Machine, fault: Fault, gfp: Gfp): Page | undefined {
  const zone = allocOrSleep(machine, gfp);
  if (overtaken(machine, fault)) return undefined;
  return newPage(zone, machine.claimName(fault.region, fault.index), fault.index);
}

/** Points the PTE at a page. The caller's reference becomes the PTE's. */
function mapPage({ region, index, store }: Fault, page: Page, write: boolean) {
  const dirty = write && store;
  region.ptes[index] = { kind: 'page', page, young: true, dirty, write };
  region.mm.rss++;
  page.mapcount++;
}

/**
 * The first use of anonymous memory. The new page joins no list.
 * @kernel mm/memory.c do_anonymous_page
 */
function doAnonymousPage(machine: Machine, fault: Fault): void {
  const { region } = fault;
  if (!fault.store) {
    region.ptes[fault.index] = { kind: 'zero' };
    trace('map_zero_page', { region, process: region.process });
    return;
  }
  const page = allocAnonPage(machine, fault, GFP_HIGHUSER);
  if (!page) return;
  mapPage(fault, page, true);
  trace('map_anonymous', { page, region, process: region.process });
}

/**
 * A fault in a mapped file. Even a page that it has just read is then looked up.
 * @kernel mm/memory.c do_no_page
 */
function doNoPage(machine: Machine, fault: Fault, file: PageCache): void {
  const { region, index } = fault;
  const page = file.pages[index] ?? pageCacheRead(machine, file, index);
  if (overtaken(machine, fault)) return;
  noteLookup(machine, page);
  const shared = region.kind === 'shared';
  if (fault.store && !shared) return copyPage(machine, fault, page);
  getPage(page);
  mapPage(fault, page, shared);
  trace('map_file', { page, region, process: region.process });
}

/**
 * A fault on a swap PTE. The swap cache is asked first, the disk only second.
 * Either way the page keeps its slot.
 * @kernel mm/memory.c do_swap_page
 */
function doSwapPage(machine: Machine, fault: Fault, slot: number): void {
  let page = machine.swap.at(slot).cache;
  if (page) getPage(page);
  else {
    page = allocAnonPage(machine, fault, GFP_KERNEL);
    if (!page) return;
    addToSwapCache(machine, page, slot);
    readPage(machine, page);
    trace('swap_read', { page, slot });
  }
  noteLookup(machine, page);
  if (page.locked) waitOnBuffer(machine, page);
  if (overtaken(machine, fault)) return putPage(machine, page);

  swapFree(machine.swap, slot);
  mapPage(fault, page, fault.store && !isPageShared(machine, page));
  trace('swap_map', { page, slot, process: fault.region.process });
}

/**
 * A store through a read-only PTE. Buffers count as a sharer here, so a page that
 * has just been read from swap is copied although nobody else wants it.
 * @kernel mm/memory.c do_wp_page
 */
function doWpPage(machine: Machine, fault: Fault, pte: PagePte<Page>): void {
  const { page } = pte;
  const inSwapCacheAlone =
    page.count === 2 && page.swapcache && !isPageShared(machine, page);
  if (page.count > 1 && !inSwapCacheAlone) return copyPage(machine, fault, page);
  pte.write = true;
  trace('reuse_page', { page, process: fault.region.process });
}

/**
 * Copy-on-write: the storing process gets a page of its own.
 * @kernel mm/memory.c break_cow
 */
function copyPage(machine: Machine, fault: Fault, original: Page): void {
  const { region, pte } = fault;
  const { data } = original;
  const page = allocAnonPage(machine, fault, GFP_HIGHUSER);
  if (!page) return;
  page.data = data;
  mapPage(fault, page, true);
  if (pte) dropMapping(machine, region, original);
  trace('copy_page', { page, original, process: region.process });
}
