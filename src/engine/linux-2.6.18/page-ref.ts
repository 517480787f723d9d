// A page lives while anything holds a reference. Being on a list is not one.

import { bug } from '../core/bug.ts';
import type { Origin } from '../core/frame.ts';
import type { Machine } from './machine.ts';
import { Page } from './page.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/** A page with one reference, the caller's. */
export function newPage(zone: Zone, origin: Origin, index: number): Page {
  const page = new Page(zone, origin, index);
  zone.frames.occupy(page);
  return page;
}

export function getPage(page: Page): Page {
  page.count++;
  return page;
}

/** @kernel mm/swap.c put_page */
export function putPage(machine: Machine, page: Page): void {
  if (page.count === 0) bug('reference dropped twice');
  if (--page.count === 0) freePage(machine, page);
}

/** @kernel mm/page_alloc.c free_pages_bulk */
function freePage(machine: Machine, page: Page): void {
  const { zone } = page;
  zone.noteFreed();
  machine.releaseName(page);
  page.list?.remove(page);
  zone.frames.release(page);
  trace('free_page', { page });
}
