import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the command keeps its sentences in the catalog', () => {
  const sources = globSync('src/cli/*.ts').filter((path) => !path.endsWith('.test.ts'));
  for (const path of sources) {
    const code = readFileSync(path, 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '');
    const texts = code.match(/'[^'\n]*'|`[^`\n]*`/g) ?? [];
    expect(
      texts.filter((text) => /[a-z]+ [a-z]+ [a-z]+/.test(text)),
      path,
    ).toEqual([]);
  }
});
