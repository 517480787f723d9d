// Transcripts: each command of a script, followed by the facts that it changed.

import { bug } from '../core/bug.ts';
import type { FactGroup } from '../core/facts.ts';
import type { Frame } from '../core/frame.ts';
import type { Snapshot } from '../core/snapshot.ts';
import type { System } from '../core/system.ts';
import type { Scenario } from './parse.ts';
import { scriptFacts, totalFacts } from './run-facts.ts';
import type { Statement } from './statement.ts';

export interface TranscriptEntry {
  readonly line: number;
  readonly command: string;
  /** As `key: value`. */
  readonly facts: readonly string[];
}

/** The first command after which a transcript and the engine differ. */
export interface Disagreement {
  readonly line: number;
  readonly command: string;
  /** Facts that only the transcript has. */
  readonly recorded: readonly string[];
  /** Facts that only the engine has. */
  readonly computed: readonly string[];
}

export const DETAILS = ['pages', 'totals'] as const;
export type Detail = (typeof DETAILS)[number];

/** A script that has and goes over more pages than this gets totals. */
const MOST_PAGES_LISTED = 8192;

export function usualDetail({
  pages,
  work,
}: Pick<Scenario, 'pages' | 'work'>): Detail {
  return Math.min(pages, work) > MOST_PAGES_LISTED ? 'totals' : 'pages';
}

/** Sorts by character code, with runs of digits compared as numbers. */
function sortNames(names: readonly string[]): string[] {
  const pad = (digits: string): string => digits.padStart(12, '0');
  return names
    .map((name) => ({ name, key: name.replace(/\d+/g, pad) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ name }) => name);
}

function changedFacts(before: FactGroup | undefined, after: FactGroup): string[] {
  const [old, now] = [new Map(before?.facts), new Map(after.facts)];
  const keys = [...new Set([...now.keys(), ...old.keys()])].filter(
    (key) => (old.get(key) ?? '') !== (now.get(key) ?? ''),
  );
  return (after.sorted ? sortNames(keys) : keys).map(
    (key) => `${key}: ${now.get(key) || '-'}`,
  );
}

/** A block is printed once, and what all its laps changed follows its `end`. */
function rowsOf<Machine>(
  { line, text, block }: Statement<Machine>,
  indent: string,
): TranscriptEntry[] {
  const row = { line, command: indent + text, facts: [] };
  if (!block) return [row];
  return [
    row,
    ...block.body.flatMap((inner) => rowsOf(inner, `${indent}  `)),
    { line: block.endLine, command: `${indent}end`, facts: [] },
  ];
}

/** Runs a scenario, giving each command's entry as soon as it has run. */
export function* transcriptEntries<Machine, State extends Snapshot>(
  scenario: Scenario<Machine, State>,
  detail: Detail = usualDetail(scenario),
): Generator<TranscriptEntry> {
  const { kernel } = scenario;
  const machine = scenario.boot();
  const kernelFacts = (): readonly FactGroup[] =>
    detail === 'totals' && kernel.sample
      ? [totalFacts(kernel.sample(machine), kernel.proc?.vmstat?.(machine))]
      : (kernel.facts?.(kernel.snapshot(machine)) ??
        bug('this kernel needs withFacts'));
  let before: readonly FactGroup[] = [];
  for (const statement of scenario.statements) {
    statement.run(machine);
    const after = [...kernelFacts(), scriptFacts(machine as System<Frame>)];
    const facts = after.flatMap((group, at) => changedFacts(before[at], group));
    before = after;
    const rows = rowsOf(statement, '');
    yield* rows.map((row) => (row === rows.at(-1) ? { ...row, facts } : row));
  }
}

export function transcribe<Machine, State extends Snapshot>(
  scenario: Scenario<Machine, State>,
  detail?: Detail,
): TranscriptEntry[] {
  return [...transcriptEntries(scenario, detail)];
}

/** The transcript as text, an entry at a time, with the script's comments. */
export function* transcriptText(
  { lines }: Pick<Scenario, 'lines'>,
  entries: Iterable<TranscriptEntry>,
): Generator<string> {
  const comments = lines.filter((line) => line.kind === 'comment').reverse();
  const commentsBefore = (line: number): string => {
    let text = '';
    while (line > (comments.at(-1)?.number ?? line))
      text += `${comments.pop()?.text}\n`;
    return text;
  };
  for (const { line, command, facts } of entries) {
    const rows = facts.map((fact) => `  ${fact}\n`).join('');
    yield `${commentsBefore(line)}> ${command}\n${rows}`;
  }
  yield commentsBefore(Infinity);
}

export function formatTranscript(
  scenario: Pick<Scenario, 'lines'>,
  entries: Iterable<TranscriptEntry>,
): string {
  return [...transcriptText(scenario, entries)].join('');
}

/** Compares the engine's entries with the facts that the scenario's text gave. */
export function findDisagreement(
  scenario: Pick<Scenario, 'lines'>,
  entries: Iterable<TranscriptEntry>,
): Disagreement | undefined {
  const given = new Map<number, Set<string>>();
  let facts = new Set<string>();
  for (const line of scenario.lines) {
    if (line.kind === 'command') given.set(line.number, (facts = new Set()));
    if (line.kind === 'fact') facts.add(line.text);
  }
  for (const { line, command, facts: ours } of entries) {
    const theirs = new Set(given.get(line));
    const computed = ours.filter((fact) => !theirs.delete(fact));
    if (computed.length > 0 || theirs.size > 0) {
      return { line, command, recorded: [...theirs], computed };
    }
  }
  return undefined;
}
