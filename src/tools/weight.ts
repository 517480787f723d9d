/** How much script a lesson loads once all its widgets and exercises are live. */

import { gzipSync } from 'node:zlib';
import type { Page, Request } from 'playwright-core';
import { median } from '../engine/core/math.ts';
import { hydratePage } from './hydrate.ts';

/** Gzipped bytes. */
export const BUDGET = { median: 60_000, most: 90_000 };

export interface Weight {
  route: string;
  bytes: number;
  /** Gzipped bytes of each script. */
  files: Map<string, number>;
}

const gzipped = (text: string | Buffer): number => gzipSync(text, { level: 9 }).length;

export async function weigh(page: Page, home: string, route: string): Promise<Weight> {
  const scripts: Request[] = [];
  const note = (request: Request): void => {
    if (/\.m?js(\?|$)/.test(request.url())) scripts.push(request);
  };
  page.on('request', note);
  await page.goto(home + route);
  await hydratePage(page);

  const inline = await page.locator('script:not([src], [type*=json])').allTextContents();
  const files = new Map([['(inline)', gzipped(inline.join('\n'))]]);
  // The list grows while it is read, as a widget that has just woken imports more.
  for (const request of scripts) {
    const body = await (await page.request.get(request.url())).body();
    files.set(request.url().split('/').at(-1)!, gzipped(body));
  }
  page.off('request', note);
  return { route, files, bytes: [...files.values()].reduce((sum, bytes) => sum + bytes) };
}

export function summarise(weights: Weight[]): typeof BUDGET {
  const totals = weights.map(({ bytes }) => bytes);
  return { median: median(totals), most: Math.max(...totals) };
}

const row = (bytes: number, label: string): string =>
  `${(bytes / 1000).toFixed(1).padStart(6)} kB  ${label}`;

export function weightTable(weights: Weight[], withFiles: boolean = false): string {
  const { median, most } = summarise(weights);
  const fileRows = ({ files }: Weight): string[] =>
    [...files].sort((a, b) => b[1] - a[1]).map(([name, bytes]) => `    ${row(bytes, name)}`);
  return [
    ...weights
      .toSorted((a, b) => b.bytes - a.bytes)
      .flatMap((weight) => [
        row(weight.bytes, `/${weight.route}`),
        ...(withFiles ? fileRows(weight) : []),
      ]),
    row(median, `median (budget ${BUDGET.median / 1000} kB)`),
    row(most, `most (budget ${BUDGET.most / 1000} kB)`),
  ].join('\n');
}
