/** For widgets' unit tests. */

import { KERNELS, parseScenario } from '@reclaim-book/engine';
import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { LongTimeline } from '@reclaim-book/engine/scenario/long-timeline';
import { Random } from '@reclaim-book/engine/scenario/random';
import { readRecording } from '../../src/course/recordings.ts';
import { translator } from '../../src/strings/translate.ts';
import { narrate } from './narrate.ts';
import {
  initialValues,
  type ParamSpec,
  type ParamValue,
  type Specs,
  type ValuesOf,
} from './params.ts';
import { widgetProps, type PlayerOptions, type WidgetOptions } from './props.ts';
import { isRecorded } from './recorded.ts';
import { isSnapshot, type PlayerStep, type Run } from './run.ts';

/** Throws unless "Open in sandbox" finds every page where the step shows it. */
function expectSameInSandbox(id: string, { script, steps }: Run<PlayerStep>): void {
  if (!script || !isSnapshot(steps[0].state)) return;
  const scenario = parseScenario(script, KERNELS);
  const timeline = new LongTimeline(scenario).record();
  const placesIn = ({ zones, pagevecs }: Snapshot): string =>
    JSON.stringify([zones.map((zone) => zone.lists), pagevecs]);
  steps.forEach(({ step = Infinity, state }, index) => {
    const there = timeline.seek('step', step, (machine) => scenario.kernel.snapshot(machine));
    if (isSnapshot(state) && placesIn(state) !== placesIn(there.state)) {
      throw new Error(`${id} opens the sandbox in another state than that of step ${index}`);
    }
  });
}

/**
 * Throws unless each step of each run has a sentence, with all its values, in the widget's
 * strings, and the first few runs open in the sandbox as they are shown.
 */
export async function expectPlayable(
  id: string,
  options: PlayerOptions,
  runs: readonly Run<PlayerStep>[],
): Promise<void> {
  const { catalog, voices } = await widgetProps('en', id, { ...options, listings: [] });
  const t = translator(catalog);
  for (const step of runs.flatMap((run) => run.steps)) narrate(t, voices, step);
  for (const run of runs.slice(0, 4)) expectSameInSandbox(id, run);
}

function anyValue(spec: ParamSpec, random: Random): ParamValue {
  if (spec.kind === 'integer') return random.between(spec.min, spec.max);
  if (spec.kind === 'scale') return random.pick(spec.stops);
  if (spec.kind === 'choice') return random.pick(spec.options);
  return spec.kind === 'flag' ? random.below(2) === 1 : spec.initial;
}

/** The same for a sample of settings. If there is a recording, the defaults must give its script. */
export async function expectAnySettingPlayable<S extends Specs>(
  id: string,
  options: WidgetOptions,
  specs: S,
  compute: (values: ValuesOf<S>) => Run<PlayerStep>,
): Promise<void> {
  const usual = compute(initialValues(specs));
  if (options.recording) {
    const { name, transcript } = await readRecording(options.recording);
    if (!isRecorded(usual.script ?? '', transcript)) throw new Error(`${id} does not run ${name}`);
  }
  const random = new Random(1);
  const runs = Array.from({ length: 40 }, () => {
    const values = Object.entries(specs).map(([name, spec]) => [name, anyValue(spec, random)]);
    return compute(Object.fromEntries(values) as ValuesOf<S>);
  });
  await expectPlayable(id, options, [usual, ...runs]);
}
