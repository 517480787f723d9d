import { expect, hydrate, openWidget, test } from '../fixtures.ts';
import {
  choose,
  litLines,
  narration,
  next,
  pagesOn,
  press,
  readout,
  seek,
  toEnd,
} from '../support/player.ts';

const open = (page, lesson, id) => openWidget(page, `/second-chance/${lesson}/`, id);

/** Another widget of the lesson that is already open. */
async function also(page, id) {
  const widget = page.locator(`[data-widget="${id}"]`);
  await hydrate(widget);
  return widget;
}

test('the lists are FIFO, and second chance spares what FIFO evicts', async ({ page }) => {
  const list = await open(page, 'classic-policies', 'head-to-tail');
  await toEnd(list);
  await expect(pagesOn(list, 'active_file')).toHaveText(['f/0']);
  await list.getByLabel('How often').fill('0');
  await expect(narration(list)).toContainText('evicted');

  const clock = await also(page, 'clock-hand');
  await seek(clock, 10);
  await expect(narration(clock)).toContainText('Page 2 is at the tail but its bit is set');
  await expect(litLines(clock)).toContainText('queue.rotate()');
  await toEnd(clock);
  await expect(clock.locator('[data-misses]')).toHaveText('9 misses');
  await choose(clock, 'FIFO');
  await expect(clock.locator('[data-misses]')).toHaveText('11 misses');

  await seek(clock, 1);
  await clock.getByRole('link', { name: 'Open in sandbox' }).click();
  await expect(page.locator('.narration')).toContainText('read p1 0');
});

test("the race and the curve run the reader's string, and survive a bad one", async ({ page }) => {
  const race = await open(page, 'classic-policies', 'policy-race');
  const misses = race.locator('[data-misses]');
  await toEnd(race);
  await press(race, 'A loop');
  await expect(misses).toHaveText(['16 misses', '16 misses', '16 misses', '8 misses']);

  const field = race.getByLabel('Pages touched');
  await field.fill('1,2,3,1,4,1');
  await expect(misses).toHaveText(['5 misses', '5 misses', '4 misses', '4 misses']);
  await field.fill('1,2,3,1,4,1 <b>');
  await expect(race).toContainText('"<b>" is not a page number');
  await expect(misses.first()).toHaveText('5 misses');

  const curve = await also(page, 'miss-curve');
  await expect(curve.locator('[data-anomaly]')).toContainText('FIFO misses 10 times with 4 frames');
  await press(curve, 'A loop');
  await expect(curve.locator('[data-anomaly]')).toHaveAttribute('data-anomaly', 'none');
});

test('reads climb the ladder and loads do not; only code stays active', async ({ page }) => {
  const ladder = await open(page, 'mark-page-accessed', 'mark-page-accessed');
  const rung = ladder.locator('[data-rung]');
  await expect(ladder.locator('[data-recording]')).toBeVisible();
  await next(ladder, 3);
  await expect(readout(ladder, 'pagevec')).toHaveText('activate');
  await expect(litLines(ladder)).toHaveText([/queueMove/]);
  await toEnd(ladder);
  await expect(rung).toHaveAttribute('data-rung', '3');
  await seek(ladder, 0);
  await press(ladder, 'Load through a mapping');
  await press(ladder, 'Load through a mapping');
  await expect(rung).toHaveAttribute('data-rung', '0');
  await expect(readout(ladder, 'bit')).toHaveText('set');

  const scan = await also(page, 'active-scan');
  await choose(scan, 'Still active');
  await toEnd(scan);
  await expect(scan.locator('[data-prediction]')).toHaveAttribute('data-prediction', 'wrong');
  await choose(scan, 'Program code');
  await toEnd(scan);
  await expect(pagesOn(scan, 'active_file')).toHaveText(['f/0']);
});

test('the filter saves a working set, and a near refault starts active', async ({ page }) => {
  const stream = await open(page, 'use-once', 'use-once');
  await toEnd(stream);
  await expect(readout(stream, 'refaults')).toHaveText(['0', '1,024']);
  await stream.getByRole('slider', { name: 'Working set' }).fill('512');
  await expect(readout(stream, 'refaults').first()).not.toHaveText('0');

  const refault = await also(page, 'refault-distance');
  await toEnd(refault);
  await expect(pagesOn(refault, 'active_file').first()).toHaveText('f/0');
  await refault.getByLabel('Evicted while').fill('5');
  await expect(refault.locator('[data-ruler]')).toHaveText(['5', '4']);
  await expect(pagesOn(refault, 'inactive_file')).toHaveText(['f/0']);
});

test("the walk visits the VMAs of the page's own anon_vma", async ({ page }) => {
  const tree = await open(page, 'reverse-map', 'reverse-map');
  const visits = tree.locator('[data-visit]');
  await toEnd(tree);
  await expect(visits).toContainText(['found, unused', 'wasted', 'wasted', 'counted']);
  await choose(tree, 'B');
  await expect(visits).toContainText(['not listed', 'counted', 'counted', 'not listed']);
  await choose(tree, 'Unmapping');
  await expect(tree.locator('[data-pte="C"]')).toContainText('swap slot 1');
});

test('the heap goes before the cache, and only kswapd writes a file page', async ({ page }) => {
  const passes = await open(page, 'shrink-page-list', 'cache-first');
  await seek(passes, 6);
  await expect(readout(passes, 'swapped')).toHaveText('1 of 32');
  await passes.getByLabel('File pages read twice').fill('20');
  await expect(readout(passes, 'swapped')).toHaveText('0 of 32');
  await passes.getByLabel('Free memory is nearly gone').check();
  await expect(readout(passes, 'dropped')).toHaveText('0 of 40');
  await expect(readout(passes, 'swapped')).not.toHaveText('0 of 32');

  const gates = await also(page, 'shrink-page-list');
  await toEnd(gates);
  await expect(gates.locator('[data-gate="dirty"]')).toContainText('dirty/0 kept');
  await choose(gates, 'kswapd, zone dirty');
  await expect(gates.locator('[data-gate="remove"]')).toContainText('dirty/0 freed');
});
