// Processes, their regions (the kernel's VMAs) and page-table entries.

import type { File } from './file.ts';
import type { Frame } from './frame.ts';

export interface PagePte<Page> {
  readonly kind: 'page';
  readonly page: Page;
  /** The accessed bit, which the CPU sets on every load or store. */
  young: boolean;
  /** Set by the CPU on a store. The page's own dirty flag learns of it later. */
  dirty: boolean;
  write: boolean;
}

export type Pte<Page> =
  | PagePte<Page>
  | { readonly kind: 'swap'; readonly slot: number }
  | { readonly kind: 'zero' }
  | undefined;

export type RegionKind = 'anon' | 'shared' | 'private' | 'exec';
export type Access = 'load' | 'store';

export interface RegionSpec<Page extends Frame> {
  readonly label: string;
  readonly kind: RegionKind;
  readonly size: number;
  readonly file: File<Page> | undefined;
}

export class Region<Page extends Frame> implements RegionSpec<Page> {
  readonly process: Process<Page>;
  /** Its name within the process, which a forked child shares. */
  readonly label: string;
  readonly name: string;
  readonly kind: RegionKind;
  readonly size: number;
  readonly file: File<Page> | undefined;
  readonly ptes: Pte<Page>[];
  /** VM_LOCKED: the process asked for these pages to stay in RAM. */
  locked = false;

  constructor(process: Process<Page>, spec: RegionSpec<Page>) {
    this.process = process;
    this.label = spec.label;
    this.name = `${process.name}.${spec.label}`;
    this.kind = spec.kind;
    this.size = spec.size;
    this.file = spec.file;
    this.ptes = new Array<Pte<Page>>(spec.size).fill(undefined);
  }

  /** The PTE at the page's offset, if it points at that very page. */
  pteOf(page: Page): PagePte<Page> | undefined {
    const pte = this.ptes[page.index];
    return pte?.kind === 'page' && pte.page === page ? pte : undefined;
  }
}

export class Process<Page extends Frame, Area = Region<Page>> {
  readonly name: string;
  /** By label, in order of address. */
  readonly regions = new Map<string, Area>();
  /** The locked page on which it sleeps in a fault. It holds a reference. */
  waitingFor: Page | undefined = undefined;
  /** The process that forked it, which may since have ended. */
  parent: Process<Page, Area> | undefined = undefined;
  /** The bias on the OOM killer's choice, in the kernel's own unit. */
  oomAdjust = 0;
  /** The OOM killer has chosen it. It exits as soon as it leaves the kernel. */
  killed = false;

  constructor(name: string) {
    this.name = name;
  }
}

export function removeRegion<Area>(regions: Area[], region: Area): void {
  regions.splice(regions.indexOf(region), 1);
}

/** How much memory a process has, in pages. */
export interface Footprint {
  /** Its PTEs that point at a page. */
  readonly rss: number;
  readonly swapEntries: number;
  /** The size of its regions, used or not. */
  readonly totalVm: number;
}

export function footprint<Page extends Frame>(process: Process<Page>): Footprint {
  const found = { rss: 0, swapEntries: 0, totalVm: 0 };
  for (const region of process.regions.values()) {
    found.totalVm += region.size;
    for (const pte of region.ptes) {
      if (pte?.kind === 'page') found.rss++;
      if (pte?.kind === 'swap') found.swapEntries++;
    }
  }
  return found;
}
