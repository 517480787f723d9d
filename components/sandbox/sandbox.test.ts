import { KERNELS, linux44 } from '@reclaim-book/engine';
import { withKernel } from '@reclaim-book/engine/scenario/machine-line';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../src/strings/catalog.ts';
import { translator } from '../../src/strings/translate.ts';
import { runPlan } from '../player/run.ts';
import { kernelButtons, makeButtons, targetsOf, useButtons } from './buttons.ts';
import { withoutRepeats } from './charts.ts';
import { offersAfter } from './editor/completions.ts';
import { tokensOf } from './editor/tokens.ts';
import { EXAMPLES } from './examples.ts';
import { kernelPack } from './pack.ts';
import { complete, Session } from './run/session.ts';
import { commandAbout, effectsText, stepText, whyText } from './telling.ts';

const t = translator(catalog('en', 'sandbox'));

function open(script, kernel = linux44) {
  const session = new Session(kernel);
  const { fault, outline, usages } = complete(session.read(script));
  expect(fault).toBeUndefined();
  const summary = complete(session.run());
  expect(summary.fault).toBeUndefined();
  const after = (commands) => complete(session.look('commands', commands));
  return { session, outline, usages, summary, after, end: summary.series.at(-1) };
}

describe('each example does what its comment says', () => {
  test('stream', () => expect(open(EXAMPLES.stream).end.swappedOut).toBe(0));

  test('read-twice', () => {
    expect(open(EXAMPLES['read-twice']).end.swappedOut).toBeGreaterThan(1000);
  });

  test('outrun', () => {
    const { after, end } = open(EXAMPLES.outrun);
    expect(after(3).sample).toMatchObject({ stalls: 0, directFreed: 0 });
    expect(end.stalls).toBeGreaterThan(10);
  });

  test('thrash', () => {
    const { after, end } = open(EXAMPLES.thrash);
    expect(after(3).sample.swappedOut).toBe(0);
    expect(end.swappedIn).toBeGreaterThan(10_000);
  });

  test('leak', () => {
    const { end, summary } = open(EXAMPLES.leak);
    expect(end.kills).toBe(1);
    expect(summary.firsts.find(({ id }) => id === 'skipped').data.process).toBe('Leaky');
  });

  test('atomic', () => {
    const { sample } = open(EXAMPLES.atomic).after(4);
    expect(sample.failures).toBeGreaterThan(0);
    expect(sample.lists.inactive_file).toBeGreaterThan(512);
  });

  test('dentries', () => {
    const { after, end } = open(EXAMPLES.dentries);
    expect(after(1).sample.slab).toBeGreaterThan(4000);
    expect(end.slab).toBeLessThan(after(1).sample.slab / 2);
  });
});

test('a page that comes back from swap is not told twice', () => {
  const { before, sample } = open(EXAMPLES.leak).after(Infinity);
  expect(effectsText(t, before, sample)).toBe('1,024 pages came back from swap.');
});

test('a flat stretch of samples keeps only its ends', () => {
  const series = [9, 9, 9, 9, 8, 7, 7].map((free, time) => ({ time, free }));
  expect(withoutRepeats(series).map(({ time }) => time)).toEqual([0, 3, 4, 5, 6]);
});

test.each([
  ['> read f 0-3 think=1ms # a: b', 'keyword number propertyName number comment'],
  ['  list active: f/1 f/0', 'comment'],
  ['= =x', 'keyword'],
])('"%s" is coloured without losing a character', (line, kinds) => {
  const tokens = tokensOf(line);
  expect(tokens.map(({ text }) => text).join('')).toBe(line);
  expect(tokens.flatMap(({ kind }) => kind ?? []).join(' ')).toBe(kinds);
});

test('a run that is stopped keeps its steps', () => {
  const session = new Session(linux44);
  complete(session.read(EXAMPLES.zipf));
  const task = session.run();
  expect(task.next(false).value).toBeLessThan(0.01);
  const { finished, end } = task.next(true).value;
  expect(finished).toBe(false);
  const { step, frames, sample } = complete(session.look('step', Infinity));
  expect(step).toBe(end.step);
  expect(frames.totals.free).toBe(sample.free);
  expect(frames.totals.file).toBeGreaterThan(1000);
});

test("a widget's step is the sandbox's step of that number", () => {
  const setup = ['machine swap=4', 'spawn A', 'mmap A h anon 2', 'store A h 0-1'];
  const commands = ['shrink active_anon 2', 'shrink inactive_anon 2'];
  const { script, steps } = runPlan(linux44, { setup, commands, events: ['unmap'] });
  const { session } = open(script);
  expect(steps).toHaveLength(3);
  for (const { step, state } of steps) {
    expect(complete(session.look('step', step)).snapshot).toEqual(state);
  }
});

test('a page is followed through each stay in RAM', () => {
  const script =
    'machine\nfile f 2\nread f 0-1\nshrink inactive_file 1\nread f 0\ndrain\ndontneed f';
  const { session } = open(`${script}\nread f 0`);
  const story = complete(session.follow('F/0'));
  expect(story.stays.map((stay) => stay.ending?.by)).toEqual(['script', 'release', undefined]);
  expect(whyText(t, story, 0, false)).toMatch(
    /`shrink inactive_file 1`.*`read f 0-1`.*never promoted/,
  );
  expect(complete(session.follow('g/0')).stays).toEqual([]);
  const rows = complete(session.csv()).trimEnd().split('\r\n');
  expect(rows).toHaveLength(9);
  expect(rows[3]).toMatch(/^3,read f 0-1,0,/);
});

test('on 2.4.0 an allocation that takes a clean page is not said to stall', () => {
  const linux24 = KERNELS.find(({ version }) => version === '2.4.0');
  const { session, end } = open(EXAMPLES['small-machine'], linux24);
  expect(end.stalls).toBe(0);
  const why = whyText(t, complete(session.follow('data/5')), 0, true);
  expect(why).toContain('takes its frame from `inactive_clean`');
});

describe.each(KERNELS)('on Linux $version', (kernel) => {
  test('the first example evicts a page, and every step of it is told', async () => {
    const { session, summary } = open(EXAMPLES['small-machine'], kernel);
    const { stays } = complete(session.follow('data/5'));
    expect(['daemon', kernel.version === '2.4.0' ? 'reuse' : 'allocation']).toContain(
      stays[0].ending.by,
    );
    expect(stays[0].lastUse.command).toBe('stream read data 0-23 think=1ms');
    const pack = await kernelPack('en', kernel.version);
    for (const moment of summary.firsts) expect(stepText(t, pack, moment)).toMatch(/[.!?]$/);
    for (const script of Object.values(pack.recordings)) {
      expect(complete(session.read(script)).fault).toBeUndefined();
    }
  });

  test('every example can be switched to it', () => {
    for (const [name, script] of Object.entries(EXAMPLES)) {
      const { fault } = complete(new Session(kernel).read(withKernel(script, kernel.version)));
      expect(fault, name).toBeUndefined();
    }
  });

  test('every command is described, and every button adds one that runs', () => {
    const script = 'machine swap=8\nfile f1 4\nspawn A\nmmap A heap anon 4';
    const { outline, usages } = open(script, kernel);
    for (const name of Object.keys(usages)) expect(commandAbout(t, name), name).not.toBe('');
    const buttons = [
      ...makeButtons(outline, 8),
      ...targetsOf(outline).flatMap((target) => useButtons(outline, target, '')),
      ...kernelButtons(usages, true, 'A'),
    ];
    for (const { id, lines } of buttons) {
      expect(t.has(`sandbox.button.${id}`)).toBe(true);
      open(`${script}\n${lines}`, kernel);
    }
  });
});

test.each([
  ['load ', 'A B'],
  ['load A ', 'heap'],
  ['stream ', 'read write load store'],
  ['stream write ', 'f'],
  ['zipf load B heap 0-1 count=5 ', 'exponent= seed= think= rate='],
  ['mmap A m ', 'anon shared private exec'],
  ['kalloc b 1 gfp=', 'kernel atomic nofs'],
  ['spawn ', ''],
  ['# read ', ''],
])('after "%s" come: %s', (before, labels) => {
  const script = 'machine\nfile f 1\nspawn A\nmmap A heap anon 2\nfork A B\n';
  const offers = offersAfter(before, script, open(script).usages);
  expect(offers.map(({ label }) => label).join(' ')).toBe(labels);
});
