import { expect, openWidget, test } from '../fixtures.ts';
import { litLines, next, pagesOn, seek, toEnd } from '../support/player.ts';

const open = (page) =>
  openWidget(page, '/second-chance/page-check-references/', 'page-check-references');

test('a prediction is judged when the function returns', async ({ page }) => {
  const widget = await open(page);
  const prediction = widget.locator('[data-prediction] [role="status"]');
  await widget.getByRole('radio', { name: 'ACTIVATE' }).check();
  await seek(widget, 9);
  await expect(prediction).toHaveText('Now step through and see.');
  await next(widget);
  await expect(prediction).toHaveText('You said ACTIVATE, but it is KEEP.');
  await expect(litLines(widget).last()).toContainText("return 'KEEP'");
  await toEnd(widget);
  await expect(pagesOn(widget, 'inactive_file')).toHaveText(['f/0', 'new/1', 'new/0']);

  await widget.getByLabel('PG_referenced is set').check();
  await expect(prediction).toHaveText('Choose, then step through to check.');
  await widget.getByRole('radio', { name: 'ACTIVATE' }).check();
  await toEnd(widget);
  await expect(prediction).toHaveText('You were right: ACTIVATE.');
});

test('each switch changes where the page goes', async ({ page }) => {
  const widget = await open(page);
  const endsOn = async (label, list) => {
    await widget.getByRole('button', { name: 'Reset' }).click();
    await widget.getByLabel(label, { exact: true }).click();
    await toEnd(widget);
    if (list) await expect(pagesOn(widget, list)).toHaveCount(1);
    else await expect(widget.locator('[data-page="f/0"]')).toHaveCount(0);
  };
  await endsOn('B', 'active_file');
  await endsOn('Mapped as code', 'active_file');
  await endsOn('Anonymous', 'active_anon');
  await endsOn('A region is mlocked', 'unevictable');
  await endsOn('A', undefined);
});
