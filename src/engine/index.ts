// What `reclaim-book/engine` promises for ever. docs/engine.md describes each name.

export { KERNELS } from './kernels.ts';
export { linux24 } from './linux-2.4/kernel.ts';
export { linux26 } from './linux-2.6.18/kernel.ts';
export { linux44 } from './linux-4.4/kernel.ts';
export type { Kernel } from './scenario/kernel.ts';

export { ScenarioError } from './scenario/error.ts';
export { parseScenario, runScenario, type Scenario } from './scenario/parse.ts';
export { recordTimeline, type Step, type TraceEvent } from './scenario/timeline.ts';
export {
  findDisagreement,
  formatTranscript,
  transcribe,
  type Disagreement,
  type TranscriptEntry,
} from './scenario/transcript.ts';

export { holdersOf, listOf, mappersOf } from './core/inspect.ts';
export type { Sample } from './core/series.ts';
export type { PageState, Snapshot } from './core/snapshot.ts';

export { missRatioCurve } from './policies/curve.ts';
export { parseTrace } from './policies/parse-trace.ts';
export { referencesOf, type References } from './policies/references.ts';
export { POLICY_NAMES, replay, type PolicyName } from './policies/replay.ts';
export { recordAccesses } from './policies/steps.ts';
export { referenceString } from './scenario/reference-string.ts';

export { explainProc, type Report as ProcReport } from './proc/explain.ts';
export type { Finding as ProcFinding } from './proc/finding.ts';
export { ProcError } from './proc/input.ts';
