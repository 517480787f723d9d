import { readFileSync } from 'node:fs';
import { expect, expectAccessible, openWidget, test } from './fixtures.ts';
import { downloaded } from './support/download.ts';
import { litLines, narration, next, pagesOn, readout, scrubber, toEnd } from './support/player.ts';

const SCRIPT = 'machine\nfile f 4\nread f 0-2\ndrain\nshrink inactive_file 1';
const RECORDING = 'src/engine/test/truth-data/recordings/linux-2.4.0/named/two-mappings.trace';

async function live(page) {
  const root = page.locator('[data-sandbox]');
  await expect(root.locator('.player')).toHaveAttribute('aria-busy', 'false');
  return {
    root,
    editor: root.getByRole('textbox', { name: 'Scenario' }),
    status: root.locator('[data-status]'),
    notice: root.locator('[data-notice]'),
    press: (name) => root.getByRole('button', { name, exact: true }).click(),
    choose: (name) => root.getByRole('radio', { name, exact: true }).check(),
    example: (value) => root.getByLabel('Open an example').selectOption(value),
  };
}

async function openSandbox(page, script?) {
  await page.goto(`/sandbox/${script ? `#${new URLSearchParams({ v: '1', script })}` : ''}`);
  return live(page);
}

test('a reader types a scenario, mends it, steps through it and asks why', async ({ page }) => {
  const { root, editor, status, press, choose } = await openSandbox(page);
  // The editor loads only when it is reached for, and takes over the caret.
  await expect(root.locator('.likeness .running')).toHaveText('loop read data 0-3 times=2');
  await expect(root.locator('.cm-content')).toHaveCount(0);
  await root
    .locator('textarea')
    .evaluate((field) => (field.setSelectionRange(2, 4), field.focus()));
  await expect(root.locator('.cm-content')).toBeFocused();
  await page.keyboard.type('Few');
  await expect(editor).toContainText('# Few frames');
  await expect(editor.locator('.tok-keyword').first()).toHaveText('machine');

  // Typed, because Playwright's `fill` leaves a line too many in Firefox.
  await editor.press('ControlOrMeta+a');
  await page.keyboard.type(SCRIPT.replace('drain', 'drian'));
  await expect(status).toContainText('Line 4: There is no command "drian". Did you mean "drain"?');
  await expect(root.locator('.cm-lintRange-error')).toHaveText('drian');

  await editor.fill(`${SCRIPT}\n`);
  await expect(pagesOn(root, 'inactive_file')).toHaveText(['f/2', 'f/1']);
  await editor.pressSequentially('dontn');
  // While it fetches offers for the last key, CodeMirror shows the old ones but takes no click.
  const offers = root.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
  await offers.getByRole('option', { name: 'dontneed', exact: true }).click();
  await expect(editor).toContainText('dontneed');
  await editor.fill(SCRIPT);
  await expect(status).toContainText('ran 4 commands');

  await press('Previous step');
  await expect(pagesOn(root, 'inactive_file')).toHaveText(['f/2', 'f/1', 'f/0']);
  await expect(root.locator('.running')).toHaveText('drain');
  await choose('Kernel line');
  await next(root, 2);
  await expect(narration(root)).toContainText('Reclaim takes f/0 off the tail');
  await expect(litLines(root).first()).toBeVisible();

  await root.locator('[data-page="f/0"]').click();
  await expect(root.locator('[data-why]')).toContainText(/f\/0 is evicted.*shrink inactive_file 1/);
  await expectAccessible(page, { within: '[data-sandbox]' });
});

test('a link with a mistake shows no machine that the reader did not ask for', async ({ page }) => {
  await page.goto('/sandbox/#v=1&script=machine%0Adrian');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('drian');
  await expect(page.locator('.player')).toHaveCount(0);
});

test('buttons alone build a scenario @firefox', async ({ page }) => {
  const { root, status, press } = await openSandbox(page, 'machine');
  await expect(narration(root)).toContainText('no commands to run');
  await press('New file');
  await root.getByLabel('Pages', { exact: true }).fill('0-1');
  await press('Read');
  await press('Drain pagevecs');
  await expect(status).toContainText('ran 3 commands');
  await expect(pagesOn(root, 'inactive_file')).toHaveText(['f1/1', 'f1/0']);

  await root.locator('.cm-content').clear();
  await expect(status).toContainText('no commands');
  await press('New process');
  await expect(status).toContainText('ran 2 commands');
});

test('each kernel loads when it is chosen, and a recording is reproduced', async ({ page }) => {
  const workers = [];
  page.on('worker', (worker) => workers.push(/linux\d+/.exec(worker.url())[0]));
  const { root, status, press, choose, example } = await openSandbox(page);
  expect(workers).toEqual(['linux44']);
  await choose('2.6.18');
  await expect(status).toContainText('Linux 2.6.18 ran');
  await expect(root.locator('[data-list="inactive"]')).toBeVisible();

  await example('two-mappings 2.4.0');
  await expect(status).toContainText('Linux 2.4.0 ran');
  await expect(scrubber(root)).toHaveValue('0');
  expect(workers).toEqual(['linux44', 'linux26', 'linux24']);
  const transcript = await downloaded(page, () => press('Export transcript'));
  expect(transcript).toBe(readFileSync(RECORDING, 'utf8'));
});

test('a large machine has a map and charts, and a long run can be cancelled', async ({ page }) => {
  const { root, status, press, example } = await openSandbox(page);
  await example('leak');
  await expect(readout(root, 'kills')).toHaveText('1');
  await expect(root.locator('[data-frame-map] canvas')).toBeVisible();
  await expect(root.locator('[data-chart] .plot')).toHaveCount(4);
  const kill = root.getByRole('option', { name: /^oom_kill: .*Leaky/ });
  await root.getByLabel('Go to the first').selectOption(await kill.getAttribute('value'));
  await expect(narration(root)).toContainText('Leaky');
  expect(await downloaded(page, () => press('Export CSV'))).toMatch(/^time_us,free,.*\r\n\d+,\d+,/);

  await example('zipf');
  await expect(root.getByRole('progressbar')).toBeVisible();
  await press('Cancel');
  await expect(status).toContainText(/Cancelled after [\d,]+ steps/);
  await expect(readout(root, 'kills')).toHaveText('0');

  await press('Export transcript');
  await expect(root.getByRole('progressbar', { name: /^Writing/ })).toBeInViewport();
});

test('a draft survives a reload, bad links and opening a file', async ({ page }) => {
  const { root, editor, status, notice, press } = await openSandbox(page);
  await editor.hover();
  await root.locator('.cm-content').fill('machine # <b>mine</b>');
  for (const [hash, message] of [
    ['v=1&sum=1x2y3z&script=machine%0Afile', 'cut off'],
    [`v=1&script=${'x'.repeat(100_000)}`, 'longer than the limit'],
    ['v=2&script=machine', 'another edition'],
  ]) {
    await page.goto(`/sandbox/#${hash}`);
    await expect(notice).toContainText(message);
  }
  await page.reload();
  await expect(notice).toContainText('another edition');
  await expect(editor).toHaveText('machine # <b>mine</b>');

  const buffer = Buffer.from(`\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`, 'utf16le');
  await root
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer });
  await expect(status).toContainText('ran 4 commands');
  await press('Save');
  await page.reload();
  await press('Earlier draft 1');
  await expect(editor).toHaveText('machine # <b>mine</b>');
  await press('Delete a');
  await press('Undo');
  await press('a');
  await expect(status).toContainText('ran 4 commands');
});

test("a widget's step arrives, and a copied link brings it back", async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const widget = await openWidget(page, '/watermarks/swap-cache/', 'swap-cache');
  await next(widget, 3);
  const event = await widget.locator('.player').getAttribute('data-event');
  await widget.getByRole('link', { name: 'Open in sandbox' }).click();
  const { root, press } = await live(page);
  await expect(root.locator('.player')).toHaveAttribute('data-event', event);

  await next(root);
  await live(page);
  const sentence = await narration(root).textContent();
  await root.getByRole('button', { name: 'Copy link' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await toEnd(root);
  await press('Previous step');
  await page.goto(link);
  await expect(narration(root)).toHaveText(sentence);
});
