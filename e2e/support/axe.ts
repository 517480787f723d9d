import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';

/** Loading axe takes a third of a check's time, and twice that unless it is minified. */
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

interface Scope {
  /** A CSS selector. Without it, the whole page is checked. */
  within?: string;
  /** Rule ids. Without them, every rule runs. */
  rules?: string[];
}

/** Fails on any axe finding in the page as it stands. */
export async function expectAccessible(page: Page, scope: Scope = {}): Promise<void> {
  expect.soft(await axeFindings(page, scope), `axe on ${page.url()}`).toEqual([]);
}

export async function axeFindings(page: Page, scope: Scope = {}): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ path: AXE });
  return page.evaluate(async ({ within, rules }) => {
    const options = { runOnly: rules, resultTypes: ['violations'] };
    const { violations } = await window.axe.run(within ?? document, options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
    );
  }, scope);
}
