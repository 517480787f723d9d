import { readFileSync } from 'node:fs';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { expect, test } from 'vitest';
import { catalog } from '../../src/strings/catalog.ts';

test('every kind of page has a name and a shape', () => {
  const script = 'machine;file f 1;read f 0;shm s 1;write s 0;spawn A;leak A 1;kalloc k 1';
  const machine = runScenario(parseScenario(script.replaceAll(';', '\n'), [linux44]));
  const kinds = Object.values(linux44.snapshot(machine).pages).map((page) => page.kind);
  expect(kinds).toEqual(['file', 'shmem', 'anon', 'kernel']);
  for (const kind of kinds) {
    expect(catalog('en', 'views').messages).toHaveProperty([`views.kind.${kind}`]);
    expect(readFileSync('components/views/kinds.css', 'utf8')).toContain(`.kind.${kind}`);
  }
});
