// The 2.4.0 model's figures for its five recorded workloads, beside the kernel's.

import { median } from '../core/math.ts';
import { modelFigures, type Comparison } from './compare.ts';
import { WORKLOADS, type Workload } from './recorded.ts';

/** By what factor each figure may differ from the real median. */
export const FACTORS_24 = { swappedOut: 2, touched: 1.05 } as const;

export interface Recording24 {
  readonly workloads: readonly {
    readonly name: string;
    readonly runs: readonly {
      readonly delta: { readonly pswpout: number };
      readonly child?: { readonly pages_touched: number };
    }[];
  }[];
}

/**
 * The recorded programs increment a byte in each page: a load, then a store. This
 * kernel tells that from a plain store, since a page loaded from swap is then copied.
 */
function withIncrements(body: string): string {
  const increments = [
    'repeat 256',
    '  stream load app heap 0-16M next=64K',
    '  stream store app heap 0-16M next=64K',
    'end',
  ];
  return body.replace('stream store app heap 0-16M', increments.join('\n  '));
}

/** The workloads of the 4.4 machine as they stand, on the recorded 2.4.0 machine. */
export const UNCHANGED_24: readonly Workload[] = WORKLOADS.filter(
  ({ name }) => !/swappiness-(0|100)$/.test(name),
).map(({ name, body }) => ({
  name: name.replace('-swappiness-60', ''),
  machine: `machine kernel=2.4.0 ram=64M swap=${name.endsWith('no-swap') ? 0 : 16382}`,
  boot: 'spawn init\nleak init 27',
  body,
}));

const WORKLOADS_24: readonly Workload[] = UNCHANGED_24.map((workload) => ({
  ...workload,
  body: withIncrements(workload.body),
}));

export function compareWorkloads24(recording: Recording24): Comparison[] {
  return recording.workloads.flatMap(({ name, runs }) => {
    const workload = WORKLOADS_24.find((one) => one.name === name);
    if (!workload) return [];
    const ours = modelFigures(workload);
    const recorded = {
      swappedOut: runs.map((run) => run.delta.pswpout),
      touched: runs.flatMap((run) => run.child?.pages_touched ?? []),
    };
    return (['swappedOut', 'touched'] as const)
      .filter((figure) => recorded[figure].length > 0)
      .map((figure) => {
        const [real, model] = [median(recorded[figure]), ours[figure]];
        const factor = FACTORS_24[figure];
        const agrees = model <= real * factor && real <= model * factor;
        return { workload: name, figure, real, model, agrees };
      });
  });
}
