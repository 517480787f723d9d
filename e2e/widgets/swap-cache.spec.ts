import { expect, expectAccessible, openWidget, test } from '../fixtures.ts';
import { narration, next, seek, toEnd } from '../support/player.ts';

const open = (page) => openWidget(page, '/watermarks/swap-cache/', 'swap-cache');

test('a shared page goes out to swap and comes back with one read', async ({ page }) => {
  const widget = await open(page);
  await seek(widget, 4);
  await expect(widget.locator('[data-count]')).toHaveText('count 4');
  await expect(widget.locator('[data-flag]')).toHaveText([
    'locked',
    'dirty',
    'swapcache',
    'uptodate',
  ]);
  await seek(widget, 14);
  await expect(widget.locator('[data-page]')).toHaveCount(0);
  await expect(widget.locator('[data-pte]')).toHaveText([/swap slot 1/, /swap slot 1/]);
  await expect(widget.locator('[data-slot="1"]')).toContainText('2 swap PTEs');
  await toEnd(widget);
  await expect(narration(widget)).toContainText('Writes to swap: 1. Reads from swap: 1.');

  await widget.getByLabel('Size of the swap area').fill('0');
  await expect(narration(widget)).toContainText('Writes to swap: 0.');
});

test('the reader steps in, and the engine decides what follows', async ({ page }) => {
  let widget = await open(page);
  await seek(widget, 5);
  await widget.getByRole('button', { name: 'A loads' }).click();
  await next(widget, 2);
  await expect(widget.locator('[data-process="A"]')).toContainText('asleep');
  await expectAccessible(page, { within: '[data-widget="swap-cache"]' });
  await toEnd(widget);
  await expect(narration(widget)).toContainText('Writes to swap: 0.');

  await widget.getByRole('button', { name: 'Undo my accesses' }).click();
  await seek(widget, 9);
  await widget.getByRole('button', { name: 'B stores' }).click();
  await next(widget, 4);
  await expect(narration(widget)).toContainText('B gets a copy of its own');

  await expect(page).toHaveURL(/accesses=9-store-B.*step=14/);
  widget = await openWidget(page, page.url(), 'swap-cache');
  await expect(widget.locator('[data-pte="B.heap/0"]')).toContainText('B.heap/0');
});
