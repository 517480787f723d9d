/** Runs a case's story, and notes what the machine looks like along the way. */

import { footprint } from '@reclaim-book/engine/core/process';
import type { Listener } from '@reclaim-book/engine/core/trace';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import type { WholeMachine } from '@reclaim-book/engine/linux-4.4/whole-machine';
import { badnessOf } from '@reclaim-book/engine/linux-4.4/oom-kill';
import { percent } from '@reclaim-book/engine/proc/finding';
import { parseScenario } from '@reclaim-book/engine/scenario/parse';
import { Run } from '@reclaim-book/engine/scenario/run';
import { SLICE } from '@reclaim-book/engine/scenario/statement';
import type { Progress } from '../player/worker.ts';
import {
  isSize,
  type Figures,
  type Observation,
  type Observed,
  type Request,
  type Score,
} from './case.ts';
import { figuresOf } from './figures.ts';
import { curvesOf } from './series.ts';

const SAMPLES_PER_STEP = 24;
/** Where a zone's free pages turn, which even samples would miss. */
const TURNS = ['kswapd_wake', 'kswapd_pass', 'kswapd_passed', 'direct_begin', 'direct_pass'];

const parse = (steps: string[][]) => parseScenario(steps.flat().join('\n'), [linux44]);

export function observe({ steps, chart }: Request, progress?: Progress): Observed {
  const story = Object.values(steps);
  const workBefore = (at: number): number => (at > 0 ? parse(story.slice(0, at)).work : 0);
  const allSlices = workBefore(story.length) / SLICE;
  const run = new Run(parse(story));
  const { machine } = run;
  const turns = chart.includes('ZoneFree') ? TURNS : [];
  const samplesOfSteps: Figures[][] = [];
  let [lastLine, slice, step, after] = [0, 0, 0, figuresOf(machine)];

  const observed = story.map((commands, at) => {
    const before = after;
    const interval = Math.ceil((workBefore(at + 1) - workBefore(at)) / SLICE / SAMPLES_PER_STEP);
    const samples = at > 0 ? [before] : [];
    const sample = (): void => {
      // The first step sets the scene, so only its last command is charted.
      const isCharted = chart.length > 0 && (run.next?.line ?? Infinity) >= story[0].length;
      if (isCharted) samples.push(figuresOf(machine));
    };
    const fired: Record<string, Record<string, number>> = {};
    const victims: string[] = [];
    let kill: Pick<Observation, 'scores' | 'atKill' | 'step'> | undefined;
    const hear: Listener = (event, { process, outcome = '' }) => {
      step++;
      const outcomes = (fired[event] ??= {});
      outcomes[outcome as string] = (outcomes[outcome as string] ?? 0) + 1;
      if (event === 'command' || turns.includes(event)) sample();
      if (event === 'oom') kill = { scores: scoresOf(machine), atKill: figuresOf(machine), step };
      if (event === 'oom_kill' && typeof process === 'object') victims.push(process.name);
    };

    lastLine += commands.length;
    while (run.next && run.next.line <= lastLine) {
      run.advance(hear);
      if (++slice % interval === 0) sample();
      progress?.(Math.min(1, slice / allSlices));
    }
    after = figuresOf(machine);
    samplesOfSteps.push([...samples, after]);
    const [figures, counts] = [since(before, after), countsOf(fired)];
    return { step, figures, counts, commands, victims, scores: scoresOf(machine), ...kill };
  });

  const curves = curvesOf(samplesOfSteps, chart);
  return Object.fromEntries(
    Object.keys(steps).map((id, at) => [id, { ...observed[at], ...curves[at] }]),
  );
}

function countsOf(fired: Record<string, Record<string, number>>): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const [event, outcomes] of Object.entries(fired)) {
    for (const [outcome, count] of Object.entries(outcomes)) {
      counts[event] = (counts[event] ?? 0) + count;
      if (outcome) counts[`${event}.${outcome}`] = count;
    }
  }
  return counts;
}

function since(before: Figures, after: Figures): Figures {
  const figures = Object.fromEntries(
    Object.entries(after).map(([name, value]) => [
      name,
      isSize(name) ? value : Math.round(value - before[name]),
    ]),
  );
  const kswapdShare = Math.min(100, percent(figures.kswapdBusy, figures.elapsed));
  return { ...figures, kswapdShare };
}

function scoresOf(machine: WholeMachine): Score[] {
  return [...machine.processes.values()].map((process) => {
    const { rss, swapEntries } = footprint(process);
    return { name: process.name, held: rss + swapEntries, points: badnessOf(machine, process) };
  });
}
