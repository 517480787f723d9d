import { expect, openWidget, test } from '../fixtures.ts';
import { narration, readout, toEnd } from '../support/player.ts';

test('without swap, only the file pages can go', async ({ page }) => {
  const widget = await openWidget(page, '/watermarks/what-can-go/', 'page-fates');
  await toEnd(widget);
  await expect(widget.locator('[data-page]')).toHaveCount(0);
  await widget.getByLabel('The machine has swap').uncheck();
  await expect(widget.locator('[data-page] > code')).toHaveText(['A.heap/0', 'tmp/0']);
});

test('a stranger’s reference saves a page, and mlock shows in its flags', async ({ page }) => {
  const ledger = await openWidget(page, '/watermarks/counts-and-flags/', 'count-ledger');
  await toEnd(ledger);
  await expect(ledger.locator('[data-count]')).toHaveText('count 0');
  await ledger.getByLabel('Another CPU holds it').check();
  await expect(ledger.locator('[data-count]')).toHaveText('count 2');

  const flags = await openWidget(page, '/watermarks/counts-and-flags/', 'page-flags');
  await toEnd(flags);
  await expect(flags.locator('[data-flag]')).toHaveCount(0);
  await flags.getByLabel('Its process calls').check();
  await expect(flags.locator('[data-flag="mlocked"]')).toBeVisible();
});

test('a tmpfs page is written at each eviction', async ({ page }) => {
  const widget = await openWidget(page, '/watermarks/two-caches/', 'two-caches');
  await toEnd(widget);
  await expect(narration(widget)).toContainText('Writes to swap: 1.');
  await widget.getByRole('radio', { name: 'tmpfs' }).check();
  await expect(narration(widget)).toContainText('Writes to swap: 2.');
  await expect(widget.locator('[data-side="shmem"] [data-cache="page"]')).toContainText(
    'swap slot',
  );
});

test('a heap sends an allocation to the OOM killer, and a fast reader stalls', async ({ page }) => {
  const paths = await openWidget(page, '/watermarks/allocation/', 'alloc-paths');
  await toEnd(paths);
  await expect(paths.locator('[data-rung="direct"]')).toContainText('Got a page');
  await paths.getByRole('radio', { name: 'heap' }).check();
  await expect(paths.locator('[data-rung="oom"]')).toContainText('Got a page');

  const tank = await openWidget(page, '/watermarks/allocation/', 'kswapd-tank');
  await tank.getByLabel('The program takes').fill('4');
  await expect(readout(tank, 'stalls')).toHaveText('0');
  await toEnd(tank);
  await expect(narration(tank)).toContainText('kswapd fell behind');
});
