import type { FactGroup } from './core/facts.ts';
import { facts as facts24 } from './linux-2.4/facts.ts';
import { facts as facts26 } from './linux-2.6.18/facts.ts';
import { facts as facts44 } from './linux-4.4/facts.ts';
import type { Kernel } from './scenario/kernel.ts';

const FACTS: Record<string, (state: never) => FactGroup[]> = {
  '2.4.0': facts24,
  '2.6.18': facts26,
  '4.4': facts44,
};

/** A page-level kernel that can write transcripts too. */
export function withFacts<K extends Pick<Kernel, 'version'>>(kernel: K): K {
  return { ...kernel, facts: FACTS[kernel.version] };
}
