// A page's life: from a free frame, through its references, to a free frame again.

import { bug } from '../core/bug.ts';
import type { Origin } from '../core/frame.ts';
import type { Machine } from './machine.ts';
import { Page } from './page.ts';
import { trace } from './tracepoints.ts';
import type { Zone } from './zone.ts';

/** Puts a page in a free frame. It has one reference, the caller's. */
export function newPage(zone: Zone, origin: Origin, index: number): Page {
  const page = new Page(zone, origin, index);
  zone.frames.occupy(page);
  return page;
}

export function getPage(page: Page): void {
  page.count++;
}

/**
 * Drops a reference, and with the last one frees the frame.
 * @kernel mm/page_alloc.c __free_pages
 */
export function putPage(machine: Machine, page: Page): void {
  if (page.count === 0) bug('reference dropped twice');
  if (--page.count > 0) return;
  releaseFrame(machine, page);
  easePressure(machine);
  trace('free_page', { page });
}

/** A frame given back counts against one that was asked for. */
export function easePressure(machine: Machine): void {
  if (machine.memoryPressure > 1) machine.memoryPressure--;
}

export function releaseFrame(machine: Machine, page: Page): void {
  page.count = 0;
  page.list?.remove(page);
  page.zone.frames.release(page);
  machine.releaseName(page);
}
