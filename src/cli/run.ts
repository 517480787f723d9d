/** `reclaim run FILE`: runs a scenario, and prints or checks its transcript. */

import { KERNELS } from '../engine/kernels.ts';
import { ScenarioError } from '../engine/scenario/error.ts';
import { LIMITS } from '../engine/scenario/limits.ts';
import { withKernel } from '../engine/scenario/machine-line.ts';
import { parseScenario, runScenario, type Scenario } from '../engine/scenario/parse.ts';
import {
  DETAILS,
  findDisagreement,
  transcriptEntries,
  transcriptText,
  usualDetail,
  type Detail,
  type Disagreement,
} from '../engine/scenario/transcript.ts';
import { describeError } from '../input/describe-error.ts';
import { InputError, UsageError } from './errors.ts';
import { inFile, readInput, type Input } from './input.ts';
import { kernelHint } from './kernel-hint.ts';
import { chooseOption, onlyFile, parseOptions } from './options.ts';
import { print } from './output.ts';
import { t } from './strings.ts';

const OPTIONS = {
  check: { type: 'boolean' },
  kernel: { type: 'string' },
  detail: { type: 'string' },
  proc: { type: 'string' },
} as const;

const PROC_FILES = ['zoneinfo', 'meminfo', 'vmstat'];

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const choose = <T extends string>(key: 'kernel' | 'detail' | 'proc', all: readonly T[]) =>
    values[key] === undefined ? undefined : chooseOption(`--${key}`, values[key], all);
  const versions = KERNELS.map((kernel) => kernel.version);
  const version = choose('kernel', versions);
  const detail = choose('detail', DETAILS);
  const proc = choose('proc', PROC_FILES);
  if (proc && values.check) throw new UsageError(t('cli.run.checkOrProc'));

  const input = await readInput(onlyFile(positionals), LIMITS.scriptBytes);
  return inFile(input.name, async () => {
    const script = { ...input, text: version ? withKernel(input.text, version) : input.text };
    const scenario = parse(script);
    if (values.check) return check(script, scenario, detail);
    if (proc) await printProc(scenario, proc);
    else await printTranscript(scenario, detail);
    return 0;
  });
}

function parse({ name, text }: Input): Scenario {
  try {
    return parseScenario(text, KERNELS);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    // The message for another kernel's command names that kernel already.
    const hint = error.code === 'unknown-command' ? undefined : kernelHint(text);
    throw hint ? new InputError(name, error.line, `${describeError(t, error)} ${hint}`) : error;
  }
}

async function printTranscript(scenario: Scenario, detail: Detail | undefined): Promise<void> {
  if (!detail && usualDetail(scenario) === 'totals' && process.stderr.isTTY) {
    console.error(`reclaim: ${t('cli.run.totals')}`);
  }
  for (const text of transcriptText(scenario, transcriptEntries(scenario, detail))) {
    await print(text);
  }
}

function printProc(scenario: Scenario, name: string): Promise<void> {
  const { proc, version } = scenario.kernel;
  if (!proc?.[name]) throw new UsageError(t('cli.run.noProc', { version, name }));
  return print(proc[name](runScenario(scenario)));
}

function compare(scenario: Scenario, detail?: Detail): Disagreement | undefined {
  const facts = scenario.lines.filter((line) => line.kind === 'fact');
  const given = facts.some((fact) => fact.text.startsWith('total ')) ? 'totals' : 'pages';
  const entries = transcriptEntries(scenario, detail ?? (facts.length > 0 ? given : undefined));
  return findDisagreement(scenario, entries);
}

async function check(input: Input, scenario: Scenario, detail?: Detail): Promise<number> {
  const file = input.name;
  if (!/^[^\S\r\n]*>/m.test(input.text)) throw new InputError(file, 1, t('cli.run.notTranscript'));

  const difference = compare(scenario, detail);
  if (!difference) {
    const count = scenario.lines.filter((line) => line.kind === 'command').length;
    await print(`${t('cli.run.agrees', { file, count })}\n`);
    return 0;
  }
  const { line, command, recorded, computed } = difference;
  console.error(`${file}:${line}: ${t('cli.run.differs', { command: command.trim() })}`);
  for (const fact of recorded) console.error(t('cli.run.recorded', { fact }));
  for (const fact of computed) console.error(t('cli.run.computed', { fact }));
  const hint = kernelHint(input.text, (other) => !compare(other, detail));
  if (hint) console.error(hint);
  return 1;
}
