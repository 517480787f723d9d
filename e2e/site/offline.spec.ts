import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeServiceWorker } from '../../src/offline/integration.ts';
import { firstDownload } from '../../src/offline/worker/first-download.ts';
import { builtRoutes, type ServedSite, serveSite } from '../../src/tools/built-site.ts';
import { expect, hydratePage, test } from '../fixtures.ts';
import { searchFor } from '../support/search.ts';

test.use({ serviceWorkers: 'allow' });

const stored = (page: Page) => expect(page.locator('#offline')).toBeVisible({ timeout: 60_000 });

test('after one visit the whole book works without its server @firefox', async ({ page }) => {
  const server = await serveSite();
  await page.goto(server.url);
  await stored(page);
  await page.goto(`${server.url}embed/swap-cache/`);
  await page.goto(server.url);
  await server.close();

  const routes = firstDownload(builtRoutes()).filter((route) => route !== '404.html');
  expect(routes).toEqual(expect.arrayContaining(['embed/watermark-marks/', 'assignment/embed/']));
  expect(routes, 'a figure’s embed is stored once opened').not.toContain('embed/swap-cache/');
  routes.push('embed/swap-cache/');
  const missing = await page.evaluate(async (all) => {
    const found = await Promise.all(all.map((route) => fetch(route).then(({ ok }) => ok)));
    return all.filter((_, i) => !found[i]);
  }, routes);
  expect(missing).toEqual([]);

  const lesson = 'second-chance/page-check-references/';
  await (await searchFor(page, 'page_check_references', lesson)).click();
  await expect(page).toHaveURL(server.url + lesson);
  await hydratePage(page);

  // A query and a missing last slash must not hide a stored page.
  for (const route of routes.filter((route) => route.startsWith('exercises/')).slice(-1)) {
    await page.goto(`${server.url}${route}?seed=7`);
    await hydratePage(page);
  }
  await page.goto(`${server.url}watermarks/swap-cache?from=class`);
  await expect(page).toHaveURL(`${server.url}watermarks/swap-cache/?from=class`);
  await hydratePage(page);
});

test.describe('a new release', () => {
  let server: ServedSite | undefined;
  test.afterEach(async () => {
    await server?.close();
    server = undefined;
  });

  /** Puts a small release at the same address: the real home page, and a file that names it. */
  async function publish(name: string, tamper?: (site: string) => void): Promise<string> {
    const site = test.info().outputPath(name);
    mkdirSync(site, { recursive: true });
    for (const file of ['index.html', '404.html', 'favicon.svg', '_astro']) {
      cpSync(join('dist', file), join(site, file), { recursive: true });
    }
    writeFileSync(join(site, 'release.txt'), name);
    await writeServiceWorker(site);
    tamper?.(site);
    await server?.close();
    server = await serveSite(site, server ? Number(new URL(server.url).port) : 0);
    return server.url;
  }

  const releaseIn = (page: Page) => page.evaluate(async () => (await fetch('release.txt')).text());

  /** Has the browser look for a release now, and returns the state in which its worker settles. */
  async function lookForRelease(page: Page): Promise<string> {
    const worker = await page.evaluateHandle(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      return registration.installing ?? registration.waiting ?? registration.active;
    });
    // A new worker waits for the old one to go idle, and under a debugger none is ever stopped.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('ServiceWorker.enable');
    const state = () => worker.evaluate(({ state }) => state);
    await expect(async () => {
      if ((await state()) === 'installed') await devtools.send('ServiceWorker.stopAllWorkers');
      expect(await state()).toMatch(/^(activated|redundant)$/);
    }).toPass({ timeout: 30_000 });
    return state();
  }

  const copiesStored = (page: Page) =>
    page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      return (await cache.keys('release.txt', { ignoreSearch: true })).length;
    });

  test.beforeEach(async ({ page }) => {
    await page.goto(await publish('first'));
    await stored(page);
  });

  test('serves new pages, while open ones keep theirs and are not reloaded', async ({ page }) => {
    await page.evaluate(() => localStorage.setItem('progress', 'kept'));
    let loads = 0;
    page.on('load', () => loads++);
    const url = await publish('second');
    expect(await lookForRelease(page)).toBe('activated');
    const other = await page.context().newPage();
    await other.goto(url);
    expect([await releaseIn(page), await releaseIn(other)]).toEqual(['first', 'second']);

    await publish('third');
    expect(await lookForRelease(page)).toBe('activated');
    await server!.close();
    expect([await releaseIn(page), await releaseIn(other)]).toEqual(['first', 'second']);
    expect(loads).toBe(0);

    await other.close();
    await page.reload();
    expect(await releaseIn(page)).toBe('third');
    expect(await page.evaluate(() => localStorage.getItem('progress'))).toBe('kept');

    await publish('fourth');
    expect(await lookForRelease(page)).toBe('activated');
    expect(await copiesStored(page), 'the first two releases are deleted').toBe(2);
  });

  test('is refused while half uploaded', async ({ page }) => {
    await publish('second', (site) => writeFileSync(join(site, 'release.txt'), 'first'));
    expect(await lookForRelease(page)).toBe('redundant');
    await server!.close();
    await page.reload();
    expect(await releaseIn(page)).toBe('first');
  });

  test('of some other site takes the address back', async ({ page }) => {
    await publish('other', (site) => rmSync(join(site, 'sw.js')));
    await page.goto(`${server!.url}release.txt`);
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
    await page.reload();
    await expect(page.locator('body')).toHaveText('other');
  });
});
