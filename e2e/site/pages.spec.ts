/** What must hold on every page. A visit is slow, so each page gets one, which checks it all. */

import { SCREENS } from '../../src/tools/browser.ts';
import { expect, expectAccessible, hydratePage, test } from '../fixtures.ts';
import { axeFindings } from '../support/axe.ts';
import * as probe from '../support/probes.ts';
import { routesToVisit } from '../support/sample.ts';

const { desktop, phone } = SCREENS;
/** The rules whose verdict can change with the theme or the width. */
const VISUAL_RULES = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable'];

test.use({ viewport: desktop.viewport, colorScheme: 'light', reducedMotion: 'reduce' });

for (const route of routesToVisit()) {
  test(`/${route} is steady, narrow enough and accessible`, async ({ page }) => {
    const release = await probe.holdHydration(page);
    await page.goto(route);
    await page.evaluate(() => document.fonts.ready);
    const wideHeights = await probe.widgetHeights(page);
    await page.setViewportSize(phone.viewport);
    const narrowHeights = await probe.widgetHeights(page);

    const shifts = await probe.watchShifts(page);
    release();
    await hydratePage(page);
    expect.soft(await shifts(), 'jumps on hydration').toEqual([]);
    expect.soft(await probe.widgetHeights(page), 'heights on a phone').toEqual(narrowHeights);
    expect.soft(await probe.sidewaysOverflow(page, phone.viewport.width)).toEqual([]);
    expect.soft(await probe.containersInFieldsets(page), 'size containers').toEqual([]);
    await expectAccessible(page);

    await page.setViewportSize(desktop.viewport);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    expect.soft(await probe.widgetHeights(page), 'heights on a desktop').toEqual(wideHeights);
    expect.soft(await probe.sidewaysOverflow(page, desktop.viewport.width)).toEqual([]);
    await expectAccessible(page, { rules: VISUAL_RULES });

    expect.soft(await probe.motionOnStepping(page), 'motion, though reduced').toEqual([]);

    await page.emulateMedia({ media: 'print' });
    const controls = page.locator('.no-print, header.header, nav.sidebar');
    await expect(controls.filter({ visible: true })).toHaveCount(0);
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  });
}

test('the probes notice each fault that is planted', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('/watermarks/swap-cache/');
  await hydratePage(page);
  const shifts = await probe.watchShifts(page);
  await page.addStyleTag({ content: 'h1 { height: 10rem; width: 2000px }' });
  expect(await shifts()).not.toEqual([]);
  expect(await probe.sidewaysOverflow(page, desktop.viewport.width)).not.toEqual([]);
  await page.locator('[data-widget]').first().scrollIntoViewIfNeeded();
  expect(await probe.motionOnStepping(page)).not.toEqual([]);
  await page.addStyleTag({ content: '.player { container-type: inline-size } h1 { opacity: .2 }' });
  expect(await probe.containersInFieldsets(page)).not.toEqual([]);
  expect(await axeFindings(page, { within: 'h1' })).toEqual([
    expect.stringMatching(/^color-contrast/),
  ]);
});
