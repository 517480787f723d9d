import type { Speeds } from '../core/clock.ts';
import { ScenarioError } from './error.ts';
import type { Words } from './words.ts';

/**
 * Unless told otherwise, the disk moves 400 MB a second, reclaim scans 2 GB,
 * and programs use 1 GB.
 */
export function readSpeeds(words: Words): Speeds {
  return {
    disk: words.rate('disk=', 10),
    scan: words.rate('kswapd=', 2),
    access: words.rate('pace=', 4),
  };
}

/** On the two older kernels, nothing takes time unless the machine has a size. */
export function refuseSpeeds(words: Words): void {
  const option = ['disk=', 'kswapd=', 'pace='].find((name) => words.has(name));
  if (option) throw new ScenarioError('speed-needs-size', { option });
}
