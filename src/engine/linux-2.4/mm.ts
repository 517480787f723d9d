import type { File } from '../core/file.ts';
import { Region, type Process, type RegionSpec } from '../core/process.ts';
import type { Page } from './page.ts';

export type Task = Process<Page, Vma>;
export type PageCache = File<Page>;

/** A place in an address space. The region may since have been unmapped. */
export interface Address {
  readonly region: Vma;
  readonly index: number;
}

/** What the OOM killer holds for and against a process. A child inherits it. */
export interface Standing {
  readonly nice: number;
  /** Runs as root, or has CAP_SYS_ADMIN. */
  readonly root: boolean;
  /** Has CAP_SYS_RAWIO: it may drive hardware directly. */
  readonly rawio: boolean;
}

/** What reclaim knows of a process: its `mm_struct`, and a little of its task. */
export class Mm {
  readonly process: Task;
  /** PTEs that map a page. */
  rss = 0;
  /** How many more PTEs the page-table scan may look at in this turn. */
  swapCnt = 0;
  /** Where that scan carries on, unless from the beginning. */
  swapAddress: Address | undefined = undefined;

  standing: Standing = { nice: 0, root: false, rawio: false };
  /** In microseconds. */
  startTime: number;
  cpuTime = 0;

  constructor(process: Task, now: number) {
    this.process = process;
    this.startTime = now;
  }
}

export class Vma extends Region<Page> {
  readonly mm: Mm;
  /** Stands for its address: a later region lies higher. */
  readonly rank: number;

  constructor(mm: Mm, spec: RegionSpec<Page>, rank: number) {
    super(mm.process, spec);
    this.mm = mm;
    this.rank = rank;
  }
}
