import { KERNELS, parseScenario } from '@reclaim-book/engine';
import { expect, test } from 'vitest';
import { verdicts } from './verdicts.ts';

const caught = (pagevec, useOnce) =>
  verdicts({ pagevec, useOnce })
    .filter(({ disagreement }) => disagreement)
    .map(({ name }) => name);

test('the recordings pass the true engine, and a few catch each wrong one', () => {
  expect(caught(14, true)).toEqual([]);
  expect(caught(15, true)).toContain('pagevec-fills-at-14');
  expect(caught(15, true).length).toBeLessThan(16);
  expect(caught(14, false).length).toBeGreaterThan(caught(15, true).length);
});

test('the sandbox gets the wrong engine, and stops at the first difference', () => {
  const { script } = verdicts({ pagevec: 15, useOnce: true }).find(
    ({ name }) => name === 'pagevec-fills-at-14',
  );
  const { statements } = parseScenario(script, KERNELS);
  expect(statements[0].text).toContain('pagevec=15');
  expect(statements.at(-1).text).toBe('read f 14');
});
