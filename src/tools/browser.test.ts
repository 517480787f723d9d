import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { launchOptions } from './browser.ts';

const UNPACKED = 'node_modules/.cache/browser';

/** Stands for the project, and its bin/ for the whole PATH, so no test can reach the real apt. */
let project;
beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'browser-'));
  vi.spyOn(process, 'cwd').mockReturnValue(project);
  vi.stubEnv('PATH', join(project, 'bin'));
  vi.stubEnv('CHROMIUM_PATH', '');
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(project, { recursive: true });
});

function place(path) {
  const file = join(project, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '');
  return file;
}

test('CHROMIUM_PATH comes first, and then a browser on the PATH', async () => {
  const installed = place('bin/google-chrome');
  expect((await launchOptions()).executablePath).toBe(installed);
  vi.stubEnv('CHROMIUM_PATH', '/opt/chrome');
  expect((await launchOptions()).executablePath).toBe('/opt/chrome');
});

test('an unpacked browser is given each folder of its libraries, once', async () => {
  const program = place(`${UNPACKED}/usr/lib/chromium/chromium-headless-shell`);
  const libraries = ['lib/libz.so.1', 'usr/lib/arch/libnss3.so', 'usr/lib/arch/pulse/libp.so'].map(
    (path) => place(`${UNPACKED}/${path}`),
  );
  place(`${UNPACKED}/usr/lib/arch/libnspr4.so`);
  place(`${UNPACKED}/usr/share/doc/notes.so.txt`);

  const { executablePath, env } = await launchOptions();
  expect(executablePath).toBe(program);
  expect(env.LD_LIBRARY_PATH.split(delimiter).sort()).toEqual(libraries.map(dirname));
});

test('with neither a browser nor apt, it says what to do and leaves nothing behind', async () => {
  await expect(launchOptions()).rejects.toMatchObject({
    message: expect.stringMatching(/^No browser found.* set CHROMIUM_PATH/),
    cause: { code: 'ENOENT', path: 'apt-get' },
  });
  expect(readdirSync(join(project, dirname(UNPACKED)))).toEqual([]);
});
