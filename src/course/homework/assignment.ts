/** An assignment is nothing but its link. docs/formats.md gives the format. */

import { hash } from '../hash.ts';
import { FormatError, isExerciseId, plainLine, readSeed } from './format.ts';

export interface Assignment {
  title: string;
  exercises: string[];
  seed: number;
  /** Whether each student's id is mixed into the seeds. */
  personal: boolean;
}

export const ASSIGNMENT_LIMITS = { link: 10_000, exercises: 120, title: 120, student: 100 };

/** What follows the `?` of an assignment's link. */
export function assignmentQuery({ title, exercises, seed, personal }: Assignment): string {
  return new URLSearchParams({
    v: '1',
    title: plainLine(title),
    ex: exercises.join(' '),
    seed: String(seed),
    // Last, so that a link cut short by a mail program is always noticed.
    for: personal ? 'each' : 'all',
  }).toString();
}

export function readAssignment(query: string): Assignment {
  const limits = ASSIGNMENT_LIMITS;
  if (query.length > limits.link) throw new FormatError('link-too-long', { limit: limits.link });
  const params = new URLSearchParams(query);
  const broken = (field: string) => new FormatError('broken-link', { field });
  if (Number(params.get('v')) > 1) throw new FormatError('newer');
  if (params.get('v') !== '1') throw broken('v');

  const title = plainLine(params.get('title') ?? '');
  if (title.length > limits.title) throw broken('title');
  const exercises = [...new Set(params.get('ex')?.split(/[ ,+]/))];
  if (exercises.length === 0 || exercises.length > limits.exercises) throw broken('ex');
  if (!exercises.every(isExerciseId)) throw broken('ex');
  const seed = readSeed(params.get('seed') ?? '');
  if (seed === undefined) throw broken('seed');
  const audience = params.get('for');
  if (audience !== 'each' && audience !== 'all') throw broken('for');
  return { title, exercises, seed, personal: audience === 'each' };
}

/** Ids that differ only in case, spacing or character width are one student's. */
export function studentKey(student: string): string {
  return plainLine(student.normalize('NFKC')).toLowerCase();
}

/** The seed of a student's first question (round 0), or of a later one after a wrong answer. */
export function seedFor(assignment: Assignment, student: string, id: string, round = 0): number {
  const { seed, personal } = assignment;
  if (!personal && round === 0) return seed;
  return hash([seed, personal ? studentKey(student) : '', id, round].join('\n'));
}
