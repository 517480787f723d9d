import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatTranscript,
  KERNELS,
  parseScenario,
  runScenario,
  ScenarioError,
  transcribe,
} from '../engine/index.ts';
import { LIMITS } from '../engine/scenario/limits.ts';
import { catalog } from '../strings/catalog.ts';
import { translator } from '../strings/translate.ts';
import { decodeText } from './decode.ts';
import { describeError } from './describe-error.ts';
import { kernelsWith } from './kernel-commands.ts';

const t = translator(catalog('en', 'errors'));

function faultIn(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return `${error.line}: ${describeError(t, error)}`;
  }
}

const CLEAN = `machine ram=32M swap=8
file data 8
spawn A
mmap A heap anon 16K
store A heap 0-3
oom_score_adj A -500
stream read data 2-5 think=5us
shrink active_anon 2 as=kswapd
`;

describe('a script runs like a clean one with', () => {
  const run = (bytes) => {
    const scenario = parseScenario(decodeText(bytes), KERNELS);
    return formatTranscript(scenario, transcribe(scenario)).replace(/^#.*\n/gm, '');
  };
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const latin = (text) => Buffer.from(text, 'latin1');
  const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
  const shout = (row) => (/^(file|mmap)/.test(row) ? row : row.toUpperCase());

  test.each(
    Object.entries({
      'a BOM': `\ufeff${CLEAN}`,
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'UTF-16 without a BOM': utf16(`# 页面回收一览\n${CLEAN}`),
      'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
      'big-endian UTF-16 without a BOM': utf16(CLEAN).swap16(),
      'UTF-32': utf32(`\ufeff${CLEAN}`),
      CRLF: CLEAN.replaceAll('\n', '\r\n\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'Ctrl-Z': `${CLEAN}\x1a`,
      'colour codes': CLEAN.replace('spawn', '\x1b[1;32mspawn\x1b[0m'),
      tabs: CLEAN.replace(/^| /gm, '\t'),
      capitals: CLEAN.split('\n').map(shout).join('\n').replace('store A', 'Store a'),
      'trailing comments': CLEAN.replaceAll('\n', ' # note: a > b\n'),
      'a comment in GBK': latin(`# \xd2\xb3\xc3\xe6\n${CLEAN}`),
      'no-break spaces': CLEAN.replaceAll(' ', '\xa0'),
      'en dashes': CLEAN.replaceAll('-', '–'),
      'spaced dashes': CLEAN.replace('0-3', '0 – 3').replace('-500', '−500'),
      'both in Windows-1252': latin(CLEAN.replaceAll(' ', '\xa0').replaceAll('-', '\x96')),
      'spaced units and options': CLEAN.replace('=32M', ' = 32\u202fM').replace('5us', '5 µs'),
      'other units': CLEAN.replace('32M', '32MiB').replace('16K', '16 kB'),
      'zero-width spaces': CLEAN.replaceAll(' ', '\u200b '),
    }),
  )('%s', (_, saved) => expect(run(Buffer.from(saved))).toBe(run(Buffer.from(CLEAN))));
});

const PRELUDE = 'machine swap=8; file data 8; spawn Web; mmap Web heap anon 4; ';
const lines = (text) => text.replaceAll('; ', '\n');

test.each([
  ['raed data 0', '5: There is no command "raed". Did you mean "read"?'],
  ['constructor', '5: There is no command "constructor".'],
  ['read dta 0', '5: There is no file "dta" at this point. Did you mean "data"?'],
  ['load Web haep 0', 'no region "haep" at this point. Did you mean "heap"?'],
  ['exit Web; load Web heap 0', '6: There is no process "Web"'],
  ['read data', '5: RANGE is missing. Usage: read FILE RANGE'],
  ['read data 0 1', '5: "1" is one word too many.'],
  ['read data 0..3', 'Did you mean "0-3"?'],
  ['read data 3-1', '5: "3-1" is not a range.'],
  ['read data 0-8', '5: Page 8 is past the end of data, whose last page is 7.'],
  ['shrink inactiv_file 1', 'Did you mean "inactive_file"?'],
  ['reclaim priorty=1', 'Did you mean "priority="?'],
  ['sysctl vm.swapiness=1', 'Did you mean "swappiness="?'],
  ['sleep 3', '5: TIME needs a time with a unit'],
  ['file big 17G', 'from 1 to 16G, not "17G"'],
  ['file data 2', '5: The name "data" is already in use.'],
  ['repeat 2; drain', '5: This "repeat" has no "end".'],
  ['repeat 2; repeat 2; darin; end; end', '7: There is no command "darin"'],
  ['end', '5: This "end" has no "repeat".'],
  ['age', '5: The model of Linux 4.4 has no "age" command. Linux 2.4.0 has: put "kernel=2.4.0" on'],
  ['repeat 100000; repeat 100000; drain; end; end', '7: By this line the script would take'],
  ['sleep 9999999s', '5: By this line the script would take'],
  ['repeat 70; leak Web 1G; end', '6: By this line the files and regions would hold'],
  [`${'repeat 1; '.repeat(17)}drain`, '21: Blocks are nested deeper'],
  [Array.from({ length: 4096 }, (_, n) => `spawn P${n}`).join('; '), '4,096 processes'],
  ['x'.repeat(501), '5: This command is longer'],
  [' '.repeat(LIMITS.scriptLength), '1: The script is longer'],
])('case %# is refused before anything runs', (text, message) => {
  expect(faultIn(() => parseScenario(lines(PRELUDE + text), KERNELS))).toContain(message);
});

test('a word cut short is completed', () => {
  expect(faultIn(() => parseScenario('machine kernel=2.4', KERNELS))).toContain('mean "2.4.0"');
});

test('memory that is given back does not count against the limit', () => {
  const text = 'machine; repeat 70; spawn A; leak A 1G; exit A; end';
  expect(parseScenario(lines(text), KERNELS).pages).toBe(262_144);
});

test('the language knows every command that only some kernels have', () => {
  for (const name of KERNELS.flatMap((kernel) => kernel.commandNames)) {
    const having = KERNELS.filter((kernel) => kernel.command(name)).map(({ version }) => version);
    expect(kernelsWith(name), name).toEqual(having.length < KERNELS.length ? having : []);
  }
});

test('a binary file is refused', () => {
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73);
  expect(faultIn(() => decodeText(png))).toContain('not a text file');
});

describe('fuzzing gives a run or a sentence, and nothing else', () => {
  test('any bytes', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      expect(faultIn(() => parseScenario(decodeText(bytes), KERNELS))).toMatch(/^\d+: \S/);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test.each(KERNELS)('near misses on Linux $version', (kernel) => {
    const value = fc.oneof(
      fc.constantFrom(...'0 1 3 40 0-3 2-1 -1 16K 0K 1ms 5/s 0/s 1e9 1.5 NaN'.split(' ')),
      fc.constantFrom(...'data Web heap leak anon shared load read __proto__ = #'.split(' ')),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const option = (usage) =>
      fc
        .tuple(fc.constantFrom('x=', ...(usage.match(/\w+=/g) ?? [])), value)
        .map((parts) => parts.join(''));
    const start = fc.constantFrom('', 'data', 'Web', 'Web heap', 'read data', 'store Web heap');
    const line = (name, usage, first) =>
      fc
        .tuple(first, fc.array(fc.oneof(value, option(usage)), { maxLength: 2 }))
        .map((parts) => [name, ...parts.flat()].join(' '));
    const machine = line('machine', kernel.usage, fc.constantFrom('', 'frames=32', 'ram=32M'));
    const command = fc.oneof(
      ...[...kernel.commandNames, 'repeat', 'end'].map((name) =>
        line(name, kernel.command(name)?.usage ?? '', start),
      ),
    );
    // A wrong line is dropped and the rest tried again, so that most scripts get to run.
    const property = fc.property(machine, fc.array(command, { minLength: 40 }), (first, rest) => {
      const kept = lines(PRELUDE).trim().split('\n');
      const isRefused = (rows) => faultIn(() => parseScenario(rows.join('\n'), [kernel]));
      if (!isRefused([first])) kept[0] = first;
      for (const row of rest) if (!isRefused([...kept, row])) kept.push(row);
      const fault = faultIn(() => runScenario(parseScenario(kept.join('\n'), [kernel])));
      expect(fault ?? '1: ran').toMatch(/^\d+: \S/);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 60) });
  });
});
