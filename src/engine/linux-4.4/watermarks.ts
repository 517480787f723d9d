// The three marks of each zone, and the test that every allocation must pass.

import { PAGE_KB } from '../core/frame.ts';
import { clamp, div, intSqrt, share, sum } from '../core/math.ts';
import type { Zone } from './zone.ts';

const PAGES_PER_GB = 262_144;
const PAGEBLOCK = 512;

/** The default of vm.lowmem_reserve_ratio. */
function lowmemReserveRatio(zone: Zone): number {
  return zone.name.startsWith('DMA') ? 256 : 32;
}

/** The zones that the kernel's own allocations can use. */
function lowmemZones(zones: readonly Zone[]): Zone[] {
  return zones.filter((zone) => zone.name !== 'HighMem');
}

/**
 * The reserve grows with the square root of memory: 4 times the RAM, twice as much.
 * @kernel mm/page_alloc.c init_per_zone_wmark_min
 */
function defaultMinFreeKbytes(zones: readonly Zone[]): number {
  const lowmemKb = sum(lowmemZones(zones), (zone) => zone.managed) * PAGE_KB;
  return clamp(intSqrt(16 * lowmemKb), 128, 65_536);
}

/**
 * What switching on transparent huge pages raises the reserve to, at the least.
 * @kernel mm/huge_memory.c set_recommended_min_free_kbytes
 */
export function recommendedMinFreeKbytes(zones: readonly Zone[]): number {
  const populated = zones.filter((zone) => zone.managed > 0);
  const usable = sum(lowmemZones(zones), (zone) =>
    Math.max(0, zone.managed - zone.watermarks.high),
  );
  return Math.min(11 * PAGEBLOCK * populated.length, div(usable, 20)) * PAGE_KB;
}

/**
 * Shares the reserve among the zones by size. Low and high follow from it.
 * @kernel mm/page_alloc.c __setup_per_zone_wmarks
 */
export function setupPerZoneWmarks(
  zones: readonly Zone[],
  minFreeKbytes: number,
): void {
  const reserve = div(minFreeKbytes, PAGE_KB);
  const lowmem = sum(lowmemZones(zones), (zone) => zone.managed);
  for (const zone of zones) {
    const part = share(reserve, zone.managed, lowmem);
    // Urgent kernel allocations cannot use HighMem, so it needs only a token.
    const min =
      zone.name === 'HighMem' ? clamp(div(zone.managed, 1024), 32, 128) : part;
    zone.watermarks = { min, low: min + div(part, 4), high: min + div(part, 2) };
  }
}

/**
 * A low zone keeps pages back from requests that could have used higher ones.
 * @kernel mm/page_alloc.c setup_per_zone_lowmem_reserve
 */
export function setupPerZoneLowmemReserve(zones: readonly Zone[]): void {
  zones.forEach((zone, own) => {
    zone.lowmemReserve = zone.lowmemReserve.map((_, highest) => {
      const above = sum(zones.slice(own + 1, highest + 1), (z) => z.managed);
      return div(above, lowmemReserveRatio(zone));
    });
  });
}

/**
 * The larger the zone, the smaller the share that need be inactive.
 * @kernel mm/page_alloc.c calculate_zone_inactive_ratio
 */
export function zoneInactiveRatio(zone: Zone): number {
  return Math.max(1, intSqrt(10 * div(zone.managed, PAGES_PER_GB)));
}

/** Sets up the zones as at boot, and returns min_free_kbytes. */
export function initPerZoneWmarkMin(zones: readonly Zone[]): number {
  const minFreeKbytes = defaultMinFreeKbytes(zones);
  setupPerZoneWmarks(zones, minFreeKbytes);
  setupPerZoneLowmemReserve(zones);
  for (const zone of zones) zone.inactiveRatio = zoneInactiveRatio(zone);
  return minFreeKbytes;
}

/** What the watermark test needs to know of a zone. */
export interface FreeArea {
  readonly free: number;
  readonly lowmemReserve: readonly number[];
  /** The largest free block has 2^order pages. Unknown means large enough. */
  readonly largestFreeOrder?: number;
}

/** What it needs to know of a request. */
export interface WatermarkRequest {
  /** It wants 2^order pages in one block. */
  readonly order: number;
  /** The index of the highest zone that it could use. */
  readonly classZone: number;
  /** ALLOC_HIGH: the caller is urgent. */
  readonly high: boolean;
  /** ALLOC_HARDER: the caller cannot sleep. */
  readonly harder: boolean;
}

/** How far below a mark a request may dig: half if urgent, then a quarter more. */
export function effectiveMark(mark: number, request: WatermarkRequest): number {
  if (request.high) mark -= div(mark, 2);
  if (request.harder) mark -= div(mark, 4);
  return mark;
}

/**
 * May this request take its pages from the zone? Free must be above the mark.
 * @kernel mm/page_alloc.c __zone_watermark_ok
 */
export function zoneWatermarkOk(
  zone: FreeArea,
  mark: number,
  request: WatermarkRequest,
): boolean {
  const reserve = zone.lowmemReserve[request.classZone] ?? 0;
  const floor = effectiveMark(mark, request) + reserve;
  if (zone.free - (1 << request.order) < floor) return false;
  return (
    request.order === 0 || request.order <= (zone.largestFreeOrder ?? Infinity)
  );
}
