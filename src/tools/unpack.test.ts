import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { unpackOnce } from './unpack.ts';

let cache: string;
let folder: string;
beforeEach(() => {
  cache = mkdtempSync(join(tmpdir(), 'unpack-'));
  folder = join(cache, 'browser');
});
afterEach(() => rmSync(cache, { recursive: true }));

/** Read-only, as a package's files may be. */
const writing = (text: string) => (into: string) =>
  writeFile(join(into, 'program'), text, { mode: 0o444 });
const program = () => readFileSync(join(folder, 'program'), 'utf8');

test('an unpacking that stops half way is never taken for a whole one', async () => {
  const broken = unpackOnce(folder, async (into) => {
    await writing('')(into);
    expect(existsSync(folder)).toBe(false);
    throw new Error('disk full');
  });
  await expect(broken).rejects.toThrow('disk full');
  expect(readdirSync(cache)).toEqual([]);

  await unpackOnce(folder, writing('whole'));
  await unpackOnce(folder, writing('again'));
  expect(program()).toBe('whole');
});

test('two at once both succeed, and leave one copy', async () => {
  await Promise.all([unpackOnce(folder, writing('whole')), unpackOnce(folder, writing('whole'))]);
  expect(readdirSync(cache)).toEqual(['browser']);
  expect(program()).toBe('whole');
});
