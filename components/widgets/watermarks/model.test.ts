import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { expect, test } from 'vitest';
import { initialValues } from '../../player/params.ts';
import {
  atomicFloor,
  drained,
  kswapdRuns,
  PARAMS,
  sandboxScript,
  tryAllocation,
  zoneinfoExcerpt,
} from './model.ts';

const params = (changes) => ({ ...initialValues(PARAMS), ...changes });

test('the figures that the lesson quotes', () => {
  const reserve = (ram) => drained(params({ ram })).sysctl.min_free_kbytes;
  const machine = drained(params());
  expect(reserve(512)).toBe(2860);
  expect(machine.topZone.watermarks).toEqual({ min: 692, low: 865, high: 1038 });
  expect(atomicFloor(machine)).toBe(260);
  expect(machine.zones[0].lowmemReserve[1]).toBe(483);
  expect(reserve(2048) / reserve(512)).toBeCloseTo(2, 1);
  const highShare = (ram) => {
    const { watermarks, managed } = drained(params({ ram })).topZone;
    return ((100 * watermarks.high) / managed).toFixed(1);
  };
  expect([64, 512, 16384].map(highShare)).toEqual(['2.4', '0.8', '0.1']);
  expect(zoneinfoExcerpt(machine)).toMatch(/DMA32\n +pages free +1245\n +min +692\n/);
});

test('on every machine, the paths change just where the gauge draws its marks', () => {
  const LEVELS = [0, 37, 38, 39, 100, 101, 102, 125, 126, 127, 150, 151, 152, 200];
  for (const ram of PARAMS.ram.stops) {
    for (const minFreeKbytes of [0, 1024, 65536]) {
      for (const level of LEVELS) {
        const given = params({ ram, minFreeKbytes, level });
        const machine = drained(given);
        const { free, watermarks } = machine.topZone;
        const usual = free > watermarks.low ? 'fast' : free > watermarks.min && 'above_min';
        expect(
          {
            kernel: tryAllocation(given, 'kernel').path,
            atomic: tryAllocation(given, 'atomic').path,
            wakes: kswapdRuns(given),
            goesOn: kswapdRuns({ ...given, awake: true }),
          },
          JSON.stringify(given),
        ).toEqual({
          kernel: usual || 'stall',
          atomic: usual || (free > atomicFloor(machine) ? 'below_min' : 'fail'),
          wakes: free <= watermarks.low,
          goesOn: free <= watermarks.high,
        });
      }
    }
  }
});

test.each([
  { ram: 64, minFreeKbytes: 16384 },
  { ram: 512 },
  { ram: 5120, minFreeKbytes: 512 },
  { ram: 16384 },
])('the sandbox gets the marks of %j, and kswapd keeps up there', (changes) => {
  const shown = drained(params(changes));
  const machine = runScenario(parseScenario(sandboxScript(params(changes), shown), [linux44]));
  expect(machine.topZone.watermarks).toEqual(shown.topZone.watermarks);
  expect(machine.topZone.vmstat.pgsteal_kswapd).toBeGreaterThan(0);
  expect(machine.vmstat.allocstall).toBe(0);
});
