// Nine workloads on a real 64 MiB machine with a real kswapd.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareWorkloads } from '../../../workloads/compare.ts';
import { TRUTH_DIR } from '../truth.ts';

const path = join(TRUTH_DIR, 'recordings/linux-4.4/whole-machine.json');
const workloads = existsSync(path) ? JSON.parse(readFileSync(path)).workloads : [];

// All that this workload reads is a few dozen of the parent's own pages, and the
// recording does not say which. See docs/figures/linux-4.4.md.
const KNOWN_MISSES = { 'anon-overflow': ['read'] };

if (workloads.length === 0) test.skip('no whole-machine.json in TRUTH_DIR');
for (const workload of workloads) {
  test(`whole machine: ${workload.name}`, () => {
    const rows = compareWorkloads({ workloads: [workload] });
    expect(rows.length).toBeGreaterThanOrEqual(2);
    const misses = rows.filter((row) => !row.agrees).map((row) => row.figure);
    expect(misses).toEqual(KNOWN_MISSES[workload.name] ?? []);
  });
}
