import { PAGE_KB } from '@reclaim-book/engine/core/frame';
import { clamp, share, sum } from '@reclaim-book/engine/core/math';
import { listen } from '@reclaim-book/engine/core/trace';
import { bootMachine } from '@reclaim-book/engine/linux-4.4/boot';
import { GFP } from '@reclaim-book/engine/linux-4.4/gfp';
import { zoneBalanced } from '@reclaim-book/engine/linux-4.4/kswapd';
import type { WholeMachine } from '@reclaim-book/engine/linux-4.4/whole-machine';
import { allocPages } from '@reclaim-book/engine/linux-4.4/page-alloc';
import { zoneinfo } from '@reclaim-book/engine/linux-4.4/proc';
import { setMinFreeKbytes } from '@reclaim-book/engine/linux-4.4/sysctl';
import { effectiveMark } from '@reclaim-book/engine/linux-4.4/watermarks';
import { flag, integer, scale, type ValuesOf } from '../../player/params.ts';

const PAGES_PER_MB = 1024 / PAGE_KB;

export const PARAMS = {
  /** In MiB. */
  ram: scale(512, [64, 128, 256, 512, 1024, 2048, 4096, 5120, 8192, 16384]),
  /** 0 leaves it as boot set it. */
  minFreeKbytes: scale(0, [0, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536]),
  /** Free pages, as a percentage of min, so that it keeps its meaning on any machine. */
  level: integer(180, 0, 200),
  /** Between low and high, what kswapd is doing depends on where free memory has been. */
  awake: flag(false),
};
export type Params = ValuesOf<typeof PARAMS>;

export type Request = 'kernel' | 'atomic';
export type Path = 'fast' | 'above_min' | 'below_min' | 'stall' | 'fail';

/** Rounding must not let a small zone pass a test that the top zone has just failed. */
const ROUNDING_PAGES = 4;

/** A reserve of more than a quarter of RAM is not on offer, and gives the default. */
const fits = (ram: number, kb: number): boolean => kb <= (ram * 1024) / 4;
const reserveOf = ({ ram, minFreeKbytes }: Params): number =>
  fits(ram, minFreeKbytes) ? minFreeKbytes : 0;

/** The settings on offer, in order of size, with the default (0) in its place among them. */
export function reserveStops(ram: number): number[] {
  const booted = bootMachine({ ram: ram * PAGES_PER_MB }).sysctl.min_free_kbytes;
  return PARAMS.minFreeKbytes.stops
    .filter((kb) => fits(ram, kb))
    .sort((a, b) => (a || booted) - (b || booted));
}

/** A machine whose zones have all been drained to the same level, each by its own marks. */
export function drained(params: Params): WholeMachine {
  const machine = bootMachine({ ram: params.ram * PAGES_PER_MB });
  if (reserveOf(params)) setMinFreeKbytes(machine, reserveOf(params));
  const { zones, topZone } = machine;
  const free = share(topZone.watermarks.min, params.level, 100);
  for (const zone of zones) {
    const kept = zone === topZone ? 0 : zone.lowmemReserve[zones.length - 1] - ROUNDING_PAGES;
    const wanted = kept + share(zone.watermarks.min, free, topZone.watermarks.min);
    zone.frames.hold(zone.free - clamp(wanted, 0, zone.free));
  }
  return machine;
}

/** Runs the allocator as far as the point where the caller's fate is clear. */
export function tryAllocation(params: Params, request: Request): { path: Path; wakes: boolean } {
  const machine = drained(params);
  const stalled = new Error();
  let path: Path = 'fail';
  const hear = (id: string, { outcome }: { outcome?: unknown }): void => {
    if (id === 'alloc_fast') path = 'fast';
    if (id === 'alloc_reserve') path = outcome as Path;
    if (id === 'direct_begin') throw stalled;
  };
  try {
    listen(hear, () => allocPages(machine, GFP[request]));
  } catch (error) {
    if (error !== stalled) throw error;
    path = 'stall';
  }
  return { path, wakes: machine.kswapd.awake };
}

/** Whether kswapd runs at this level, given whether it ran at the last one. */
export function kswapdRuns(params: Params): boolean {
  if (tryAllocation(params, 'kernel').wakes) return true;
  return params.awake && !drained(params).zones.every((zone) => zoneBalanced(zone));
}

/** How far below min an atomic allocation may take the top zone. */
export function atomicFloor({ topZone }: WholeMachine): number {
  return effectiveMark(topZone.watermarks.min, { order: 0, classZone: 0, ...GFP.atomic });
}

/** The lines of /proc/zoneinfo that this lesson explains. */
export function zoneinfoExcerpt(machine: WholeMachine): string {
  return zoneinfo(machine)
    .split('\n')
    .filter((line) => /^Node|^\s+(pages free|min|low|high|managed|protection:) /.test(line))
    .join('\n');
}

/** The same machine, driven down to its marks. Most of it is pinned, so that 16 GiB runs quickly too. */
export function sandboxScript(params: Params, { zones }: WholeMachine): string {
  const reserve = reserveOf(params) ? ` min_free_kbytes=${reserveOf(params)}` : '';
  const room = sum(zones, (zone) => Math.min(zone.managed, 8 * zone.watermarks.high));
  return [
    `machine ram=${params.ram}M${reserve}`,
    `pin leave=${room}`,
    `file big ${2 * room}`,
    'stream read big',
  ].join('\n');
}
