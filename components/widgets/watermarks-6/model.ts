import { PAGE_KB } from '@reclaim-book/engine/core/frame';
import type { Watermarks } from '@reclaim-book/engine/core/snapshot';
import { initPerZoneWmarkMin } from '@reclaim-book/engine/linux-4.4/watermarks';
import { Zone } from '@reclaim-book/engine/linux-4.4/zone';
import {
  DEFAULT_SCALE_FACTOR,
  modernMinFreeKbytes,
  modernWatermarks,
} from '@reclaim-book/engine/linux-6.x/watermarks';
import { scale, type ValuesOf } from '../../player/params.ts';

export const PARAMS = {
  gigabytes: scale(1, [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]),
  factor: scale(DEFAULT_SCALE_FACTOR, [1, 5, 10, 25, 50, 100, 200]),
};

const KB_PER_GB = 1024 * 1024;

export interface Era extends Watermarks {
  readonly kernel: 'old' | 'new';
  /** How long a program that takes 1 GiB a second needs to get from low to min. */
  readonly milliseconds: number;
}

/** The gaps follow from the reserve alone, so a small 4.4 machine can have a large one's. */
export function scriptOf({ min, low, high }: Watermarks): string {
  return `machine frames=${4 * high} min_free_kbytes=${min * PAGE_KB} pace=1G/s kswapd=50M/s
file cache ${4 * high - low}
stream read cache
spawn app
leak app ${2 * (low - min)}`;
}

/** One zone of the same size under both formulas, each with its default reserve. */
export function bothEras({ gigabytes, factor }: ValuesOf<typeof PARAMS>): Era[] {
  const kb = gigabytes * KB_PER_GB;
  const zone = new Zone('Normal', 0, kb / PAGE_KB);
  initPerZoneWmarkMin([zone]);
  const [modern] = modernWatermarks([zone], {
    reserve: Math.floor(modernMinFreeKbytes(kb) / PAGE_KB),
    scaleFactor: factor,
    tokenZones: [],
  });
  const era = (kernel: Era['kernel'], { min, low, high }: Watermarks): Era => {
    return { kernel, min, low, high, milliseconds: (1000 * (low - min) * PAGE_KB) / KB_PER_GB };
  };
  return [era('old', zone.watermarks), era('new', modern)];
}
