import { bug } from '../core/bug.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { atLine, ScenarioError } from './error.ts';
import { DEFAULT_VERSION, type Kernel } from './kernel.ts';
import { LIMITS } from './limits.ts';
import { splitLines, type Line } from './lines.ts';
import { Plan } from './plan.ts';
import { blockStatement, commandStatement, type Statement } from './statement.ts';
import { suggest } from './suggest.ts';
import { Words } from './words.ts';

export type { Statement };

export interface Scenario<Machine = unknown, State extends Snapshot = Snapshot> {
  readonly kernel: Kernel<Machine, State>;
  readonly lines: readonly Line[];
  /** The first is the `machine` line, which does nothing once booted. */
  readonly statements: readonly Statement<Machine>[];
  /** The work in a whole run, as `LIMITS.work` counts it. */
  readonly work: number;
  /** The most pages that its files and regions have at one time. */
  readonly pages: number;
  /** The files, processes and regions that it leaves at its end. */
  readonly made: Plan;
  boot(): Machine;
}

/**
 * Reads a script, or the commands of a transcript. `kernels` are the models it
 * may ask for: a page passes only its own, and so loads no other. A script that
 * names no kernel runs on 4.4, or if that is not among them, on the first.
 */
export function parseScenario<Machine, State extends Snapshot>(
  source: string,
  kernels: readonly Kernel<Machine, State>[],
): Scenario<Machine, State> {
  const lines = splitLines(source);
  const [first, ...rest] = lines.filter((line) => line.kind === 'command');
  if (!first) throw new ScenarioError('empty-script');
  const { kernel, boot, text } = atLine(first.number, () =>
    parseMachine(first, kernels),
  );
  const plan = new Plan();
  const statements = [
    commandStatement(first.number, text, () => undefined, kernel),
    ...parseBlock(rest.values(), kernel, plan, []).body,
  ];
  const { work, mostPages: pages } = plan;
  return { kernel, lines, statements, boot, work, pages, made: plan };
}

/** Reads commands that follow a scenario's own, and adds what they make to it. */
export function parseMore<Machine, State extends Snapshot>(
  { kernel, made }: Scenario<Machine, State>,
  source: string,
): Statement<Machine>[] {
  const commands = splitLines(source).filter((line) => line.kind === 'command');
  return parseBlock(commands.values(), kernel, made, []).body;
}

function parseMachine<Machine, State extends Snapshot>(
  line: Line,
  kernels: readonly Kernel<Machine, State>[],
): { kernel: Kernel<Machine, State>; boot: () => Machine; text: string } {
  const [word = '', ...rest] = line.text.split(' ');
  if (word.toLowerCase() !== 'machine') {
    throw new ScenarioError('machine-first', { word }, suggest(word, ['machine']));
  }
  const versions = kernels.map((kernel) => kernel.version);
  const usual = versions.includes(DEFAULT_VERSION) ? DEFAULT_VERSION : versions[0];
  const version = new Words(rest, '').choice('kernel=', versions, usual);
  const kernel = kernels[versions.indexOf(version)] ?? bug('no kernel');
  const words = new Words(rest, kernel.usage);
  words.choice('kernel=', versions, version);
  const boot = kernel.boot(words);
  words.finish();
  return { kernel, boot, text: ['machine', ...words.spelled].join(' ') };
}

/** Reads up to the `end` of the innermost `open` block, or else to the last line. */
function parseBlock<Machine, State extends Snapshot>(
  lines: Iterator<Line>,
  kernel: Kernel<Machine, State>,
  plan: Plan,
  open: readonly Line[],
): { body: Statement<Machine>[]; endLine: number } {
  const body: Statement<Machine>[] = [];

  const parseRepeat = (line: Line, rest: string[]): Statement<Machine> => {
    const words = new Words(rest, 'repeat TIMES');
    const times = words.integer('TIMES', 1, LIMITS.work);
    words.finish();
    if (open.length === LIMITS.nesting) {
      throw new ScenarioError('too-deep', { limit: LIMITS.nesting });
    }
    const outside = plan.times;
    plan.times *= times;
    const block = parseBlock(lines, kernel, plan, [...open, line]);
    plan.times = outside;
    if (block.endLine === 0) throw new ScenarioError('no-end');
    if (block.body.length === 0) throw new ScenarioError('empty-repeat');
    return blockStatement(line.number, { ...block, times });
  };

  for (let next = lines.next(); !next.done; next = lines.next()) {
    const line = next.value;
    const [word = '', ...rest] = line.text.split(' ');
    const name = word.toLowerCase();
    const statement = atLine(line.number, () => {
      if (name === 'repeat') return parseRepeat(line, rest);
      if (name !== 'end')
        return parseCommand(line.number, word, rest, kernel, plan);
      if (open.length === 0) throw new ScenarioError('stray-end');
      return void new Words(rest, 'end').finish();
    });
    if (!statement) return { body, endLine: line.number };
    body.push(statement);
  }
  return { body, endLine: 0 };
}

function parseCommand<Machine, State extends Snapshot>(
  line: number,
  word: string,
  rest: readonly string[],
  kernel: Kernel<Machine, State>,
  plan: Plan,
): Statement<Machine> {
  const name = word.toLowerCase();
  const command = kernel.command(name);
  if (name === 'machine') throw new ScenarioError('machine-twice');
  if (!command) {
    const { version, commandNames } = kernel;
    const near = suggest(name, [...commandNames, 'repeat', 'end']);
    throw new ScenarioError('unknown-command', { word, version }, near);
  }
  const words = new Words(rest, command.usage, plan);
  const before = plan.work;
  const task = command.parse(words);
  words.finish();
  plan.spend(typeof task === 'function' ? 1 : task.length);
  const text = [name, ...words.spelled].join(' ');
  const work = (plan.work - before) / plan.times;
  return commandStatement(line, text, task, kernel, work);
}

/** Runs a scenario to its end, and returns the machine as it then stands. */
export function runScenario<Machine, State extends Snapshot>(
  scenario: Scenario<Machine, State>,
): Machine {
  const machine = scenario.boot();
  for (const statement of scenario.statements) statement.run(machine);
  return machine;
}
