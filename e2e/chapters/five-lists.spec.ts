import { expect, expectAccessible, openWidget, test } from '../fixtures.ts';
import { narration, pagesOn, readout, seek, toEnd } from '../support/player.ts';

const open = (page, lesson, id) => openWidget(page, `/five-lists/${lesson}/`, id);
const pagesIn = (widget, tray) => widget.locator(`[${tray}] [data-page] > code`);

test('a dry mempool makes callers sleep, or refuses those that cannot', async ({ page }) => {
  const widget = await open(page, 'mempools', 'mempool');
  await seek(widget, 6);
  await expect(readout(widget, 'reserve')).toHaveText('0 of 2 left');
  await expect(pagesIn(widget, 'data-place=asleep')).toHaveText(['w5', 'w6']);

  await widget.getByLabel('Free memory').fill('4');
  await widget.getByLabel('The callers cannot sleep').check();
  await expect(pagesIn(widget, 'data-place=refused')).toHaveText(['w5', 'w6']);
});

test('six pages find their lists, and three need swap to leave', async ({ page }) => {
  const widget = await open(page, 'six-kinds', 'page-kinds');
  await seek(widget, 12);
  await expect(pagesOn(widget, 'inactive_anon')).toHaveText(['tmp/0', 'ring/0']);
  await toEnd(widget);
  await expect(pagesIn(widget, 'data-place=swap_write')).toHaveCount(3);
  await widget.getByLabel('The machine has swap').uncheck();
  await expect(narration(widget)).toContainText('There are 3 pages that it cannot take.');
});

test('the fifteenth page takes the lock, and other CPUs hide pages', async ({ page }) => {
  const widget = await open(page, 'pagevecs', 'add-pagevec');
  await expect(widget.locator('[data-recording]')).toBeVisible();
  await widget.locator('[data-recording] summary').click();
  await expect(widget.locator('[data-recording] pre')).toHaveCount(2);
  await seek(widget, 14);
  await expect(widget.locator('[data-lock]')).toHaveText('lru_lock is free');
  await seek(widget, 15);
  await expect(widget.locator('[data-lock]')).toHaveText('CPU 0 holds lru_lock');

  await toEnd(widget);
  await widget.getByRole('slider', { name: 'CPUs' }).fill('3');
  await widget.getByLabel('CPU 0 reclaims').check();
  await expect(narration(widget)).toContainText('on other CPUs: 10.');
  await expectAccessible(page, { within: '[data-widget="add-pagevec"]' });
});

test('a bigger batch takes the lock less often', async ({ page }) => {
  const widget = await open(page, 'pagevecs', 'lock-takings');
  await expect(widget.getByText('cost 128 takings')).toBeVisible();
  await widget.getByLabel('Places in a pagevec').press('End');
  await expect(widget.getByText('cost 32 takings')).toBeVisible();
});

test('a tagged page is rotated, unless it is dirtied again', async ({ page }) => {
  const widget = await open(page, 'rotate-and-deactivate', 'rotate');
  await seek(widget, 5);
  await expect(readout(widget, 'ahead')).toHaveText('3');
  await toEnd(widget);
  await expect(readout(widget, 'ahead')).toHaveText('0');
  await widget.getByLabel('writes f/0').check();
  await expect(readout(widget, 'pgrotated')).toHaveText('0');
  await expect(pagesOn(widget, 'active_file')).toHaveText(['f/0']);
});

test('a page’s state decides its route after the advice', async ({ page }) => {
  const widget = await open(page, 'rotate-and-deactivate', 'deactivate');
  const routes = widget.locator('[data-route]');
  await toEnd(widget);
  await expect(routes).toHaveText(['f/0', 'f/2', 'f/1', '']);
  await widget.getByRole('group', { name: 'f/0 is' }).getByLabel('held').check();
  await expect(routes).toHaveText(['', 'f/2', 'f/1', 'f/0']);
});

test('a promotion waits in its pagevec, and is not always counted', async ({ page }) => {
  const widget = await open(page, 'activate', 'activate');
  await seek(widget, 3);
  await expect(pagesIn(widget, 'data-pagevec="0 activate"')).toHaveText(['f/0', 'f/0']);
  await toEnd(widget);
  await expect(readout(widget, 'pgactivate')).toHaveText('1');
  await widget.getByLabel('The pages have reached their list').uncheck();
  await expect(pagesOn(widget, 'active_file')).toHaveText(['f/0']);
  await expect(readout(widget, 'pgactivate')).toHaveText('0');
});

test('swappiness tips the balance, and 0 does not stop swapping', async ({ page }) => {
  const widget = await open(page, 'swappiness', 'scan-balance');
  await expect(readout(widget, 'file')).toHaveText('326');
  await widget.getByLabel('vm.swappiness').fill('0');
  await expect(readout(widget, 'anon')).toHaveText('0');

  await widget.getByLabel('Free memory is nearly gone').check();
  await expect(widget.locator('[data-rule][aria-current=true]')).toContainText('anonymous only');
  await seek(widget, 1);
  await expect(widget.locator('[data-tp][aria-current=step]').last()).toContainText('SCAN_ANON');
  await seek(widget, 3);
  await expect(narration(widget)).toContainText('Writes to swap started: 6.');
});
