import { globSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** The engine's answer, worked out here and not in the page under test. */
export async function solutionOf(id, seed) {
  const [path] = globSync(`content/*/exercises/${id}.ts`);
  return (await import(pathToFileURL(path).href)).default.pose(seed).solution;
}

export const button = (scope, name) => scope.getByRole('button', { name });

/** What a screen reader is told of an answer. */
export const verdict = (exercise) => exercise.getByRole('status').first();
