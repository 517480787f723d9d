/** `npm test`, and with `--checks-only`, `npm run check`. */

import { availableParallelism } from 'node:os';
import { runTasks, type Task } from './tasks.ts';

const ASTRO = 'node src/tools/astro.ts';

/** `typesFrom` names the task that writes the content collection's types to .astro/. */
function checks(typesFrom: string): Task[] {
  return [
    {
      name: 'astro-check',
      command: `${ASTRO} check --noSync --tsconfig .config/tsconfig.astro.json`,
      after: typesFrom,
    },
    {
      name: 'svelte-check',
      command: 'svelte-check --tsconfig tsconfig.json --fail-on-warnings',
      after: typesFrom,
    },
    { name: 'eslint', command: 'eslint --max-warnings 0 .' },
    { name: 'prettier', command: 'prettier --check .' },
    { name: 'engine-types', command: 'tsc -p src/engine' },
    { name: 'worker-types', command: 'tsc -p .config/tsconfig.worker.json' },
    {
      name: 'imports',
      command: 'depcruise --config .config/dependency-cruiser.js components content src',
    },
  ];
}

// The longest chain comes first, so that the rest fits in beside it.
const tasks: Task[] = process.argv.includes('--checks-only')
  ? [{ name: 'sync', command: `${ASTRO} sync` }, ...checks('sync')]
  : [
      { name: 'build', command: 'node src/tools/build.ts' },
      { name: 'browser', command: 'playwright test --config e2e', after: 'build' },
      { name: 'unit-and-truth', command: 'vitest run --config .config/vitest.config.ts' },
      ...checks('build'),
    ];

const lanes = Math.min(availableParallelism(), 4);
const failed = await runTasks(tasks, lanes, (text) => console.log(`${text}\n`));
console.log(failed.length > 0 ? `Did not pass: ${failed.join(', ')}` : 'Everything passed.');
process.exitCode = failed.length > 0 ? 1 : 0;
