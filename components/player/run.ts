/** Runs a scenario for a player. */

import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import type { Kernel } from '@reclaim-book/engine/scenario/kernel';
import { parseScenario } from '@reclaim-book/engine/scenario/parse';
import { recordTimeline, type TraceEvent } from '@reclaim-book/engine/scenario/timeline';

/** The least that a player needs of a step. A scenario's steps have this shape. */
export interface PlayerStep<State = unknown> extends TraceEvent {
  readonly state: State;
  /** Its number in the scenario's whole run, at which the sandbox opens. */
  readonly step?: number;
}

export interface Run<S extends PlayerStep = PlayerStep<Snapshot>> {
  readonly steps: readonly S[];
  /** The whole scenario, if there is one, for the sandbox and for comparing with a recording. */
  readonly script?: string;
  readonly kernel?: Kernel;
}

export interface Plan {
  /** Commands that run before the first step, from the `machine` line on. */
  readonly setup: readonly string[];
  /** The commands that the reader steps through. */
  readonly commands: readonly string[];
  /** The tracepoints that become steps, and 'command' or 'done' for those around each command. */
  readonly events: readonly string[];
  /** Drops some of those events, such as the ones about other pages. */
  readonly only?: (event: TraceEvent) => boolean;
}

export type ScenarioRun<State extends Snapshot = Snapshot> = Required<
  Run<PlayerStep<State> & { readonly line: number; readonly command: string }>
>;

export function runPlan<Machine, State extends Snapshot>(
  kernel: Kernel<Machine, State>,
  { setup, commands, events, only = () => true }: Plan,
): ScenarioRun<State> {
  const script = [...setup, ...commands].join('\n');
  const steps = recordTimeline(parseScenario(script, [kernel]), {
    fromLine: setup.join('\n').split('\n').length + 1,
    show: (event) => events.includes(event.id) && only(event),
  });
  return { steps, script, kernel: kernel as unknown as Kernel };
}

export function isSnapshot(state: unknown): state is Snapshot {
  return typeof state === 'object' && state !== null && 'pages' in state && 'zones' in state;
}

/** Tells of `step`, but shows a later state, and opens the sandbox there. */
export function shownAt<S extends PlayerStep>(step: S, later: S): S {
  return { ...step, state: later.state, step: later.step };
}

/** Ends `steps` with a step 'summary', which shows where the whole run ended. */
export function withSummary<R extends Run<PlayerStep>>(
  run: R,
  sumUp: (state: R['steps'][number]['state']) => TraceEvent['data'],
  steps: R['steps'] = run.steps,
): R {
  const last = run.steps[run.steps.length - 1];
  return { ...run, steps: [...steps, { ...last, id: 'summary', data: sumUp(last.state) }] };
}
