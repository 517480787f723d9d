// Rules that hold after every command of any script. SCRIPTS=5000 tries more seeds.

import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { sum } from '../../core/math.ts';
import { listen } from '../../core/trace.ts';
import {
  linux26,
  parseScenario,
  recordTimeline,
  runScenario,
  transcribe,
} from '../../index.ts';
import { linux26Pages } from '../../linux-2.6.18/page-kernel.ts';
import { withFacts } from '../../with-facts.ts';
import { Contents } from './contents.ts';
import { randomScript } from './random-script.ts';
import { checkCounts, checkLists, checkSlots } from './snapshot-rules.ts';

const SCRIPTS = Number(process.env.SCRIPTS ?? 25);

function listCommands({ random }) {
  const how = () =>
    `priority=${random.pick([0, 0, 1, 12])} as=${random.pick(['direct', 'kswapd'])}`;
  return [
    [4, () => `shrink active ${random.between(1, 40)} ${how()}`],
    [5, () => `shrink inactive ${random.between(1, 70)} ${how()}`],
    [4, () => `reclaim ${how()}`],
    [2, () => 'drain'],
    [2, () => `cpu ${random.below(2)}`],
  ];
}

function machineCommands({ random, onProcess }) {
  const some = () => random.between(1, 12);
  const gfp = () => random.pick(['kernel', 'atomic', 'nofs']);
  return [
    [4, () => `sleep ${random.pick(['30us', '1ms', '2s'])}`],
    [2, () => `kalloc k ${some()} gfp=${gfp()}\nkfree k 16`],
    [1, () => `lookup d 0-${some() * 10} found=${random.pick(['yes', 'no'])}`],
    [1, () => `open d ${some()}\nobjects mbcache ${some() * 20}`],
    [
      1,
      () => random.pick(['free_more_memory', 'try_to_free_pages', 'drop_caches']),
    ],
    [
      1,
      () =>
        `sysctl laptop_mode=${random.below(2)} vfs_cache_pressure=${some() * 100}`,
    ],
    [1, onProcess(({ name }) => `oom_adj ${name} ${random.pick([-17, -2, 5])}`)],
  ];
}

const ample = (random) =>
  `machine kernel=2.6.18 cpus=2 swap=${random.pick([0, 4, 20, 100])} ` +
  `swappiness=${random.pick([0, 60, 100])}`;
const timed = (random) =>
  `${ample(random)} disk=${random.pick(['1M/s', '400M/s'])} ` +
  `starve_kswapd=${random.pick(['yes', 'no', 'no'])}`;

const GRADES = {
  'ample memory': {
    machine: ample,
    commands: listCommands,
    meets: ['swap_read', 'swap_cache_hit', 'drop_slot', 'rotate', 'keep_writeback'],
  },
  'a tiny machine': {
    machine: (random) => `${timed(random)} frames=${random.between(24, 120)}`,
    commands: (script) => [...listCommands(script), ...machineCommands(script)],
    meets: [
      'kswapd_sleep',
      'direct_done',
      'oom_kill',
      'flush_write',
      'shrinker_batch',
    ],
  },
  'two zones': {
    machine: (random) =>
      `${timed(random)} ram=32M min_free_kbytes=64\nobjects ballast 7380 per_page=1`,
    commands: machineCommands,
    meets: ['kswapd_sleep', 'direct_done', 'swap_write'],
  },
};

function checkMachine(machine) {
  const { zones, cpus, caches, swap, writes, dirtyPages } = machine;
  const pages = zones.flatMap((zone) => zone.frames.pages());
  const slab = sum([...caches.values()], (cache) => cache.pages);
  const inUse = sum(zones, (zone) => zone.present - zone.free);
  strictEqual(pages.length + slab, inUse, 'frames');
  strictEqual(swap.slots.filter(Boolean).length, swap.size - swap.free, 'slots');
  strictEqual(
    machine.nrMapped,
    pages.filter((page) => page.mapped).length,
    'mapped',
  );

  const waiting = cpus.flatMap((cpu) => [...cpu.add, ...cpu.add_active]);
  for (const page of pages.filter(({ kind }) => kind !== 'kernel')) {
    strictEqual(page.lru, !waiting.includes(page), `place of ${page.name}`);
    strictEqual(page.writeback, writes.includes(page), `write of ${page.name}`);
    strictEqual(
      dirtyPages.has(page),
      page.dirty && !!page.file,
      `dirt of ${page.name}`,
    );
    ok(!page.locked && (page.writeback || !page.reclaim), `flags of ${page.name}`);
  }
  const state = linux26.snapshot(machine);
  const ptes = state.processes.flatMap((one) => one.regions.flatMap((r) => r.ptes));
  strictEqual(machine.zeroPtes, ptes.filter(({ kind }) => kind === 'zero').length);
  checkCounts(state);
  checkSlots(state);
  checkLists(state, ({ flags }) => {
    if (flags.includes('lru'))
      return flags.includes('active') ? 'active' : 'inactive';
  });
}

/** Follows every store, and checks every load as it happens. */
function follow(contents, label, id, { page, process, parent, data, outcome }) {
  if (id === 'file_written') contents.of(page.file)[page.index] = page.data;
  if (id === 'fork') {
    for (const [name, copy] of process.regions)
      contents.fork(parent.regions.get(name), copy);
  }
  if (id !== 'accessed') return;
  const region = process.regions.get(label);
  if (outcome === 'store') contents.store(region, page.index, data);
  else strictEqual(data, contents.expected(region, page.index), 'load');
}

function check(script, seen) {
  const scenario = parseScenario(script, [linux26]);
  const machine = scenario.boot();
  const contents = new Contents();
  for (const statement of scenario.statements) {
    const [, , label] = statement.text.split(' ');
    try {
      listen(
        (id, data) => seen.add(id) && follow(contents, label, id, data),
        () => statement.run(machine),
      );
      checkMachine(machine);
      contents.check(machine);
    } catch (error) {
      // A real kernel gets no further in these two cases either.
      if (['oom-panic', 'nofs-hang'].includes(error.code)) return;
      error.message += `\nat line ${statement.line} of:\n${script}`;
      throw error;
    }
  }
}

for (const [name, { meets, ...grade }] of Object.entries(GRADES)) {
  test(
    `2.6.18 keeps the invariants with ${name}`,
    { timeout: SCRIPTS * 2000 },
    () => {
      const seen = new Set();
      for (let seed = 1; seed <= SCRIPTS; seed++) {
        check(
          randomScript(seed, { ...grade, length: 80, largest: seed % 2 ? 40 : 6 }),
          seen,
        );
      }
      expect(meets.filter((id) => !seen.has(id))).toEqual([]);
    },
  );
}

test('the page-level kernel does just what the whole one does', () => {
  for (let seed = 1; seed <= 5; seed++) {
    const script = randomScript(seed, GRADES['ample memory']);
    const [whole, pages] = [linux26, withFacts(linux26Pages)].map((kernel) =>
      transcribe(parseScenario(script, [kernel])),
    );
    deepStrictEqual(pages, whole);
  }
});

test('a timeline of 2.6.18 holds the states that shorter scripts end in', () => {
  const script = randomScript(3, { ...GRADES['a tiny machine'], length: 25 });
  const upTo = (line) =>
    parseScenario(script.split('\n', line).join('\n'), [linux26]);
  const [, ...steps] = recordTimeline(upTo(), { show: ({ id }) => id === 'done' });
  expect(steps.map((step) => step.state)).toEqual(
    steps.map((step) => linux26.snapshot(runScenario(upTo(step.line)))),
  );
  expect(steps.length).toBeGreaterThan(20);
});
