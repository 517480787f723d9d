/** The packed tarball, installed outside the checkout and run by the machine's own Node. */

import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';

test.describe.configure({ mode: 'default' });

// npm puts the project's Node 24 first on the PATH. A user has only their own.
const PATH = process.env.PATH!.split(delimiter).filter((folder) => !/node_modules/.test(folder));
const env = { ...process.env, PATH: PATH.join(delimiter), npm_config_local_prefix: undefined };
const BIN = 'node_modules/.bin/reclaim';
let folder: string;

const run = (command: string, input?: string): string =>
  execSync(command, { cwd: folder, env, input, encoding: 'utf8' });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'reclaim-user-'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  // The book is built already, and other tests are reading it.
  const tarball = run(`npm pack --silent --ignore-scripts "${resolve('.')}"`).trim();
  run(`npm install --silent --offline --no-audit ./${tarball}`);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test('the installed command gives its version and help, and runs a scenario', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(run(`${BIN} --version`)).toContain(version);
  const commands = [...run(`${BIN} --help`).matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['serve', 'run']));
  for (const name of commands) expect(run(`${BIN} ${name} --help`)).toContain(`reclaim ${name}`);
  expect(run(`${BIN} grade --version`)).toContain(version);

  const script = 'machine cpus=1 swap=0 swappiness=60\nfile f 1\nread f 0\ndrain\n';
  expect(run(`${BIN} run -`, script)).toContain('list inactive_file: f/0');
});

test('the installed command serves the book', async ({ request }) => {
  const server = spawn(BIN, ['serve', '--port', '0'], { cwd: folder, env });
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    for (const path of ['watermarks/swap-cache/', 'pagefind/pagefind.js', 'sw.js']) {
      await expect(await request.get(url + path)).toBeOK();
    }
  } finally {
    server.kill();
  }
});

test('the programs in docs/ print what their pages say, and have types', () => {
  for (const name of ['engine', 'replay']) {
    const page = readFileSync(`docs/${name}.md`, 'utf8');
    const [, program, output] = /```js\n(.*?)```\s+```text\n(.*?)```/s.exec(page)!;
    writeFileSync(join(folder, `${name}.js`), program);
    writeFileSync(join(folder, `${name}.ts`), program);
    expect(run(`node ${name}.js`)).toBe(output);
  }

  const misuse = `import { listOf } from 'reclaim-book/engine';
    // @ts-expect-error: a state is not a number
    listOf(1, 'f/0');`;
  writeFileSync(join(folder, 'misuse.ts'), misuse);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const options = '--strict --noEmit --skipDefaultLibCheck --module nodenext';
  expect(run(`node "${tsc}" ${options} engine.ts replay.ts misuse.ts`)).toBe('');
});
