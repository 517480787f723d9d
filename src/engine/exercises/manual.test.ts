import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linux44Pages } from '../linux-4.4/page-kernel.ts';
import * as kit from './index.ts';

test('each option of the example in docs/exercises.md is the answer to some seed', () => {
  const [, code] = /export default ([^]*?)```\n/.exec(
    readFileSync('docs/exercises.md', 'utf8'),
  );
  const imports = { ...kit, linux44Pages };
  const example = new Function(...Object.keys(imports), `return ${code}`);
  const exercise = example(...Object.values(imports));
  const problems = Array.from({ length: 20 }, (_, seed) => exercise.pose(seed));
  expect(new Set(problems.map(({ solution }) => solution.place))).toEqual(
    new Set(problems[0].question.fields[0].options),
  );
});
