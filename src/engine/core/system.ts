import { AnonNames } from './anon-names.ts';
import { Clock } from './clock.ts';
import type { File } from './file.ts';
import type { Frame } from './frame.ts';
import type { PagePte, Process, Access, Region } from './process.ts';

/** What every kernel's machine has: a clock, processes, files and writes in flight. */
export class System<Page extends Frame, Area extends Region<Page> = Region<Page>> {
  readonly clock = new Clock();
  readonly processes = new Map<string, Process<Page, Area>>();
  readonly files = new Map<string, File<Page>>();
  /** Pages whose writes the disk has not finished, oldest first. */
  readonly writes: Page[] = [];
  private stores = 0;
  private readonly anonNames = new Map<string, AnonNames>();

  /** New contents for a page. No two stores write the same. */
  freshData(): number {
    return ++this.stores;
  }

  /** What the CPU itself does when a PTE allows an access. No kernel code runs. */
  touch(pte: PagePte<Page>, access: Access): number {
    pte.young = true;
    if (access === 'store') {
      pte.dirty = true;
      pte.page.data = this.freshData();
    }
    return pte.page.data;
  }

  /** Names an anonymous page after the fault that made it. */
  claimName(region: Area, index: number): AnonNames {
    const names = this.anonNames.get(region.name) ?? new AnonNames(region.name);
    this.anonNames.set(region.name, names);
    return names.claim(index);
  }

  releaseName({ origin, index }: Page): void {
    if (origin.anon) origin.release(index);
  }
}
