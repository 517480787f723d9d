// Each CPU batches its list work, so that it takes the zone's list lock once for
// many pages. A page may change while it waits, so each job tests it again.

import {
  addPageToLruList,
  isInactive,
  pageLru,
  updatePageReclaimStat,
} from './lru.ts';
import { PAGEVECS, type Machine, type PagevecName } from './machine.ts';
import { getPage, putPage } from './page-ref.ts';
import type { Page } from './page.ts';
import { trace } from './tracepoints.ts';

export const PAGEVEC_SIZE = 14;

type Job = (machine: Machine, page: Page) => void;

/**
 * Puts a new page on the list that its flags name.
 * @kernel mm/swap.c __pagevec_lru_add_fn
 */
export function pagevecLruAddFn(_machine: Machine, page: Page): void {
  updatePageReclaimStat(page);
  const list = addPageToLruList(page);
  trace('lru_add', { page, list });
}

/**
 * Moves a page whose write has ended to where reclaim looks first.
 * @kernel mm/swap.c pagevec_move_tail_fn
 */
function pagevecMoveTailFn(machine: Machine, page: Page): void {
  if (!isInactive(page)) return;
  machine.vmstat.pgrotated++;
  pageLru(page).addToTail(page);
  trace('lru_rotate', { page, list: pageLru(page) });
}

/**
 * Hurries along a page that its owner wanted dropped but that was busy.
 * @kernel mm/swap.c lru_deactivate_file_fn
 */
function lruDeactivateFileFn(machine: Machine, page: Page): void {
  if (!page.lru || page.unevictable || page.mapcount > 0) return;
  if (page.active) machine.vmstat.pgdeactivate++;
  page.active = page.referenced = false;
  updatePageReclaimStat(page);

  const list = pageLru(page);
  if (page.dirty || page.writeback) {
    // It cannot go yet. The end of its write will move it to the tail.
    page.reclaim = true;
    list.addToHead(page);
    trace('lru_deactivate_dirty', { page, list });
  } else {
    machine.vmstat.pgrotated++;
    list.addToTail(page);
    trace('lru_deactivate_clean', { page, list });
  }
}

/**
 * Promotes a page from an inactive list to the head of the active one.
 * @kernel mm/swap.c __activate_page
 */
function activatePageFn(machine: Machine, page: Page): void {
  if (!isInactive(page)) return;
  page.active = true;
  machine.vmstat.pgactivate++;
  updatePageReclaimStat(page);
  const list = addPageToLruList(page);
  trace('lru_activate', { page, list });
}

const JOBS: Record<PagevecName, Job> = {
  add: pagevecLruAddFn,
  rotate: pagevecMoveTailFn,
  deactivate: lruDeactivateFileFn,
  activate: activatePageFn,
};

/**
 * Queues a page on this CPU. The entry holds a reference.
 * @kernel include/linux/pagevec.h pagevec_add
 */
export function pagevecAdd(machine: Machine, name: PagevecName, page: Page): void {
  getPage(page);
  machine.cpu[name].push(page);
  trace('pagevec_add', { page, cpu: machine.cpu.id, outcome: name });
}

/**
 * Does one pagevec's job on each of its pages, under one taking of the lock.
 * @kernel mm/swap.c pagevec_lru_move_fn
 */
export function pagevecDrain(machine: Machine, name: PagevecName): void {
  const waiting = machine.cpu[name];
  if (waiting.length === 0) return;
  machine.vmstat.lru_lock++;
  trace('pagevec_drain', {
    cpu: machine.cpu.id,
    count: waiting.length,
    outcome: name,
  });
  const job = JOBS[name];
  for (let page = waiting.shift(); page; page = waiting.shift()) {
    job(machine, page);
    putPage(machine, page);
  }
}

export function pagevecIsFull(machine: Machine, name: PagevecName): boolean {
  return machine.cpu[name].length >= machine.settings.pagevecSize;
}

/**
 * Empties this CPU's pagevecs. Other CPUs keep theirs.
 * @kernel mm/swap.c lru_add_drain_cpu
 */
export function lruAddDrain(machine: Machine): void {
  for (const name of PAGEVECS) pagevecDrain(machine, name);
}

/**
 * Has every CPU empty its pagevecs.
 * @kernel mm/swap.c lru_add_drain_all
 */
export function lruAddDrainAll(machine: Machine): void {
  const caller = machine.cpu;
  for (const cpu of machine.cpus) {
    machine.cpu = cpu;
    lruAddDrain(machine);
  }
  machine.cpu = caller;
}
