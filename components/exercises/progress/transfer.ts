/** Export, import and reset of the reader's progress. */

import {
  FormatError,
  isExerciseId,
  isRecord,
  readEnvelope,
} from '../../../src/course/homework/format.ts';
import { isProgress, progress, PROGRESS_PREFIX, type Progress } from './progress.ts';
import type { Trouble } from './shelf.ts';

const FORMAT = 'reclaim-progress';
const MAX_EXERCISES = 1000;

function storedIds(): string[] {
  return Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '')
    .filter((key) => key.startsWith(PROGRESS_PREFIX))
    .map((key) => key.slice(PROGRESS_PREFIX.length))
    .sort();
}

/** Records that cannot be read go along as they are, so that a reset after it loses nothing. */
export function exportProgress(): string {
  const exercises: Record<string, Progress> = {};
  const unreadable: Record<string, string | null> = {};
  for (const id of storedIds()) {
    const { value, trouble } = progress.read(id);
    if (trouble) unreadable[id] = localStorage.getItem(PROGRESS_PREFIX + id);
    else exercises[id] = value;
  }
  return `${JSON.stringify({ format: FORMAT, version: 1, exercises, unreadable }, null, 2)}\n`;
}

function readProgressFile(text: string): [string, Progress][] {
  const { exercises } = readEnvelope(text, FORMAT);
  const damaged = new FormatError('damaged', { field: 'exercises' });
  if (!isRecord(exercises) || Object.keys(exercises).length > MAX_EXERCISES) throw damaged;
  return Object.entries(exercises).map(([id, record]) => {
    if (!isExerciseId(id) || !isProgress(record)) throw damaged;
    return [id, record];
  });
}

/** Adds to what is stored, and never takes from it. A bad file changes nothing. */
export function importProgress(text: string): { count: number; trouble?: Trouble } {
  const troubles = readProgressFile(text).map(
    ([id, theirs]) =>
      progress.update(id, (ours) => ({
        tries: Math.max(ours.tries, theirs.tries),
        solved: ours.solved || theirs.solved,
      })).trouble,
  );
  return { count: troubles.filter((trouble) => !trouble).length, trouble: troubles.find(Boolean) };
}

export function resetProgress(): void {
  for (const id of storedIds()) localStorage.removeItem(PROGRESS_PREFIX + id);
}
