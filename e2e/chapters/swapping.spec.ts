import { expect, expectAccessible, openWidget, test } from '../fixtures.ts';
import { litLines, narration, pagesOn, press, readout, seek, toEnd } from '../support/player.ts';

const open = (page, lesson, id) => openWidget(page, `/swapping/${lesson}/`, id);

test('a page that is leaving comes back free, and more RAM ends the swapping', async ({ page }) => {
  const widget = await open(page, 'why-swap', 'more-than-ram');
  await seek(widget, 10);
  await press(widget, 'Touch page 2 leaving');
  await expect(narration(widget)).toContainText('without reading the disk');
  await press(widget, 'Touch page 3 on disk');
  await expect(widget.locator('[data-disk]')).toContainText('reads: 1');
  await expectAccessible(page, { within: '[data-widget=more-than-ram]' });
  await widget.getByRole('slider', { name: 'RAM' }).fill('16');
  await toEnd(widget);
  await expect(narration(widget)).toContainText('Everything fitted');
});

test('the order of use decides how much a program thrashes', async ({ page }) => {
  const widget = await open(page, 'why-swap', 'thrashing');
  await expect(readout(widget, 'slowdown')).toHaveText('the same');
  for (let stop = 0; stop < 4; stop++) await widget.getByRole('slider').press('ArrowRight');
  await expect(readout(widget, 'slowdown')).toHaveText('3,801 times');
  await widget.getByLabel('All in turn').check();
  await expect(readout(widget, 'misses')).toHaveText(/^9\d/);
});

test('LRU runs the reader’s own string, and ages follow the uses', async ({ page }) => {
  const lru = await open(page, 'lru', 'plain-lru');
  const field = lru.getByRole('textbox');
  await field.fill('5, 6, 5, 7, 8');
  await toEnd(lru);
  await expect(lru.locator('[data-queue] code')).toHaveText(['8', '7', '5']);
  await field.fill('5 six');
  await expect(lru).toContainText('"six" is not a page number');
  await press(lru, 'A loop');
  await toEnd(lru);
  await expect(readout(lru, 'hits')).toHaveText('0');
  await lru.getByRole('slider', { name: 'RAM' }).fill('4');
  await expect(readout(lru, 'hits')).toHaveText('8');

  const age = await open(page, 'lru', 'page-age-24');
  await expect(readout(age, 'fate')).toContainText('scan 4');
  await press(age, 'Uses before scan 4: 0');
  await expect(age.locator('[data-age]').nth(3)).toHaveText('4');
});

test('a lookup rescues a page until its frame is taken', async ({ page }) => {
  const widget = await open(page, 'three-lists', 'three-lists-24');
  await seek(widget, 11);
  await expect(pagesOn(widget, 'inactive_clean')).toHaveText(['A.heap/0']);
  await press(widget, 'Use the page now');
  await toEnd(widget);
  await expect(pagesOn(widget, 'active')).toHaveText(['A.heap/0']);
  await expect(narration(widget)).toContainText('no disk read');
  await widget.getByLabel('File, read').check();
  await toEnd(widget);
  await press(widget, 'Use the page now');
  await toEnd(widget);
  await expect(narration(widget)).toContainText('Too late');
});

test('the scan visits more PTEs as more processes share', async ({ page }) => {
  const widget = await open(page, 'three-lists', 'page-table-scan-24');
  await toEnd(widget);
  await expect(readout(widget, 'visits')).toHaveText('16');
  await widget.getByRole('slider', { name: 'Processes' }).fill('4');
  await expect(readout(widget, 'visits')).toHaveText('19');
});

test('demand wakes kswapd, and kreclaimd saves an atomic burst', async ({ page }) => {
  const kswapd = await open(page, 'kswapd', 'kswapd-24');
  await seek(kswapd, 5);
  await expect(kswapd.locator('[data-verdict]')).toHaveText(['short by 8', 'short by 9']);
  await seek(kswapd, 6);
  await expect(litLines(kswapd)).toContainText('pageLaunder');
  await toEnd(kswapd);
  await kswapd.getByRole('slider', { name: 'Demand' }).press('End');
  await expect(narration(kswapd)).toContainText('Rounds in four seconds: 23');

  const burst = await open(page, 'kswapd', 'kreclaimd-24');
  await toEnd(burst);
  await expect(readout(burst, 'failures')).toHaveText('0');
  await burst.getByLabel('Threads can run').uncheck();
  await expect(readout(burst, 'failures')).toHaveText('3');
});

test('page_launder writes only under a remaining shortage', async ({ page }) => {
  const widget = await open(page, 'page-launder', 'page-launder-24');
  await seek(widget, 8);
  await expect(pagesOn(widget, 'inactive_clean')).toHaveText(['e/0', 'b/0']);
  await toEnd(widget);
  await widget.getByLabel('All dirty', { exact: true }).check();
  await expect(narration(widget)).toContainText('Writes started: 3');
  await widget.getByRole('combobox', { name: 'a/0' }).selectOption('Clean');
  await widget.getByRole('slider', { name: 'Free shortage' }).fill('1');
  await expect(narration(widget)).toContainText('Writes started: 0');
});

test('the OOM killer’s choice, and the design’s failure', async ({ page }) => {
  const oom = await open(page, 'out-of-memory', 'oom-24');
  await toEnd(oom);
  await expect(oom.locator('[data-process=database]')).toContainText('killed');
  await oom.getByLabel('The database runs as root').check();
  await expect(narration(oom)).toContainText('The leaker was the only victim');

  const reread = await open(page, 'out-of-memory', 'reread-24');
  await expect(readout(reread, 'swappedOut')).toHaveText('0');
  await reread.getByLabel('read twice').check();
  await expect(readout(reread, 'swappedOut')).toHaveText('2,698');
});
