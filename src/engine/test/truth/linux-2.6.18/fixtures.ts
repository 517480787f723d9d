// Builds the machines and pages that the rows of a table describe.

import { AnonNames } from '../../../core/anon-names.ts';
import { File } from '../../../core/file.ts';
import { Process } from '../../../core/process.ts';
import { createEmptyBuffers } from '../../../linux-2.6.18/buffer.ts';
import { Machine } from '../../../linux-2.6.18/machine.ts';
import { addRegion } from '../../../linux-2.6.18/mmap.ts';
import { getPage, newPage } from '../../../linux-2.6.18/page-ref.ts';
import { anonVmaPrepare, pageAddRmap } from '../../../linux-2.6.18/rmap.ts';
import { addToSwap } from '../../../linux-2.6.18/swap-state.ts';
import { Zone } from '../../../linux-2.6.18/zone.ts';

export const numbers = (cell) =>
  cell === '' ? [] : `${cell}`.split(' ').map(Number);

/** A cell of several values. The table's reader takes a lone number as a number. */
export const cell = (values) =>
  values.length === 1 ? values[0] : values.join(' ');

export const tailFirst = (list) =>
  cell(
    list
      .toArray()
      .reverse()
      .map((page) => page.index),
  );

export const gfpOf = (name) => ({
  wait: true,
  io: name !== 'GFP_NOIO',
  fs: name === 'GFP_KERNEL',
});

export function newMachine(
  swapSlots = 1000,
  zones = [new Zone('Normal', 0, 1000)],
) {
  return new Machine({ zones, cpus: 1, swapSlots });
}

/** A page on no list, with the references of its cache, PTE and buffers. */
export function makePage(machine, spec, index = 0) {
  const file = spec.kind === 'file' ? new File('f', index + 1, false) : undefined;
  const page = newPage(machine.topZone, file ?? new AnonNames('p.a'), index);
  page.count = spec.extra_refs ?? 0;
  const map = () =>
    addRegion(new Process('p'), {
      label: 'a',
      kind: 'private',
      size: index + 1,
      file,
    });

  if (file) file.pages[index] = Object.assign(getPage(page), { file });
  if (file && spec.file_mmapped) map();
  const region = spec.mapped || !file ? map() : undefined;
  if (!file) page.anonVma = anonVmaPrepare(region);
  if (spec.kind === 'anon_swap_cache') addToSwap(machine, page);
  if (spec.mapped) {
    const [young, dirty] = [!!spec.pte_young, !!spec.pte_dirty];
    region.ptes[index] = page.pte = {
      kind: 'page',
      page,
      young,
      dirty,
      write: true,
    };
    pageAddRmap(machine, getPage(page));
  }
  if (spec.buffers && spec.buffers !== 'none') createEmptyBuffers(page);
  for (const flag of ['referenced', 'dirty', 'writeback', 'locked', 'active']) {
    page[flag] = !!spec[flag];
  }
  return page;
}

const LETTERS = {
  c: {},
  r: { referenced: 1 },
  d: { dirty: 1 },
  w: { writeback: 1 },
  l: { locked: 1 },
  m: { mapped: 1 },
  M: { mapped: 1, pte_young: 1 },
  a: { kind: 'anon', mapped: 1 },
  A: { kind: 'anon', mapped: 1, pte_young: 1 },
  s: { kind: 'anon_swap_cache' },
};

export function specsOf(letters) {
  return [...letters].map((one) => ({
    kind: 'file',
    file_mmapped: 1,
    ...LETTERS[one],
  }));
}
