import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const WORD = '[value=/[A-Za-z]{2}/]';
const LITERAL_TAG = '/^(code|kbd|pre|samp|script|style)$/';
const SPOKEN_ATTRIBUTE = '/^(alt|aria-label|aria-valuetext|label|placeholder|title)$/';

/** Markup that a reader would see or hear. Identifiers inside `<code>` are not translated. */
const BARE_TEXT = [
  `SvelteText${WORD}:not(SvelteStyleElement *, SvelteElement[name.name=${LITERAL_TAG}] *)`,
  `SvelteAttribute[key.name=${SPOKEN_ATTRIBUTE}] > SvelteLiteral${WORD}`,
  `JSXText${WORD}:not(JSXElement[openingElement.name.name=${LITERAL_TAG}] *)`,
  `JSXAttribute[name.name=${SPOKEN_ATTRIBUTE}] > Literal${WORD}`,
].map((selector) => ({ selector, message: 'Put reader-facing text in src/strings.' }));

const SPREAD = {
  selector: 'SvelteElement[kind=html] > SvelteStartTag > SvelteSpreadAttribute',
  message: 'Name each attribute. One spread anywhere adds over 1 kB of Svelte to every lesson.',
};

const VISIBLE = {
  selector: 'JSXNamespacedName[namespace.name=client][name.name=visible]',
  message: 'Use client:reachable, or Tab will jump over the widget while it is off the screen.',
};

const DETERMINISM = 'A run must depend only on its script and its seed.';

export default defineConfig(
  globalIgnores([
    '.astro/',
    'bin/',
    'dist/',
    'lib/',
    'playwright-report/',
    'test-results/',
    'src/engine/test/truth-data/',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  astro.configs.recommended,
  {
    rules: {
      // The type checkers know each environment's globals.
      'no-undef': 'off',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['**/*.{astro,svelte}'],
    rules: { 'no-restricted-syntax': ['error', ...BARE_TEXT, SPREAD, VISIBLE] },
  },
  {
    // dependency-cruiser cannot read .astro files, so their import direction is held here.
    files: ['components/**/*.astro'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['**/content/**', '**/src/cli/**', '**/src/layout/**', '**/src/tools/**'] },
      ],
    },
  },
  {
    files: ['src/engine/**/*.ts'],
    ignores: ['**/*.test.ts', 'src/engine/test/**'],
    rules: {
      'no-restricted-globals': ['error', { name: 'Date', message: DETERMINISM }],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: DETERMINISM },
      ],
    },
  },
);
