import { expect, openWidget, test } from './fixtures.ts';

test('a handout prints a widget at the step that the reader chose @firefox', async ({
  page,
  browserName,
}) => {
  const inLesson = await openWidget(page, '/watermarks/swap-cache/', 'swap-cache');
  const border = await inLesson.evaluate((root) => getComputedStyle(root).borderRadius);
  await expect(page.getByRole('link', { name: 'Chapter handout' })).toHaveAttribute(
    'href',
    '../handout/',
  );

  const widget = await openWidget(page, '/watermarks/handout/', 'swap-cache');
  await expect(widget, 'styled as in its lesson').toHaveCSS('border-radius', border);
  const forward = widget.locator('[data-step="forward"]');
  for (let step = 0; step < 5; step++) await forward.click();
  await expect(widget.locator('[data-position]')).toContainText('Step 5 of');
  const line = widget.locator('.line[aria-current]');
  const code = await line.textContent();

  // Playwright cannot switch Firefox to paper.
  if (browserName === 'firefox') return;
  await page.emulateMedia({ media: 'print' });
  await expect(forward).toBeHidden();
  await widget.locator('.pane:has([aria-current])').scrollIntoViewIfNeeded();
  await expect(line).toBeInViewport();
  await expect(line).toHaveText(code!);
  const travelling = widget.locator('[data-page]').first();
  await travelling.evaluate((page) => page.animate({ translate: ['90px', '0'] }, 1e6).pause());
  await expect(travelling).toHaveCSS('translate', 'none');

  await page.emulateMedia({ media: 'screen' });
  await page.getByRole('button', { name: 'Run every figure' }).click();
  await expect(page.getByRole('button', { name: 'at its last step' })).toBeVisible();
  await expect(page.locator('[data-step="forward"][aria-disabled="false"]')).toHaveCount(0);
});
