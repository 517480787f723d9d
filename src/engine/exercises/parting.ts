// Finds the step at which the engine and a wrong answer part.

import type { Step } from '../scenario/timeline.ts';
import type { Review, WorkedStep } from './question.ts';
import type { Moment, Run, ScenarioSpec } from './run.ts';

/** One thing that the reader got wrong. */
export interface Dispute {
  readonly claimed: string;
  /** The engine's side of it at one step, if it has one there. */
  valueAt(moment: Moment): string | undefined;
  readonly page?: string;
}

/**
 * Where the engine last moved away from the claim or, if it never held it, where
 * it reached its own result. Nothing if the value never changed at all.
 */
export function partingIndex(
  values: readonly (string | undefined)[],
  claimed: string,
): number | undefined {
  const held = values.lastIndexOf(claimed);
  const result = values.at(-1);
  const before =
    held >= 0
      ? held
      : values.findLastIndex(
          (v, i) => v !== result && (v !== undefined || i === 0),
        );
  const index = values.findIndex((v, i) => i > before && v !== undefined);
  return index > 0 ? index : undefined;
}

function stepOf(
  steps: readonly (Step & Moment)[],
  dispute: Dispute,
  reasons: readonly string[],
): number {
  // A page that has yet to be made is not one that has been freed.
  const { page } = dispute;
  const made = page ? steps.findIndex(({ state }) => page in state.pages) : 0;
  const values = steps.map((step, index) => {
    if (index < made) return undefined;
    try {
      return dispute.valueAt(step);
    } catch {
      // A reading is written for the end. Earlier, its page may not exist.
      return undefined;
    }
  });
  const change = partingIndex(values, dispute.claimed);
  const concerns = (step: Step, index: number): boolean =>
    (change === undefined ||
      (index <= change && step.line === steps[change]?.line)) &&
    (page === undefined || step.data.page === page);

  const reason = steps.findLastIndex(
    (step, index) => reasons.includes(step.id) && concerns(step, index),
  );
  if (reason >= 0) return reason;
  // A page can reach its place first, and be judged later in the same command.
  const line = steps[change ?? -1]?.line;
  const later = steps.findLastIndex(
    (step) =>
      page &&
      step.data.page === page &&
      step.line === line &&
      reasons.includes(step.id),
  );
  if (later >= 0) return later;
  const mention = steps.findLastIndex(concerns);
  return change ?? (mention >= 0 ? mention : steps.length - 1);
}

/** With no dispute, as after a right answer, the review opens at its start. */
export function reviewRun(
  run: Run,
  { kernel, hide = [], reasons = [] }: ScenarioSpec,
  disputes: readonly Dispute[],
): Review {
  const steps = run.replay();
  const partings = disputes.map((dispute) => stepOf(steps, dispute, reasons));
  return {
    kernel: kernel.version,
    hide,
    steps,
    at: partings.length > 0 ? Math.min(...partings) : 0,
  };
}

export function reviewWorking(
  working: readonly WorkedStep[] | undefined,
  wrong: readonly string[],
): Review {
  if (!working?.length) throw new Error('An exercise needs a scenario or working');
  if (wrong.length === 0) return { working, at: 0 };
  const at = working.findIndex((step) => wrong.includes(step.settles ?? ''));
  return { working, at: at >= 0 ? at : working.length - 1 };
}

export function wrongParts(parts: Readonly<Record<string, boolean>>): string[] {
  return Object.keys(parts).filter((name) => !parts[name]);
}
