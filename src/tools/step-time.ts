/** `npm run step-time`: how long each player's forward step takes on a CPU slowed four times. */

import { chromium } from 'playwright-core';
import { median } from '../engine/core/math.ts';
import { launchOptions, SCREENS } from './browser.ts';
import { lessonRoutes, serveSite } from './built-site.ts';
import { hydratePage } from './hydrate.ts';

const SLOWDOWN = 4;
const MOST_STEPS = 30;

/** Runs in the page. A step starts with a frame, so its time holds no wait for the display. */
async function timeSteps(button: HTMLElement, most: number): Promise<number[]> {
  const times: number[] = [];
  while (times.length < most && !button.matches(':disabled, [aria-disabled=true]')) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    button.click();
    // A task queued during a frame runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
  }
  return times;
}

function printRow(name: string, times: number[]): void {
  const figures = [times.length, median(times), Math.max(...times)];
  console.log(`| ${name} | ${figures.map(Math.round).join(' | ')} |`);
}

const { url } = await serveSite();
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({ ...SCREENS.phone, serviceWorkers: 'block' });
  const devtools = await page.context().newCDPSession(page);
  const all: number[] = [];
  console.log('| Widget | Steps | Median ms | Slowest ms |\n| --- | --: | --: | --: |');
  for (const route of lessonRoutes()) {
    await page.goto(url + route);
    await hydratePage(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    for (const widget of await page.locator('[data-widget]').all()) {
      const button = widget.locator('[data-step="forward"]').first();
      if (!(await button.isVisible())) continue;
      await button.scrollIntoViewIfNeeded();
      const times = await button.evaluate(timeSteps, MOST_STEPS);
      if (times.length > 0) printRow((await widget.getAttribute('data-widget'))!, times);
      all.push(...times);
    }
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  }
  if (all.length === 0) throw new Error('No lesson has a player that can step');
  printRow('All', all);
} finally {
  await browser.close();
}
