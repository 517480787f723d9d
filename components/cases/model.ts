/** From what was observed to what is shown. It loads no kernel: that is the worker's. */

import { sum } from '@reclaim-book/engine/core/math';
import { formatKb } from '@reclaim-book/engine/proc/format';
import type { PlayerStep } from '../player/run.ts';
import type { Part } from '../views/SizeBar.svelte';
import { isSize, type Case, type Figures, type Observation, type Observed } from './case.ts';

/** Each step's sentence may quote any figure, with sizes already in words. */
export function stepsOf(steps: Observed, locale: string): PlayerStep<Observation>[] {
  // A process that has ended, or has yet to start, holds nothing.
  const names = new Set(Object.values(steps).flatMap(({ figures }) => Object.keys(figures)));
  return Object.entries(steps).map(([id, state]) => {
    const figures = [...names].map((name) => {
      const value = state.figures[name] ?? 0;
      return [name, isSize(name) ? formatKb(value, locale) : value];
    });
    // A command is passed over once its process has been killed.
    const gone = state.counts.skipped > 0 && { outcome: 'skipped' };
    const kill = state.victims.length > 0 && {
      outcome: 'killed',
      victim: state.victims.join(', '),
    };
    return {
      id,
      state,
      step: state.step,
      data: { ...Object.fromEntries(figures), ...gone, ...kill },
    };
  });
}

/** A kill empties the very memory in question, so its step shows the moment before. */
export const pictured = ({ figures, atKill }: Observation): Figures => atKill ?? figures;

export interface Bars {
  readonly bars: [name: string, parts: Omit<Part, 'label' | 'shown'>[]][];
  /** The longest bar of any step, so that the scale stays still. */
  readonly whole: number;
}

export function barsOf(story: Case, states: readonly Observation[], now: Observation): Bars {
  const at = (state: Observation): Bars['bars'] =>
    Object.entries(story.bars?.(pictured(state)) ?? {}).map(([bar, parts]) => [
      bar,
      Object.entries(parts).map(([name, [kb, tone, fill]]) => {
        return { name, tone, fill, size: Math.max(0, kb || 0) };
      }),
    ]);
  const lengths = states.flatMap(at).map(([, parts]) => sum(parts, ({ size }) => size));
  return { bars: at(now), whole: Math.max(1, ...lengths) };
}
