// Holds every exercise to the same rules. Run one with: -t its-id

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { narrate } from '../components/player/narrate.ts';
import { playerProps } from '../components/player/props.ts';
import { wording } from '../components/exercises/wording.ts';
import { exerciseTags } from '../src/course/exercise-index.ts';
import { EXERCISE_FILES } from '../src/course/exercises.ts';
import { isExerciseId } from '../src/course/homework/format.ts';
import { folderOf } from '../src/course/kernels.ts';
import { widgetIds } from '../src/course/widgets.ts';
import { commonAnswers, passes, wrongAnswers } from '../src/engine/test/answers.ts';
import { catalog } from '../src/strings/catalog.ts';
import { translator } from '../src/strings/translate.ts';

const SEEDS = Array.from({ length: 200 }, (_, index) => index + 1);
const PINNED_SEEDS = [1, 2, 4_000_000_000];
const MOST_RIGHT = 0.7 * SEEDS.length;

/** Options that are never right on purpose: each is the mistake that its exercise is about. */
const TRAPS = {
  'badness-victim': ['victim A'],
  'rmap-evict': ['place freed'],
  'three-lists-rescue': ['place inactive_dirty', 'place inactive_clean'],
};

const pinFile = (chapter) => `content/${chapter}/exercises/_pinned.json`;
const readPins = (chapter) =>
  existsSync(pinFile(chapter)) ? JSON.parse(readFileSync(pinFile(chapter), 'utf8')) : {};

const narrators = {};
async function narratorOf(engine) {
  const { voices } = await playerProps('en', { engine, listings: [] });
  return { t: translator(catalog('en', 'steps', ...voices)), voices };
}

/** What makes a question the one that was linked to: all but its wording and its drawing. */
function pinOf({ question, solution }) {
  const { kind, values, given, rows, text, figure, fields, blank, targets, par } = question;
  const inputs = fields.map((field) => ({ ...field, usages: undefined }));
  const scripts = figure && [figure.kernel, figure.setup, figure.commands];
  const pin = { kind, values, given, rows, text, scripts, inputs, blank, targets, par, solution };
  return JSON.stringify(pin).replaceAll('"', "'");
}

describe.each(EXERCISE_FILES)('$id', async ({ id, chapter, load }) => {
  const exercise = await load();
  let posed;
  const problems = () => (posed ??= SEEDS.map((seed) => ({ seed, ...exercise.pose(seed) })));

  test('its solution passes, and an untouched or a wrong answer fails', () => {
    for (const problem of problems()) {
      const { seed, solution, question } = problem;
      expect(problem.mark(solution).correct, `the solution to seed ${seed}`).toBe(true);
      for (const answer of [question.blank, ...wrongAnswers(problem)]) {
        expect(passes(problem, answer), `seed ${seed}: ${JSON.stringify(answer)}`).toBe(false);
      }
    }
  });

  test('no single answer is right for more than 70% of the seeds', () => {
    for (const answer of commonAnswers(problems())) {
      let wrong = 0;
      const failsEnough = problems().some(
        (problem) => !passes(problem, answer) && ++wrong >= SEEDS.length - MOST_RIGHT,
      );
      expect(failsEnough, `${JSON.stringify(answer)} is nearly always right`).toBe(true);
    }
  });

  test('each option of a choice is the answer to some seed', () => {
    const [offered, right] = [new Set(), new Set(TRAPS[id])];
    for (const { question, solution } of problems()) {
      if (question.kind === 'tune') return;
      for (const { type, name, options } of question.fields) {
        if (type !== 'choice') continue;
        for (const option of options) offered.add(`${name} ${option}`);
        right.add(`${name} ${solution[name]}`);
      }
    }
    expect([...offered.difference(right)], 'never right, and not in TRAPS').toEqual([]);
  });

  test('has every string that it needs', () => {
    const t = translator(catalog('en', 'exercise', id));
    for (const key of ['title', 'goal']) t(`${id}.${key}`);
    for (const problem of problems()) {
      const { question, solution } = problem;
      const words = wording(t, id, question);
      expect(words.hints.length, 'hints').toBeGreaterThan(0);
      const asks = question.fields.filter(({ type }) => type !== 'place' && type !== 'script');
      for (const key of [
        'prompt',
        ...asks.map(({ name }) => `ask.${name}`),
        ...Object.keys(question.given ?? {}).map((name) => `given.${name}`),
        ...Object.keys(question.rows ?? {}).map((name) => `row.${name}`),
        ...(question.targets ?? []).map((name) => `target.${name}`),
      ]) {
        words.say(key);
      }
      Object.values(question.given ?? {}).forEach(words.value);

      // A scenario's steps are narrated by its kernel, and a tune's trials can be slow.
      const thorough = problem.seed <= 20;
      if (question.kind === 'tune' && !thorough) continue;
      for (const answer of question.kind === 'tune' ? [solution, question.blank] : [solution]) {
        const mark = problem.mark(answer);
        words.explanation(mark);
        if (question.figure && !thorough) continue;
        for (const step of problem.review(answer).working ?? []) {
          words.say(`step.${step.say}`, { ...mark.reveal, ...step.values });
        }
      }
    }
  });

  test('a wrong answer has a step to open at, and every step a sentence', async () => {
    for (const problem of problems().slice(0, 3)) {
      const answer = [...wrongAnswers(problem), problem.question.blank].find(
        (one) => passes(problem, one, 'unreadable') === false,
      );
      const { at, kernel, steps, working } = problem.review(answer ?? problem.solution);
      expect((steps ?? working)[at], `seed ${problem.seed}`).toBeDefined();
      if (!steps) continue;
      const folder = folderOf(kernel);
      const { t, voices } = await (narrators[folder] ??= narratorOf(folder));
      for (const step of steps) narrate(t, voices, step);
    }
  });

  test('still asks what it has always asked', () => {
    const now = Object.fromEntries(PINNED_SEEDS.map((seed) => [seed, pinOf(exercise.pose(seed))]));
    const pins = readPins(chapter);
    if (!pins[id] && process.env.PIN) {
      const sorted = Object.entries({ ...pins, [id]: now }).sort(([a], [b]) => (a < b ? -1 : 1));
      writeFileSync(pinFile(chapter), `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
    }
    const pinned = readPins(chapter)[id];
    expect(pinned, 'A new exercise: run this test once with PIN=1').toBeDefined();
    expect(now, 'Links depend on these. Give a changed exercise a new id').toEqual(pinned);
  });
});

describe('ids', () => {
  const ids = EXERCISE_FILES.map((file) => file.id);

  test('none that was ever pinned is gone', () => {
    const pinned = readdirSync('content').flatMap((chapter) => Object.keys(readPins(chapter)));
    expect(ids).toEqual(expect.arrayContaining(pinned));
  });

  test('each is well formed, and is no other exercise or widget', () => {
    const taken = [...ids, ...widgetIds()];
    expect(ids.filter((id) => !isExerciseId(id))).toEqual([]);
    expect(taken.filter((id, index) => taken.indexOf(id) !== index)).toEqual([]);
  });

  test('each is shown by exactly one lesson', () => {
    expect(
      exerciseTags()
        .map((tag) => tag.id)
        .sort(),
    ).toEqual(ids.toSorted());
  });
});
