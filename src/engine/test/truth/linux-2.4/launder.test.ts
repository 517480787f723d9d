import { vi } from 'vitest';
import { listen } from '../../../core/trace.ts';
import { withFreeShortage } from '../../../linux-2.4/commands.ts';
import { maxLaunder, pageLaunder } from '../../../linux-2.4/launder.ts';
import { waitOnBuffer, writepageOf } from '../../../linux-2.4/page-io.ts';
import { freeShortage } from '../../../linux-2.4/shortage.ts';
import { testTable } from '../truth.ts';
import {
  addPage,
  cell,
  describeLists,
  describePage,
  LETTERS,
  newMachine,
} from './fixtures.ts';

// The tables were made with `writepage` and the wait for a buffer stubbed.
vi.mock('../../../linux-2.4/page-io.ts', () => ({
  completeWrites: vi.fn(),
  endBufferIo: vi.fn(),
  writepageOf: vi.fn(),
  waitOnBuffer: vi.fn(),
  writeBuffer: (_, page) =>
    Object.assign(page, { bufferDirty: false, bufferLocked: true }),
}));

function launder(row, specs) {
  const machine = newMachine();
  machine.pageCluster = row.page_cluster ?? 4;
  const pages = specs.map((spec, at) =>
    addPage(machine, { ...spec, list: 'inactive_dirty' }, at),
  );
  const seen = { writepage: [], buffer_write: [], waits: [], free_page: [] };
  writepageOf.mockImplementation((page) => {
    const { writepage } = specs[page.index];
    if (writepage === 'absent') return undefined;
    return () => {
      seen.writepage.push(page.index);
      if (writepage === 'refuse') return false;
      Object.assign(page, { dirty: false, locked: writepage === 'async' });
      return true;
    };
  });
  waitOnBuffer.mockImplementation((_, page) => {
    seen.waits.push(page.index);
    page.bufferLocked = false;
  });

  const run = { machine, pages, seen, passes: 1 };
  const hear = (id, data) => {
    seen[id]?.push(data.page.index);
    if (id === 'launder_again') run.passes++;
    if (pages[0] && (id === 'launder_again' || id === 'launder_enough')) {
      run.firstAfterPass1 = describePage(pages[0], 'list').list;
    }
  };
  withFreeShortage(machine, row.free_shortage, () => {
    const gfp = { io: row.gfp_io === 1 };
    run.cleaned = listen(hear, () => pageLaunder(machine, gfp, row.sync === 1));
    run.shortage = freeShortage(machine);
  });
  return run;
}

testTable('linux-2.4.0/page_launder_page', (row) => {
  const { pages, seen, ...run } = launder(row, [row]);
  return {
    list_after_pass1: run.firstAfterPass1,
    passes: run.passes,
    ...describePage(pages[0], 'list age referenced dirty locked buffers count'),
    writepage_calls: seen.writepage.length,
    buffer_writes: seen.buffer_write.length,
    return: run.cleaned,
  };
});

testTable('linux-2.4.0/page_launder_runs', (row) => {
  const specs = [...row.pages].map((letter) => LETTERS[letter]);
  const { machine, seen, ...run } = launder(row, specs);
  return {
    max_launder: maxLaunder(machine),
    return: run.cleaned,
    passes: run.passes,
    writepage: cell(seen.writepage),
    buffer_writes: cell(seen.buffer_write),
    buffer_waits: cell(seen.waits),
    ...describeLists(machine, 'active inactive_dirty inactive_clean'),
    freed: cell(seen.free_page),
    free_shortage: run.shortage,
  };
});
