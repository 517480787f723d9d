// A timeline of any length. It keeps no steps, only checkpoints: a step is found
// by running on from the checkpoint before it.

import { bug } from '../core/bug.ts';
import type { Timed } from '../core/clock.ts';
import type { Snapshot } from '../core/snapshot.ts';
import type { TraceData } from '../core/trace.ts';
import { Checkpoints, type Paused, type Position } from './checkpoints.ts';
import { ScenarioError } from './error.ts';
import type { Scenario } from './parse.ts';
import type { Statement } from './statement.ts';
import { plainData, type Step } from './timeline.ts';

export type { Position };

/** A step without its state, and where it stands in the run. */
export type Moment = Omit<Step, 'state'> & Readonly<Position>;

/** Hears an event while the machine is as that event left it. */
export type Visitor<Machine> = (
  id: string,
  data: TraceData,
  at: Readonly<Position>,
  statement: Statement<Machine>,
  machine: Machine,
) => void;

export function momentOf(
  id: string,
  data: TraceData,
  at: Position,
  statement?: Pick<Statement, 'line' | 'text'>,
): Moment {
  const { line = 0, text: command = '' } = statement ?? {};
  return { id, data: plainData(data), line, command, ...at };
}

/** Its steps are those of `recordTimeline`, under the same numbers. */
export class LongTimeline<Machine, State extends Snapshot = Snapshot> {
  /** The fault that ended the run early. The steps before it remain. */
  error: ScenarioError | undefined;
  readonly #scenario: Scenario<Machine, State>;
  readonly #checkpoints: Checkpoints<Machine & Timed>;
  readonly #head: Paused<Machine & Timed>;
  /** The run of the last seek, which a seek further on can continue. */
  #spare: Paused<Machine & Timed> | undefined;

  /** Runs nothing yet: see `record`. */
  constructor(scenario: Scenario<Machine, State>) {
    this.#scenario = scenario;
    this.#checkpoints = new Checkpoints(
      scenario as Scenario<Machine & Timed, State>,
    );
    this.#head = this.#checkpoints.start();
  }

  /** The last step recorded. */
  get end(): Readonly<Position> {
    return this.#head.at;
  }

  /** The machine as it stands at the end of what has been recorded. */
  get machine(): Machine {
    return this.#head.run.machine;
  }

  get finished(): boolean {
    return !this.#head.run.next || this.error !== undefined;
  }

  /** The share of the script's work that has been recorded, from 0 to 1. */
  get progress(): number {
    return this.finished ? 1 : this.#head.run.cursor.work / this.#scenario.work;
  }

  /** Runs on for about this many steps, or to the end. */
  record(steps = Infinity, visit?: Visitor<Machine>): this {
    const head = this.#head;
    const until = head.at.step + steps;
    while (!this.finished && head.at.step < until) {
      this.error = this.#advance(head, visit);
      if (!this.finished) this.#checkpoints.offer(head);
    }
    return this;
  }

  /** The step with this number, as `recordTimeline` would give it. */
  at(step: number): Moment & Step<State> {
    return this.seek('step', step, this.#scenario.kernel.snapshot);
  }

  /**
   * The first step at which a measure reaches `value`, or else the last step. Its
   * state is whatever `look` makes of the machine.
   */
  seek<View>(
    measure: keyof Position,
    value: number,
    look: (machine: Machine, moment: Moment) => View,
  ): Moment & { state: View } {
    if (value > this.end[measure]) return this.seek('step', this.end.step, look);
    if (value <= 0) {
      const { run, at } = this.#checkpoints.start();
      const moment = momentOf('start', {}, at);
      return { ...moment, state: look(run.machine, moment) };
    }
    const paused = this.#checkpoints.before(measure, value, this.#spare);
    let found: (Moment & { state: View }) | undefined;
    const visit: Visitor<Machine> = (id, data, at, statement, machine) => {
      if (found || at[measure] < value) return;
      const moment = momentOf(id, data, at, statement);
      found = { ...moment, state: look(machine, moment) };
    };
    let error: ScenarioError | undefined;
    while (!found && !error && paused.run.next)
      error = this.#advance(paused, visit);
    this.#spare = error ? undefined : paused;
    return found ?? bug('a replay differs from the run');
  }

  /** Runs the recorded steps again, a slice at each turn of the iterator. */
  *replay(visit: Visitor<Machine>): Generator<Readonly<Position>> {
    const paused = this.#checkpoints.start();
    while (paused.at.step < this.end.step) {
      this.#advance(paused, visit);
      yield paused.at;
    }
  }

  #advance(
    { run, at }: Paused<Machine & Timed>,
    visit?: Visitor<Machine>,
  ): ScenarioError | undefined {
    const { next: statement, machine } = run;
    try {
      run.advance((id, data) => {
        at.step++;
        at.time = machine.clock.now;
        if (id === 'done') at.commands++;
        if (visit && statement) visit(id, data, at, statement, machine);
      });
      return undefined;
    } catch (error) {
      if (error instanceof ScenarioError) return error;
      throw error;
    }
  }
}
