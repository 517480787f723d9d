/** A case: a reader's question, answered by a story that runs on a whole Linux 4.4 machine. */

import type { Specs, ValuesOf } from '../player/params.ts';
import type { Counts } from './profile.ts';

/** Part of a bar. One without a colour is drawn empty. */
export type Share = readonly [kb: number | undefined, tone?: string, fill?: 'solid' | 'hatched'];

export interface Case<S extends Specs = Specs> {
  readonly params: S;
  /** The commands of each step, by its name. The first starts with the `machine` line. */
  story(params: ValuesOf<S>): Record<string, string>;
  /**
   * For each step, the tracepoints whose line it may light, the most telling first. A function
   * that has none is given by its name.
   */
  readonly code: Readonly<Record<string, readonly string[]>>;
  /** Bars on one scale, each with its parts by name. */
  bars?(kb: Figures): Record<string, Record<string, Share>>;
  /** The figures to draw over time, each with its colour. Counters are drawn as rates. */
  readonly chart?: Readonly<Record<string, string>>;
  /** Steps whose lengths of time are compared. */
  readonly timed?: readonly string[];
  readonly readouts?: readonly string[];
  /** Whether to show how the OOM killer scores each process. */
  readonly scores?: boolean;
}

export const defineCase = <S extends Specs>(definition: Case<S>): Case<S> => definition;

export interface Request {
  readonly steps: Record<string, string[]>;
  readonly chart: string[];
}

export function requestOf<S extends Specs>(story: Case<S>, params: ValuesOf<S>): Request {
  const lines = (text: string): string[] => text.trim().split(/\s*\n\s*/);
  const steps = Object.entries(story.story(params)).map(([id, text]) => [id, lines(text)]);
  return { steps: Object.fromEntries(steps), chart: Object.keys(story.chart ?? {}) };
}

/**
 * Sizes have capitals, as in /proc/meminfo, and are in kB. `Of_NAME` is how much of a file or
 * a process is in RAM, `Active_NAME` how much of a file is active, and `Swapped_NAME` how much of
 * a process is in swap. The others are counters, as in /proc/vmstat.
 */
export type Figures = Readonly<Record<string, number>>;
export const isSize = (figure: string): boolean => /^[A-Z]/.test(figure);

export const KB_PER_MB = 1024;
export type Point = readonly [milliseconds: number, value: number];

export interface Score {
  readonly name: string;
  /** The part of its points that is memory, rather than adjustment. */
  readonly held: number;
  readonly points: number;
}

export interface Observation {
  /** Where the step ends on the chart, and its stretch of each line. */
  readonly time: number;
  readonly series: Readonly<Record<string, readonly Point[]>>;
  readonly counts: Counts;
  /** The event at which the sandbox opens: its last kill, or else its end. */
  readonly step: number;
  /** Sizes at the end of the step, and counters for the step alone. */
  readonly figures: Figures;
  /** The sizes just before the step's last kill, which empties the very memory in question. */
  readonly atKill?: Figures;
  readonly commands: readonly string[];
  readonly victims: readonly string[];
  /** At the step's last kill, or else at its end. */
  readonly scores: readonly Score[];
}

/** By the name of each step. */
export type Observed = Readonly<Record<string, Observation>>;

export function scriptOf({ steps }: Request): string {
  return Object.values(steps)
    .map((commands) => commands.join('\n'))
    .join('\n\n');
}
