import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as engine from '../engine/index.ts';

const { formatTranscript, KERNELS, parseScenario, runScenario, transcribe } = engine;

const reference = readFileSync('docs/scenarios.md', 'utf8');
const blocks = (kind) =>
  Array.from(reference.matchAll(new RegExp(`\`\`\`${kind}\n([^\`]*)`, 'g')), (block) => block[1]);

test.each(KERNELS)('the scenarios in the reference run and reclaim on Linux $version', (kernel) => {
  expect(blocks('scenario')).not.toEqual([]);
  for (const script of blocks('scenario')) {
    const sample = kernel.sample(runScenario(parseScenario(script, [kernel])));
    expect(sample.kswapdFreed + sample.directFreed).toBeGreaterThan(0);
  }
});

test('its transcript is what the engine prints', () => {
  const [transcript] = blocks('transcript');
  const scenario = parseScenario(transcript, KERNELS);
  expect(formatTranscript(scenario, transcribe(scenario))).toBe(transcript);
});

test('it has every command, under the kernels that have it', () => {
  const rows = reference.split('\n').filter((row) => row.startsWith('| `'));
  for (const name of new Set(KERNELS.flatMap((kernel) => kernel.commandNames))) {
    const cells = rows.map((row) => row.split(' | ').map((cell) => cell.trim()));
    const [, second] = cells.find(([first]) => new RegExp(`\`${name}[ \`]`).test(first)) ?? [];
    const having = KERNELS.filter((kernel) => kernel.command(name)).map(({ version }) => version);
    if (having.length === KERNELS.length) expect(second, name).toMatch(/^\D/);
    else expect(second, name).toBe(having.join(', '));
  }
});

test('docs/engine.md has every export of the engine, and no other', () => {
  const page = readFileSync('docs/engine.md', 'utf8');
  const quoted = (text) => Array.from(text.matchAll(/`(\w+)[`(]/g), ([, name]) => name);
  const exports = Object.keys(engine);
  expect(quoted(page)).toEqual(expect.arrayContaining(exports));
  expect(exports).toEqual(expect.arrayContaining(quoted(page.match(/^\| `[^|]+/gm).join())));
});
