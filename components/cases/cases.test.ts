// What the lessons say of each case. Sizes are read in MiB.

import { describe, expect, test } from 'vitest';
import { catalog } from '../../src/strings/catalog.ts';
import { initialValues } from '../player/params.ts';
import { expectPlayable } from '../player/testing.ts';
import { isSize, requestOf } from './case.ts';
import { CASES } from './cases.ts';
import { listingsOf } from './listings.ts';
import { barsOf, stepsOf } from './model.ts';
import { observe } from './observe.ts';
import { profileOf } from './profile.ts';

const listings = {};

const inMegabytes = (figures) =>
  Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, isSize(name) ? value / 1024 : value]),
  );

/** Also checks that each step can be told, has its listing, and that a bar of RAM adds up. */
async function run(name, changes = {}) {
  const id = `case-${name}`;
  const request = requestOf(CASES[id], { ...initialValues(CASES[id].params), ...changes });
  const observed = observe({ ...request, chart: [] });
  await expectPlayable(id, {}, [{ steps: stepsOf(observed, 'en') }]);
  const strings = catalog('en', id).messages;
  listings[id] ??= await listingsOf(CASES[id]);
  return Object.fromEntries(
    Object.entries(observed).map(([step, state]) => {
      const { figures, victims, counts, atKill = {} } = state;
      const { ram } = Object.fromEntries(barsOf(CASES[id], [], state).bars);
      const shown = ram?.reduce((kb, { size }) => kb + size, 0) ?? figures.MemTotal;
      expect(shown / figures.MemTotal).toBeCloseTo(1, 1);
      const code = profileOf(listings[id], CASES[id].code[step], counts, String);
      if (code.count === undefined) expect(strings).toHaveProperty([`${id}.formula`]);
      return [step, { ...inMegabytes(figures), victims, code, atKill: inMegabytes(atKill) }];
    }),
  );
}

describe('swap', () => {
  test('stays in use after the shortage, until its owner touches it', async () => {
    const { idle, burst, exit, touch } = await run('swap-in-use');
    expect(Math.round(idle.MemTotal)).toBe(59);
    expect(burst.SwapUsed).toBeGreaterThan(10);
    expect(exit).toMatchObject({ SwapUsed: burst.SwapUsed, pswpin: 0 });
    expect(burst.code).toMatchObject({ lit: 'swap_write', count: burst.pswpout });
    expect(exit.code).toMatchObject({ listing: { name: 'doSwapPage' }, count: 0 });
    expect(exit.MemFree).toBeGreaterThan(3 * 16);
    expect(touch.SwapUsed).toBeLessThan(exit.SwapUsed);
    expect((await run('swap-in-use', { burst: 40 })).exit.SwapUsed).toBe(0);
  });

  test('starts at the watermarks whatever swappiness is, and 0 does not stop it', async () => {
    const usual = await run('swappiness');
    expect([usual.most.pswpout, usual.files.pswpout > 0]).toEqual([0, true]);
    const zero = await run('swappiness', { swappiness: 0 });
    expect([zero.files.pswpout, zero.more.pswpout > 0]).toEqual([0, true]);
    expect([usual.most.code.count, usual.files.code.lit, zero.more.code.lit]).toEqual([
      0,
      'scan_balance.weigh',
      'scan_balance.tiny_cache',
    ]);
    expect(zero.more.File).toBeLessThan(1);
    expect((await run('swappiness', { swappiness: 100, reused: false })).files.pswpout).toBe(0);
  });

  test('keeps a clean copy, which saves the second write', async () => {
    const { out, back, again } = await run('swap-cached');
    expect(back).toMatchObject({ SwapUsed: out.SwapUsed, SwapCached: out.SwapUsed });
    expect(again.pswpout).toBeLessThan(out.pswpout / 3);
    expect((await run('swap-cached', { access: 'store' })).back.SwapUsed).toBe(0);
    expect((await run('swap-cached', { swap: 24 })).back.SwapUsed).toBe(12);
  });

  test('calms a kswapd that swappiness cannot', async () => {
    const { calm, settled } = await run('kswapd-busy');
    expect([calm.kswapdShare, settled.kswapdShare]).toEqual([0, 100]);
    expect(settled.code.lit).toBe('scan_balance.no_swap');
    expect(settled.pgsteal_kswapd).toBe(settled.pgscan_kswapd);
    expect(settled.workingset_refault).toBeGreaterThan(settled.pgsteal_kswapd);
    expect((await run('kswapd-busy', { swappiness: 0 })).settled).toEqual(settled);
    const stuck = (await run('kswapd-busy', { swap: true, idle: 52 })).settled;
    expect(stuck).toMatchObject({
      kswapdShare: 100,
      code: { lit: 'scan_balance.idle_cache' },
    });
    expect((await run('kswapd-busy', { swap: true })).settled.kswapdShare).toBeLessThan(30);
  });
});

describe('caches', () => {
  test('active file pages stay until they are needed, and then go', async () => {
    const { wait, demand } = await run('active-file');
    expect(wait.WorkingSet).toBeCloseTo(44, 0);
    expect(demand).toMatchObject({ Of_app: 52, victims: [] });
    expect((await run('active-file', { reads: 1 })).wait.WorkingSet).toBeCloseTo(4, 0);
  });

  test('drop_caches takes only the hot file, and after sync the log', async () => {
    const { dropped, again } = await run('drop-caches');
    expect(dropped).toMatchObject({ Of_hot: 0, Of_program: 6, Of_log: 3, Of_scratch: 8 });
    expect(again.read).toBe(5120);
    const synced = (await run('drop-caches', { sync: true })).dropped;
    expect(synced).toMatchObject({ Of_program: 6, Of_log: 0, Of_scratch: 8 });
    expect((await run('drop-caches', { drop: false })).again.read).toBe(0);
  });

  test('tmpfs is cached but not available', async () => {
    const [tmpfs, disk] = [await run('tmpfs'), await run('tmpfs', { place: 'disk' })];
    expect(tmpfs.demand).toMatchObject({ Cached: 48, victims: ['app'] });
    expect(disk.written.Cached).toBe(48);
    expect(Math.round(disk.written.MemAvailable / tmpfs.written.MemAvailable)).toBe(10);
    expect((await run('tmpfs', { swap: true })).demand.victims).toEqual([]);
  });

  test('dentries go only under pressure', async () => {
    const { lookups, wait, pressure } = await run('dentries');
    expect(wait.SReclaimable).toBe(lookups.SReclaimable);
    expect(pressure.SReclaimable).toBeLessThan(wait.SReclaimable / 2);
    expect((await run('dentries', { pressure: 0 })).pressure.SReclaimable).toBe(wait.SReclaimable);
    expect((await run('dentries', { pressure: 1000 })).pressure.SReclaimable).toBeLessThan(0.5);
  });
});

describe('slowness', () => {
  test('a leak that nearly fits is worse than one that does not', async () => {
    const { before, leak, after, later } = await run('freeze');
    expect([...leak.victims, ...after.victims]).toEqual([]);
    expect(Math.min(after.elapsed, later.elapsed)).toBeGreaterThan(20 * before.elapsed);
    const larger = await run('freeze', { leak: 58 });
    expect(larger.leak.victims).toEqual(['browser']);
    expect(larger.later.elapsed).toBeLessThan(later.elapsed / 5);
    expect((await run('freeze', { swap: true })).later.elapsed).toBeLessThan(later.elapsed / 2);
  });

  test('stalls end with a slower burst or a larger reserve', async () => {
    const [usual, roomy] = [await run('pauses'), await run('pauses', { reserve: 8192 })];
    expect(usual.burst.allocstall).toBe(12);
    expect(roomy.burst.allocstall).toBe(0);
    expect(Math.round(usual.full.File - roomy.full.File)).toBe(10);
    expect((await run('pauses', { rate: 200 })).burst.allocstall).toBe(0);
  });

  test('a backup takes all of the cache, none of it, or all over half', async () => {
    expect((await run('lost-cache')).backup.Of_db).toBe(0);
    expect((await run('lost-cache', { twice: false })).morning.read).toBe(0);
    const { backup } = await run('lost-cache', { twice: false, hot: 40 });
    expect(backup.Of_db / backup.File).toBeCloseTo(0.5, 1);
  });
});

describe('running out', () => {
  test('atomic requests fail beside available memory', async () => {
    const { burst } = await run('failed-allocation');
    expect(burst.failures / 1024).toBeCloseTo(0.5, 1);
    expect(burst.code.listing.html).toContain(`data-ran="${burst.failures}"`);
    expect(burst.MemAvailable).toBeGreaterThan(50);
    const patient = (await run('failed-allocation', { gfp: 'kernel' })).burst;
    expect([patient.failures, patient.allocstall > 0]).toEqual([0, true]);
    expect((await run('failed-allocation', { reserve: 4096 })).burst.failures).toBe(0);
  });

  test('a large reserve kills with a quarter of RAM free', async () => {
    const { grows } = await run('min-free-kbytes');
    expect(grows.atKill.MemFree).toBeGreaterThan(grows.MemTotal / 4);
    expect(grows.victims).toEqual(['app']);
    expect((await run('min-free-kbytes', { reserve: 8192 })).grows.victims).toEqual([]);
    const steps = stepsOf(
      observe({ ...requestOf(CASES['case-min-free-kbytes'], { reserve: 32_768 }), chart: [] }),
      'en',
    );
    expect(steps.map(({ data }) => data.outcome)).toEqual([undefined, 'killed', 'skipped']);
  });

  test('locked memory kills with swap free', async () => {
    const { victims, atKill, code } = (await run('kill')).locked;
    expect([victims, atKill.SwapFree]).toEqual([['hog'], 120]);
    expect(code.count / 256).toBeCloseTo(atKill.Unevictable, 0);
    expect(atKill.Unevictable).toBeGreaterThan(55);
    expect((await run('kill', { owner: 'ordinary' })).ordinary.victims).toEqual([]);
    expect((await run('kill', { owner: 'ordinary', swap: 8 })).ordinary.victims).toEqual(['hog']);
  });

  test.each([
    [{}, 'sidecar'],
    [{ adjust: 500 }, 'database'],
    [{ adjust: 0, child: true }, 'sidecar'],
    [{ adjust: -1000, child: true }, 'database'],
  ])('with %j the victim is the %s', async (changes, victim) => {
    expect((await run('oom-victim', changes)).report.victims).toEqual([victim]);
  });
});

test('each step has its own stretch of the chart, whose rates add up to its counter', () => {
  const story = CASES['case-pauses'];
  const { full, burst } = observe({
    ...requestOf(story, initialValues(story.params)),
    chart: ['pgsteal_kswapd'],
  });
  const points = burst.series.pgsteal_kswapd;
  const area = points.slice(1).reduce((sum, [x, y], at) => sum + (x - points[at][0]) * y, 0);
  expect([points[0][0], points.at(-1)[0]]).toEqual([full.time, burst.time]);
  expect(area / burst.figures.pgsteal_kswapd).toBeCloseTo(1, 1);
});
