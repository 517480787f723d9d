import { expect, openWidget, test } from '../fixtures.ts';

const open = (page, link = '/watermarks/watermarks/') => openWidget(page, link, 'watermarks');

test('RAM and min_free_kbytes set the marks, and /proc/zoneinfo agrees', async ({ page }) => {
  const widget = await open(page);
  const dma32 = widget.locator('[data-zone="DMA32"] td');
  await expect(dma32).toHaveText(['123,991', '692', '865', '1,038']);
  await expect(widget.locator('[data-zoneinfo]')).toContainText(/min\s+692\s+low\s+865/);

  await widget.getByLabel('min_free_kbytes').fill('6');
  await expect(dma32).toHaveText(['123,991', '3,968', '4,960', '5,952']);
  await expect(widget.locator('[data-zoneinfo]')).toContainText(/high\s+5952/);
  await widget.getByLabel('RAM').press('End');
  await expect(widget.locator('[data-zone]')).toHaveCount(3);
});

test('dragging free memory shows each path, and kswapd wakes at low and stops at high', async ({
  page,
}) => {
  let widget = await open(page);
  const dragTo = async (level, outcomes) => {
    await widget.getByLabel('Free memory in DMA32').fill(String(level));
    await expect(widget.locator('[data-outcome] b')).toHaveText(outcomes);
  };
  await dragTo(140, ['Fast path', 'Fast path', 'Still asleep']);
  await dragTo(110, ['Slow path, no wait', 'Slow path, no wait', 'Awake']);
  await dragTo(70, ['Stalls in direct reclaim', 'Digs into the reserve', 'Awake']);
  await dragTo(20, ['Stalls in direct reclaim', 'Fails', 'Awake']);
  await dragTo(140, ['Fast path', 'Fast path', 'Still awake']);

  await expect(page).toHaveURL(/level=140&watermarks\.awake=1/);
  widget = await open(page, page.url());
  await expect(widget.locator('[data-outcome="kswapd"] b')).toHaveText('Still awake');
  await dragTo(160, ['Fast path', 'Fast path', 'Asleep']);

  const gauge = widget.getByLabel('Free memory in DMA32');
  await gauge.hover();
  const { x, y, width, height } = await gauge.boundingBox();
  await page.mouse.move(x + width * 0.8, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(widget.locator('[data-outcome="atomic"] b')).toHaveText('Fails');
});
