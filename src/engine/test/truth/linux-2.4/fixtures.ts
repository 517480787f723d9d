// Builds the machines and pages that the rows of the 2.4.0 tables describe, and
// reads them back in the tables' terms.

import { File } from '../../../core/file.ts';
import { Machine } from '../../../linux-2.4/machine.ts';
import { Page } from '../../../linux-2.4/page.ts';
import { getSwapPage } from '../../../linux-2.4/swapfile.ts';
import { watermarksFrom, Zone } from '../../../linux-2.4/zone.ts';

export const ZONES = ['DMA', 'Normal', 'HighMem'];

export const numbers = (cell) =>
  String(cell).split(' ').filter(Boolean).map(Number);

export function newMachine(swapSlots = 512) {
  return new Machine([new Zone('Normal', 0, 100_000)], swapSlots);
}

/** A machine with the row's counts of pages, though without the pages. */
export function machineWithCounts(row) {
  const zones = ZONES.flatMap((name) => {
    const column = (suffix) => row[`${name.toLowerCase()}_${suffix}`];
    if (!column('size')) return [];
    const zone = new Zone(name, 0, column('size'));
    zone.watermarks = watermarksFrom(column('min'));
    zone.frames.free = column('free');
    zone.inactiveClean.length = column('inactive_clean');
    return [zone];
  });
  const machine = new Machine(zones, 0);
  machine.memoryPressure = row.memory_pressure;
  machine.inactiveDirty.length = row.nr_inactive_dirty;
  return machine;
}

function listsOf(machine) {
  return {
    active: machine.active,
    inactive_dirty: machine.inactiveDirty,
    inactive_clean: machine.zones[0].inactiveClean,
  };
}

export function addPage(machine, row, index = 0) {
  const { backing = 'file', buffers = 'none' } = row;
  const [zone] = machine.zones;
  const file = new File('f', index + 1, false);
  const page = new Page(zone, file, index);
  zone.frames.occupy(page);
  Object.assign(page, {
    age: row.age ?? 0,
    count: row.count ?? 1,
    referenced: row.referenced === 1,
    dirty: row.dirty === 1,
    locked: row.locked === 1,
    buffers: buffers !== 'none',
    bufferDirty: buffers === 'dirty' || buffers === 'ramdisk',
    bufferLocked: buffers === 'in_flight',
    ramdisk: buffers === 'ramdisk',
  });
  if (backing === 'file') page.file = file;
  if (backing === 'swap_cache') {
    page.slot = getSwapPage(machine.swap);
    machine.swap.at(page.slot).cache = page;
  }
  listsOf(machine)[row.list]?.addToHead(page);
  return page;
}

export const LETTERS = {
  c: {},
  w: { backing: 'swap_cache' },
  r: { referenced: 1 },
  a: { age: 1 },
  m: { count: 2 },
  l: { locked: 1 },
  d: { dirty: 1, writepage: 'async' },
  s: { dirty: 1, writepage: 'sync' },
  x: { dirty: 1, writepage: 'refuse' },
  b: { buffers: 'clean', count: 2 },
  B: { buffers: 'dirty', count: 2 },
  o: { buffers: 'clean', backing: 'none' },
  O: { buffers: 'dirty', backing: 'none' },
};

function buffersOf(page) {
  if (!page.buffers) return 'none';
  if (page.ramdisk) return 'ramdisk';
  if (page.bufferLocked) return 'in_flight';
  return page.bufferDirty ? 'dirty' : 'clean';
}

/** The named columns for one page. */
export function describePage(page, columns) {
  const fileOrNone = page.file ? 'file' : 'none';
  const all = {
    ...page,
    list: page.count === 0 ? 'freed' : (page.list?.name ?? 'none'),
    backing: page.swapcache ? 'swap_cache' : fileOrNone,
    buffers: buffersOf(page),
  };
  return Object.fromEntries(columns.split(' ').map((name) => [name, all[name]]));
}

/** A cell of several values, as `testTable` would have read it. */
export function cell(values) {
  return values.length === 1 ? values[0] : values.join(' ');
}

/** The named lists as page numbers, tail first. */
export function describeLists(machine, names) {
  const indexes = (list) => list.toArray().map((page) => page.index);
  return Object.fromEntries(
    names
      .split(' ')
      .map((name) => [name, cell(indexes(listsOf(machine)[name]).reverse())]),
  );
}
