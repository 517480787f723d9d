// A model's figures for each workload, beside the real kernel's.

import { PAGE_KB } from '../core/frame.ts';
import { median } from '../core/math.ts';
import { listen } from '../core/trace.ts';
import { KERNELS } from '../kernels.ts';
import { parseScenario } from '../scenario/parse.ts';
import { Run } from '../scenario/run.ts';
import { scriptOf, WORKLOADS, type Workload } from './recorded.ts';

/** How far from the real median each figure may be, as a share of it. */
export const TOLERANCES = { swappedOut: 0.25, read: 0.1, touched: 0.05 } as const;
export type Figure = keyof typeof TOLERANCES;

/** The parts of whole-machine.json that are compared. */
export interface Recording {
  readonly workloads: readonly {
    readonly name: string;
    readonly runs: readonly {
      readonly vmstat_delta: Readonly<Record<string, number | undefined>>;
      readonly child?: { readonly pages_touched: number };
    }[];
  }[];
}

export interface Comparison {
  readonly workload: string;
  /** Pages swapped out, read from disk, or touched before the OOM kill. */
  readonly figure: Figure;
  /** The median of the recorded runs. */
  readonly real: number;
  readonly model: number;
  readonly agrees: boolean;
}

export function modelFigures(workload: Workload): Record<Figure, number> {
  const scenario = parseScenario(scriptOf(workload), KERNELS);
  const run = new Run(scenario);
  run.setUp(workload.boot.split('\n').length + 2);
  let touched = 0;
  listen(
    (id) => void (touched += Number(id === 'map_anonymous')),
    () => run.setUp(Infinity),
  );
  const { swappedOut = 0, read = 0 } = scenario.kernel.sample?.(run.machine) ?? {};
  return { swappedOut, read, touched };
}

export function compareWorkloads(
  recording: Recording,
  workloads = WORKLOADS,
): Comparison[] {
  return recording.workloads.flatMap(({ name, runs }) => {
    const workload = workloads.find((one) => one.name === name);
    if (!workload) return [];
    const ours = modelFigures(workload);
    const compare = (figure: Figure, recorded: number[]): Comparison => {
      const [real, model] = [median(recorded), ours[figure]];
      const agrees = Math.abs(model - real) <= real * TOLERANCES[figure];
      return { workload: name, figure, real, model, agrees };
    };
    const touched = runs.flatMap((run) => run.child?.pages_touched ?? []);
    const deltas = runs.map((run) => run.vmstat_delta);
    return [
      compare(
        'swappedOut',
        deltas.map(({ pswpout = 0 }) => pswpout),
      ),
      compare(
        'read',
        deltas.map(({ pgpgin = 0 }) => pgpgin / PAGE_KB),
      ),
      ...(touched.length > 0 ? [compare('touched', touched)] : []),
    ];
  });
}
