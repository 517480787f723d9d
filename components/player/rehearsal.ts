import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import type { Kernel } from '@reclaim-book/engine/scenario/kernel';
import {
  parseMore,
  parseScenario,
  runScenario,
  type Scenario,
} from '@reclaim-book/engine/scenario/parse';

/** A script that is written while it runs, for a set-up whose next command depends on the last. */
export class Rehearsal<Machine> {
  readonly lines: string[];
  readonly #scenario: Scenario<Machine>;
  readonly #machine: Machine;
  #state: Snapshot | undefined;

  constructor(kernel: Kernel<Machine>, lines: readonly string[]) {
    this.lines = [...lines];
    this.#scenario = parseScenario(lines.join('\n'), [kernel]);
    this.#machine = runScenario(this.#scenario);
  }

  get state(): Snapshot {
    return (this.#state ??= this.#scenario.kernel.snapshot(this.#machine));
  }

  /** Runs the commands at once. A `repeat` needs its `end` in the same call. */
  add(...commands: string[]): void {
    for (const one of parseMore(this.#scenario, commands.join('\n'))) one.run(this.#machine);
    this.lines.push(...commands);
    this.#state = undefined;
  }

  /** Adds the commands, as often as it takes. */
  until(reached: (state: Snapshot) => boolean, ...commands: string[]): void {
    const MOST_ROUNDS = 20;
    for (let round = 0; !reached(this.state); round++) {
      if (round === MOST_ROUNDS) throw new Error(`"${commands.join('; ')}" gets nowhere`);
      this.add(...commands);
    }
  }
}
