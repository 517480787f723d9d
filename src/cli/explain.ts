/** `reclaim explain [FILE…] [--json | --scenario] [--interval S]`: reads /proc files, or this machine's. */

import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { explainProc, type Report } from '../engine/proc/explain.ts';
import { isFault } from '../engine/proc/finding.ts';
import { PROC_LIMITS, ProcError } from '../engine/proc/input.ts';
import { SETTINGS } from '../engine/proc/scan.ts';
import { describeError } from '../input/describe-error.ts';
import { InputError, UsageError } from './errors.ts';
import { reportAsJson, reportAsScenario, reportAsText, sentence } from './explain-report.ts';
import { readInput, type Input } from './input.ts';
import { parseOptions } from './options.ts';
import { print } from './output.ts';
import { t } from './strings.ts';

const OPTIONS = {
  json: { type: 'boolean' },
  scenario: { type: 'boolean' },
  interval: { type: 'string' },
} as const;
const LONGEST_INTERVAL = 3600;
/** UTF-16 takes two bytes for each character. */
const MOST_BYTES = 2 * PROC_LIMITS.length;

export async function explain(args: string[], proc: string = '/proc'): Promise<number> {
  const { values, positionals: files } = parseOptions(args, OPTIONS);
  if (values.interval !== undefined && files.length > 0) {
    throw new UsageError(t('cli.explain.intervalWithFiles'));
  }
  if (values.json && values.scenario) throw new UsageError(t('cli.explain.twoForms'));
  const inputs = files.length > 0 ? await readAll(files) : await readLocal(proc, values.interval);
  const report = explainInputs(inputs);
  const describe = values.json ? reportAsJson : reportAsText;
  const text = values.scenario ? reportAsScenario(report) : describe(report);
  if (text === undefined) throw new InputError(inputs[0].name, 1, t('cli.explain.noSize'));
  await print(text);
  // What could be read has been printed, but a script must not take it for the whole.
  const fault = report.findings.find(isFault);
  if (!fault) return 0;
  throw new InputError(String(fault.values.source), Number(fault.values.line), sentence(fault));
}

async function readAll(paths: string[]): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const path of paths) inputs.push(await readInput(path, MOST_BYTES));
  return inputs;
}

async function readLocal(proc: string, interval: string | undefined): Promise<Input[]> {
  const seconds = Number(interval);
  if (interval !== undefined && !(seconds > 0 && seconds <= LONGEST_INTERVAL)) {
    throw new UsageError(t('cli.explain.badInterval', { word: interval, most: LONGEST_INTERVAL }));
  }
  // Containers and old kernels lack some of the files.
  const existing = (names: string[]): string[] =>
    names.map((name) => `${proc}/${name}`).filter((path) => existsSync(path));
  if (existing(['meminfo']).length === 0) throw new UsageError(t('cli.explain.noProc'));

  const earlier = interval === undefined ? [] : await readAll(existing(['vmstat']));
  if (interval !== undefined) await setTimeout(seconds * 1000);
  const names = ['zoneinfo', 'meminfo', 'vmstat', ...SETTINGS.map((name) => `sys/vm/${name}`)];
  const now = await readAll(existing(names));
  return [...earlier, ...now].filter(({ text }) => text.trim() !== '');
}

function explainInputs(inputs: Input[]): Report {
  try {
    return explainProc(inputs);
  } catch (error) {
    if (!(error instanceof ProcError)) throw error;
    throw new InputError(error.source, error.line, describeError(t, error));
  }
}
