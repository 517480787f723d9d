// Page-level behaviour that no recording or table reaches.

import { describe, expect, test } from 'vitest';
import { listen } from '../core/trace.ts';
import { parseScenario, runScenario } from '../scenario/parse.ts';
import { linux44Pages } from './page-kernel.ts';

function run(options, commands) {
  const script = `machine ${options}\n${commands.replaceAll(';', '\n')}`;
  const given = [];
  const machine = listen(
    (id, { slot }) => id === 'add_to_swap' && given.push(slot),
    () => runScenario(parseScenario(script, [linux44Pages])),
  );
  return { given, ...linux44Pages.snapshot(machine) };
}

const swapOut = (name, pages) =>
  `spawn ${name};mmap ${name} r anon ${pages};store ${name} r 0-${pages - 1}
   shrink active_anon ${pages};shrink inactive_anon ${pages};io;shrink inactive_anon ${pages}`;

describe('after every 256 slots, the search', () => {
  const slot257 = (swap, ...steps) =>
    run(`swap=${swap}`, steps.join(';')).given[256];

  test('goes back to the lowest free run of 256', () => {
    expect(slot257(1000, swapOut('A', 256), 'exit A', swapOut('B', 1))).toBe(1);
  });

  const shortRun = [swapOut('A', 200), 'exit A', swapOut('B', 57)];

  test('passes over a shorter run', () => {
    expect(slot257(1000, ...shortRun)).toBe(257);
  });

  test('takes the lowest free slot if no run is long enough', () => {
    expect(slot257(400, ...shortRun)).toBe(1);
  });

  test('carries on upward if fewer than 256 are free', () => {
    expect(slot257(300, ...shortRun)).toBe(257);
  });
});

test('a dead page that was given a slot loses it again, unwritten', () => {
  // CPU 1's rotate pagevec keeps the page in existence after its owner has gone.
  const outlive = `spawn A;mmap A r anon 1;store A r 0;shrink active_anon 1
    shrink inactive_anon 1;cpu 1;io;cpu 0;exit A;shrink inactive_anon 1;drain`;
  expect(run('cpus=2 swap=8', outlive).slots).toMatchObject([
    { slot: 2, count: 0 },
  ]);

  const end = run('cpus=2 swap=8', `${outlive};shrink inactive_anon 1`);
  expect([end.pages, end.slots]).toEqual([{}, []]);
  expect(end.vmstat).toMatchObject({
    pswpout: 1,
    nr_vmscan_write: 2,
    pgsteal_direct: 0,
  });
});

test('a page that is activated while it waits to be rotated stays active', () => {
  const written =
    'file f 1;write f 0;flush f;shrink inactive_file 1;cpu 1;io;cpu 0';
  expect(run('cpus=2', `${written};drain`).vmstat.pgrotated).toBe(1);

  const { vmstat, pages } = run('cpus=2', `${written};read f 0;drain`);
  expect(vmstat.pgrotated).toBe(0);
  expect(pages['f/0'].flags).toContain('active');
});
