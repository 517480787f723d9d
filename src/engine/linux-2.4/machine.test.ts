// Mechanisms of the whole machine that no recording or table reaches.

import { expect, test } from 'vitest';
import { listen } from '../core/trace.ts';
import { parseScenario, runScenario } from '../scenario/parse.ts';
import { modelFigures } from '../workloads/compare.ts';
import { UNCHANGED_24 } from '../workloads/linux-2.4.ts';
import { linux24 } from './kernel.ts';
import { oomKill } from './oom-kill.ts';

const run = (machine, ...lines) =>
  runScenario(
    parseScenario([`machine ${machine}`, ...lines].join('\n'), [linux24]),
  );

function eventsOf(work) {
  const events = [];
  listen((id, data) => void events.push({ id, ...data }), work);
  return (id) => events.filter((event) => event.id === id);
}

test('with plain stores, the reread workload swaps far less than with increments', () => {
  const reread = UNCHANGED_24.find(({ name }) => name === 'anon-and-reread');
  const { swappedOut } = modelFigures(reread);
  expect(swappedOut).toBeGreaterThan(4096);
  expect(swappedOut).toBeLessThan(10_000);
});

test('kupdate writes a buffer once it has been dirty for half a minute', () => {
  const written = (time) =>
    run('ram=8M', 'file f 1', 'write f 0', `sleep ${time}`).vmstat.pgpgout;
  expect([written('29s'), written('36s')]).toEqual([0, 1]);
});

test('bdflush keeps a fast writer from filling memory with dirty buffers', () => {
  const machine = run('ram=4M disk=10M/s', 'file f 16M', 'stream write f');
  expect(machine.dirtyBuffers.size).toBeLessThan(0.65 * machine.physpages);
  expect(machine.vmstat.pgpgout + machine.dirtyBuffers.size).toBe(4096);
});

test('a shortage shrinks the dentry cache by a sixth, and then the inodes', () => {
  const all = eventsOf(() =>
    run('frames=256', 'lookup d 0-599', 'spawn A', 'leak A 140', 'sleep 1s'),
  );
  expect(all('shrink_dcache')[0].count).toBe(100);
  expect(all('shrink_icache')[0].count).toBe(16);
});

test('a caller that may not do I/O reclaims for itself', () => {
  const all = eventsOf(() =>
    run(
      'frames=64 kswapd=10/s drop_behind=off',
      'file f 45',
      'read f 0-44',
      'read f 0-44',
      'kalloc k 55 gfp=nofs',
    ),
  );
  expect(all('alloc_stall').map((event) => event.outcome)).toContain('direct');
  expect(all('alloc_failed')).toEqual([]);
});

test('with swap to spare and nothing to swap, nobody is killed and the run stops', () => {
  const locked = ['spawn A', 'mmap A heap anon 40', 'mlock A heap'];
  expect(() => run('frames=32 swap=8', ...locked)).toThrow('livelock');
  expect(run('frames=32 swap=0', ...locked).stats.kills).toBe(1);
});

test('a kill goes over the address spaces a few times, not once for each', () => {
  const forks = Array.from({ length: 200 }, (_, at) => `fork A P${at}`);
  const machine = run('frames=64', 'spawn A', 'leak A 1', ...forks);
  let looks = 0;
  machine.mmlist = new Proxy(machine.mmlist, {
    get: (list, key) => (looks++, list[key]),
  });
  oomKill(machine);
  expect(machine.processes.has('A')).toBe(false);
  expect(looks).toBeLessThan(5 * forks.length);
});

test('what this kernel lacks is refused by name', () => {
  expect(() => run('', 'drain')).toThrow('unknown-command');
  expect(() => run('cpus=2')).toThrow('one-cpu-only');
});
