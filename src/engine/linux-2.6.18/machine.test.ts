// Behaviour that no recording or table reaches.

import { expect, test } from 'vitest';
import { listen } from '../core/trace.ts';
import { parseScenario, runScenario } from '../scenario/parse.ts';
import { linux26 } from './kernel.ts';
import { outOfMemory } from './oom-kill.ts';

function run(options, commands) {
  const script = `machine kernel=2.6.18 ${options}\n${commands.replaceAll(';', '\n')}`;
  const events = [];
  const machine = listen(
    (id, data) => events.push({ id, ...data }),
    () => runScenario(parseScenario(script, [linux26])),
  );
  return { machine, all: (id) => events.filter((event) => event.id === id) };
}

const victims = (commands) =>
  run('frames=64', commands)
    .all('oom_kill')
    .map(({ process }) => process.name);

test('the killer takes the eldest child first, even an exempt one', () => {
  const family = 'spawn A;fork A B;fork A C;oom_adj B -17';
  expect(victims(`${family};leak A 100`)).toEqual(['B', 'C', 'A']);
});

test('a kill goes over the processes a few times, not once for each', () => {
  const forks = Array.from({ length: 200 }, (_, at) => `fork A P${at}`);
  const { machine } = run('frames=64', `spawn A;${forks.join(';')}`);
  const values = machine.processes.values.bind(machine.processes);
  let passes = 0;
  machine.processes.values = () => (passes++, values());
  outOfMemory(machine);
  expect(machine.processes.has('P0')).toBe(false);
  expect(passes).toBeLessThan(10);
});

test('an exempt process is passed over, and with no other the kernel panics', () => {
  const exempt = 'spawn A;oom_adj A -17;leak A 40';
  expect(victims(`${exempt};spawn B;leak B 30`)).toEqual(['B']);
  expect(() => victims(`${exempt};leak A 30`)).toThrow('oom-panic');
});

test('an atomic request digs below min and then fails, and a NOFS one never kills', () => {
  const { machine } = run('frames=64', 'kalloc irq 64 gfp=atomic');
  expect([
    machine.topZone.watermarks.min,
    machine.topZone.free,
    machine.failures,
  ]).toEqual([8, 3, 3]);
  expect(() => victims('spawn A;leak A 50;kalloc fs 10 gfp=nofs')).toThrow(
    'nofs-hang',
  );
});

test.each([8, 16, 32, 48, 64, 100, 128, 200])(
  '%i frames can stream a file and swap',
  (frames) => {
    const work = `file f 900;stream read f;stream write f;spawn A;leak A ${frames * 2}`;
    expect(run(`frames=${frames} swap=999`, work).machine.kills).toBe(0);
  },
);

test('kswapd has no timer', () => {
  expect(
    run('frames=64', 'file f 40;stream read f;sleep 60s').all('balance_pgdat'),
  ).toEqual([]);
});

test('a writer is held to 40% of memory dirty or being written', () => {
  const { machine } = run('frames=1000 disk=1M/s', 'file f 800;stream write f');
  expect(machine.dirtyPages.size + machine.writes.length).toBe(400);
});

test('slots come in order, and every 256th starts again at the first free run of 256', () => {
  const swapOut = (name, pages) =>
    `spawn ${name};leak ${name} ${pages};repeat 2;shrink active ${pages};end;shrink inactive ${pages};io`;
  const script = `${swapOut('A', 200)};exit A;${swapOut('B', 60)}`;
  const slots = run('swap=1000 swappiness=100', script)
    .all('add_to_swap')
    .map(({ slot }) => slot);
  expect(slots.slice(254)).toEqual([255, 256, 257, 258, 259, 260]);
  const reused = run('swap=1000 swappiness=100', script.replaceAll('200', '256'));
  expect(reused.all('add_to_swap')[256].slot).toBe(1);
});

test('a cache is shrunk only while it has a shrinker', () => {
  const objects = (commands) =>
    run('', `objects pool 256;${commands};shrink_slab 1000 999`).machine.caches.get(
      'pool',
    ).objects;
  expect(objects('set_shrinker pool')).toBe(0);
  expect(objects('set_shrinker pool;remove_shrinker pool')).toBe(256);
  expect(() => objects('remove_shrinker pool')).toThrow('no-such-shrinker');
  expect(() => objects('set_shrinker dentry')).toThrow('shrinker-twice');
  expect(() => objects('set_shrinker other')).toThrow('no-such-cache');
});

test.each(['mlock A m', 'shm s 1', 'dontneed f', 'launder'])(
  '%s is refused by name',
  (command) => {
    expect(() => run('', command)).toThrow('unknown-command');
  },
);
