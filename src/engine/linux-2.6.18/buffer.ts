// Buffer heads, which tie a file page to its blocks on disk.

import type { Machine } from './machine.ts';
import type { Page } from './page.ts';
import { getPage, putPage } from './page-ref.ts';

/** @kernel fs/buffer.c create_empty_buffers */
export function createEmptyBuffers(page: Page): void {
  if (!page.private) getPage(page).private = true;
}

/**
 * Strips a page of its buffer heads, unless they are still needed for a write.
 * @kernel fs/buffer.c try_to_release_page
 */
export function tryToReleasePage(machine: Machine, page: Page): boolean {
  if (page.dirty || page.writeback) return false;
  page.private = false;
  putPage(machine, page);
  return true;
}
