import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../tools/bundle.ts';

const folder = mkdtempSync(join(tmpdir(), 'reclaim-run-'));
const bin = join(folder, 'reclaim.mjs');
const TRACE = 'src/engine/test/truth-data/recordings/linux-4.4/named/swap-out.trace';
const recorded = readFileSync(TRACE, 'utf8');

beforeAll(() => bundle('src/cli/main.ts', bin, 'node'));
afterAll(() => rmSync(folder, { recursive: true }));

function reclaim(args, input = '') {
  const options = { input, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
  return { status, stdout, stderr };
}

test('a script on standard input gives the recording', () => {
  const script = recorded.replace(/^ {2}.*\n|^> /gm, '');
  expect(reclaim(['run', '-'], script)).toEqual({ status: 0, stdout: recorded, stderr: '' });
});

test('--check passes a recording, and shows the first difference in a changed one', () => {
  expect(reclaim(['run', TRACE, '--check']).status).toBe(0);
  const { status, stderr } = reclaim(['run', '-', '--check'], recorded.replace('swap 1', 'swap 2'));
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^-:30: .*\n {2}transcript: pte A.heap\/0: swap 2\n {2}model: .* swap 1\n$/,
  );
});

test('a large script gets totals, which --check reads back', () => {
  const script = 'machine ram=32M\nfile f 64M\nrepeat 2\nstream read f next=32M\nend';
  const { stdout } = reclaim(['run', '-'], script);
  expect(stdout).toContain('  total pages_read: 16384\n');
  expect(stdout.length).toBeLessThan(2000);
  expect(reclaim(['run', '-', '--check'], stdout).status).toBe(0);
});

test('--kernel overrides the script, and --proc prints a file', () => {
  const args = ['run', '-', '--kernel', '4.4', '--proc', 'meminfo'];
  expect(reclaim(args, 'machine kernel=9 ram=32M swap=1M').stdout).toMatch(/SwapTotal: +1024 kB/);
});

test.each([
  ['2.4.0', 'machine swap=4\nspawn A\nunmap A', [], 2],
  ['2.6.18', 'machine\nshrink active 1', [], 2],
  ['2.4.0', '> machine\n> file f 1\n> read f 0\n  list active: f/0', ['--check'], 1],
])('a %s script without kernel= is told what to add', (version, text, options, status) => {
  const saved = status === 1 ? reclaim(['run', '-', '--kernel', version], text).stdout : text;
  const result = reclaim(['run', '-', ...options], saved.replace(/ kernel=\S+/, ''));
  expect(result.stderr).toContain(`ut "kernel=${version}" on`);
  expect(result.status).toBe(status);
});

test('bad input gives one line with its place, and exit code 2', () => {
  const huge = join(folder, 'huge');
  writeFileSync(huge, '');
  truncateSync(huge, 2 ** 31);
  for (const [args, input, message] of [
    [['run', '-'], '# one\nmachine\ndrian', /^-:3: .* Did you mean "drain"\?\n$/],
    [['run', huge], '', /^.*huge:1: .* limit of 20 MB\.\n$/],
    [['run', folder], '', /^.*: This is a folder, not a file\.\n$/],
    [['run', '-', '--chek'], '', /^reclaim: .* Did you mean "--check"\?\n$/],
    [['rnu'], '', /^reclaim: .* Did you mean "run"\?\n$/],
  ]) {
    const stderr = expect.stringMatching(message);
    expect(reclaim(args, input)).toEqual({ status: 2, stdout: '', stderr });
  }
});

test('every command has help', () => {
  const names = [...reclaim(['--help']).stdout.matchAll(/^ {2}([a-z]+) /gm)].map((row) => row[1]);
  expect(names).toContain('run');
  for (const name of names) expect(reclaim([name, '-h']).stdout).toContain(`reclaim ${name}`);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(reclaim(['--version']).stdout).toBe(`${version}\n`);
});

test('a reader that closes the pipe ends the run quietly', async () => {
  const child = spawn(process.execPath, [bin, 'run', '-']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdin.end(`machine\nfile f 4000\n${'read f 0-3999\ndontneed f\n'.repeat(50)}`);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});
