import { ScenarioError } from '../engine/scenario/error.ts';
import { decodeText } from './decode.ts';
import { checkFileSize } from './file-size.ts';

/** A browser file's text. One that is too large is refused before any of it is read. */
export async function readTextFile(file: Blob, maxBytes: number): Promise<string> {
  checkFileSize(file.size, maxBytes);
  // A dropped folder looks like a file until it is read.
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ScenarioError('not-text');
  });
  return decodeText(new Uint8Array(bytes));
}
