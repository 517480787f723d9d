// Grading on the state reached, which tune and script share.

import { reviewRun, reviewWorking, wrongParts } from './parting.ts';
import type { Mark, Review } from './question.ts';
import { run, type Moment, type ScenarioSpec } from './run.ts';
import { debriefOf, mapValues, read, type Debrief, type Source } from './scene.ts';

export interface Trial extends Debrief {
  readonly scenario?: ScenarioSpec;
  /** What must hold at the end, described by the strings `target.NAME`. */
  readonly targets: Readonly<Record<string, Source<boolean>>>;
  /** The page that a target concerns, so that a miss is reviewed at that page. */
  readonly about?: Readonly<Record<string, string>>;
}

export function runTrial(
  trial: Trial,
  script?: string,
): { mark: Mark; review(): Review } {
  const { scenario, targets, working } = trial;
  const ran = scenario && run(scenario, script);
  const parts = mapValues(targets, (target) => read(target, ran?.end));
  const missed = wrongParts(parts);
  return {
    mark: { correct: missed.length === 0, parts, ...debriefOf(trial, ran?.end) },
    review() {
      if (working || !ran) return reviewWorking(working, missed);
      const disputes = missed.map((name) => ({
        claimed: 'true',
        page: trial.about?.[name],
        valueAt: (moment: Moment) => String(read(targets[name], moment)),
      }));
      return reviewRun(ran, scenario, disputes);
    },
  };
}
