// A page's life: from a free frame, through its references, to a free frame again.

import { bug } from '../core/bug.ts';
import type { Origin } from '../core/frame.ts';
import type { Machine } from './machine.ts';
import { Page } from './page.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/** Makes a page of a frame just taken. It has one reference, the caller's. */
export function newPage(zone: Zone, origin: Origin, index: number): Page {
  const page =
    zone.spare.pop()?.renew(origin, index) ?? new Page(zone, origin, index);
  zone.frames.unhold(1);
  zone.frames.occupy(page);
  return page;
}

/** Gives back a frame that has no page. */
export function freeFrame(zone: Zone): void {
  zone.unhold(1);
}

export function getPage(page: Page): void {
  page.count++;
}

/**
 * Drops a reference. Being on a list is not one, so a page can die there.
 * @kernel mm/swap.c put_page
 */
export function putPage(machine: Machine, page: Page): void {
  if (page.count === 0) bug('reference dropped twice');
  page.count--;
  if (page.count > 0) return;
  page.list?.remove(page);
  machine.releaseName(page);
  page.zone.freePage(page);
  trace('free_page', { page });
}
