// Buffers: the second kind of dirt. `write` dirties a page's buffer, not the page.

import type { Machine } from './machine.ts';
import { putPage } from './page-ref.ts';
import { waitOnBuffer, writeBuffer } from './page-io.ts';
import type { Page } from './page.ts';
import { trace } from './tracepoints.ts';

/** What may be done about a busy buffer: nothing, start its write, or wait too. */
export type BufferIo = 'none' | 'start' | 'wait';

export function markBufferDirty(machine: Machine, page: Page): void {
  if (!page.bufferDirty) machine.dirtyBuffers.set(page, machine.clock.now);
  page.bufferDirty = true;
}

/**
 * Takes the buffer off a page, unless it is dirty or being written.
 * @kernel fs/buffer.c try_to_free_buffers
 */
export function tryToFreeBuffers(
  machine: Machine,
  page: Page,
  io: BufferIo,
): boolean {
  const tries = io === 'wait' ? 2 : 1;
  for (let attempt = 0; attempt < tries; attempt++) {
    if (!page.bufferDirty && !page.bufferLocked) {
      page.buffers = false;
      putPage(machine, page);
      return true;
    }
    if (io !== 'none' && !page.bufferLocked) {
      writeBuffer(machine, page);
      trace('buffer_write', { page });
    } else if (io === 'wait') {
      // The lock keeps other launderers off the page while this one sleeps.
      page.locked = true;
      waitOnBuffer(machine, page);
      page.locked = false;
    }
  }
  return false;
}
