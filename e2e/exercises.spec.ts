import { expect, expectAccessible, openExercise, test } from './fixtures.ts';
import { downloaded } from './support/download.ts';
import { button, solutionOf, verdict } from './support/exercises.ts';

test('a lesson wakes an exercise on the first tap, and loses nothing @firefox', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  // The exercise's script arrives only after the reader has answered.
  const { promise: answered, resolve } = Promise.withResolvers();
  await page.route('**/wake.*.js', (route) => answered.then(() => route.continue()));

  const marks = await openExercise(page, '/watermarks/watermarks/', 'watermark-marks');
  expect(fetched.join()).not.toMatch(/wake\.|watermark-marks\./);
  const { min, low, high } = await solutionOf('watermark-marks', 1);
  await marks.getByLabel('min', { exact: true }).fill(`${Number(min).toLocaleString('en')} pages`);
  await marks.getByLabel('low').fill(low.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]));
  await marks.getByLabel('high').fill(`${high * 4} kB`);
  await button(marks, 'Check').click();

  const path = page.locator('#watermark-path');
  await path.getByLabel('It gets nothing').click();
  resolve();
  await expect(verdict(marks)).toContainText('Right.');
  await expect(path.getByLabel('It gets nothing')).toBeChecked();

  await page.reload();
  await expect(marks.getByText('Solved')).toBeVisible();
  await expect(path.getByText('Solved')).toBeHidden();
});

test('a seeded question takes no answer until it is the one on show', async ({ page }) => {
  const { promise: looked, resolve } = Promise.withResolvers();
  await page.route('**/swapping-touch.*.js', (route) => looked.then(() => route.continue()));
  const root = await openExercise(page, '/exercises/swapping-touch/?seed=3', 'swapping-touch');
  const radio = root.locator('[type=radio]').first();
  await expect(radio).toBeHidden();
  await expect(radio).toBeDisabled();
  resolve();
  await radio.check();
  await expect(root.locator('form')).toHaveAttribute('data-seed', '3');
  await expect(radio).toBeChecked();
});

test('a wrong answer opens the player where the engine parts from it', async ({ page }) => {
  const root = await openExercise(
    page,
    '/exercises/references-verdict/?seed=5',
    'references-verdict',
  );
  await button(root, 'Check').click();
  await expect(verdict(root)).toHaveText('Answer every part first.');
  await expect(root.locator('.player')).toHaveCount(0);

  await root.getByLabel('KEEP').check();
  await root.getByLabel('Freed').check();
  await button(root, 'Check').click();
  await expect(verdict(root)).toContainText('Not quite: 1 of 2 right. No PTE was used');
  await expect(root.locator('.narration')).toContainText('an earlier use on record');
  await expect(root.locator('[aria-current=step]').first()).toContainText('usedBefore');
  await expect(root.getByLabel('KEEP')).toBeDisabled();
  await expectAccessible(page, { within: '[data-exercise]' });

  await button(root, 'Another one').click();
  await expect(root.getByLabel('KEEP')).toBeEnabled();
  await expect(page).toHaveURL(/\?seed=(?!5$)\d+$/);
  const question = await root.locator('form').innerText();
  await page.reload();
  await expect(root.locator('form')).toHaveText(question, { useInnerText: true });
});

test('a script is told its mistakes, keeps its text, and can be given up on', async ({ page }) => {
  const root = await openExercise(
    page,
    '/exercises/swap-cache-reach/?seed=oops',
    'swap-cache-reach',
  );
  await expect(page.getByRole('alert')).toContainText('not a whole number');
  const run = async (script) => {
    await root.getByRole('textbox').fill(script);
    await button(root, 'Run and check').click();
  };
  await run('\nload A hep 0');
  await expect(verdict(root)).toContainText(/Line 2: .*Did you mean "heap"/);
  await expect(root.getByRole('textbox')).toHaveValue('\nload A hep 0');
  for (const process of ['A', 'B']) {
    await run(`store ${process} heap 0`);
    await expect(root.locator('.narration')).toContainText(`${process} gets a copy of its own`);
  }
  await button(root, 'Show a solution').click();
  await expect(root.getByRole('textbox')).toHaveValue(
    (await solutionOf('swap-cache-reach', 1)).script,
  );
  await expect(root.getByText('Solved')).toBeHidden();
});

test('pages are arranged by tapping, or by dragging', async ({ page, hasTouch, browserName }) => {
  test.skip(browserName === 'firefox', 'Playwright cannot end a drag in Firefox');
  const root = await openExercise(page, '/exercises/references-batch/?seed=3', 'references-batch');
  await expect(button(root, 'Check')).toBeEnabled();
  for (const [place, pages] of Object.entries(await solutionOf('references-batch', 3))) {
    if (place === 'inactive_file') continue;
    const tray = root.locator(`[data-place=${place}]`);
    for (const name of pages.split(' ').filter(Boolean)) {
      const chip = button(root.locator('[data-place=inactive_file]'), name);
      // Scrolling in the middle of a drag would pick up another page.
      await chip.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      if (!hasTouch) await chip.dragTo(tray);
      else await chip.tap().then(() => button(tray, `Put ${name} here`).tap());
      await expect(tray.locator(`[data-page="${name}"]`)).toBeVisible();
    }
  }
  await button(root, 'Check').click();
  await expect(verdict(root)).toContainText('Right.');
});

test('the list filters, follows other tabs, and moves progress in a file', async ({
  page,
  context,
  request,
}) => {
  const index = await (await request.get('/exercises.json')).json();
  expect(index).toContainEqual({
    id: 'references-batch',
    title: 'Sort a batch of file pages',
    chapter: 'second-chance',
    kind: 'arrange',
  });
  await page.goto('/exercises/');
  const listed = page.locator('[data-listed]');
  await expect(listed).toHaveCount(index.length);
  await page.getByLabel('Kind').selectOption('tune');
  await expect(listed).toHaveCount(index.filter(({ kind }) => kind === 'tune').length);
  await page.getByRole('combobox', { name: 'Progress' }).selectOption('solved');
  await expect(listed).toHaveCount(0);

  const other = await openExercise(
    await context.newPage(),
    '/exercises/watermark-headroom/',
    'watermark-headroom',
  );
  await other.getByRole('textbox').fill((await solutionOf('watermark-headroom', 1)).minFreeKbytes);
  await button(other, 'Run and check').click();
  await expect(listed).toHaveText([/Leave room for a burst/]);

  const buffer = Buffer.from(await downloaded(page, () => button(page, 'Export').click()));
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Reset').click();
  await expect(listed).toHaveCount(0);
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'progress.json', mimeType: 'application/json', buffer });
  await expect(page.getByText(`1 of ${index.length} solved`)).toBeVisible();

  await page.evaluate(() =>
    localStorage.setItem('reclaim:progress:watermark-path', '{"version":9}'),
  );
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer edition');
});
