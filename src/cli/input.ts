/** The one way that a command reads a user's file, and reports what is wrong in it. */

import { createReadStream, statSync } from 'node:fs';
import { ScenarioError } from '../engine/scenario/error.ts';
import { decodeText } from '../input/decode.ts';
import { describeError } from '../input/describe-error.ts';
import { checkFileSize } from '../input/file-size.ts';
import { InputError } from './errors.ts';
import { t } from './strings.ts';

export interface Input {
  /** What messages call it. */
  readonly name: string;
  readonly text: string;
}

/** Reads a file, or standard input for `-`, and stops as soon as it passes `maxBytes`. */
export async function readInput(path: string, maxBytes: number): Promise<Input> {
  const name = path;
  return inFile(name, async () => {
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      if (path !== '-') checkFileSize(statSync(path).size, maxBytes);
      for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
        checkFileSize((size += chunk.length), maxBytes);
        chunks.push(chunk);
      }
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (!syscall || !code) throw error;
      const key = `cli.unreadable.${code}`;
      throw new InputError(name, undefined, t(t.has(key) ? key : 'cli.unreadable', { code }));
    }
    return { name, text: decodeText(Buffer.concat(chunks)) };
  });
}

/** Runs `work`, and turns a `ScenarioError` from it into `FILE:LINE: cause` and exit code 2. */
export async function inFile<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    throw new InputError(name, error.line, describeError(t, error));
  }
}
