import { readFileSync } from 'node:fs';
import { expect, expectAccessible, openWidget, test } from '../fixtures.ts';
import { narration, readout, seek, toEnd } from '../support/player.ts';
import { searchFor } from '../support/search.ts';

const recorded = (name) =>
  readFileSync(`src/engine/test/truth-data/recordings/linux-4.4/proc/5G/${name}`, 'utf8');

const tick = (label) => (widget) => widget.getByLabel(label).click();
const press = (label, key) => (widget) => widget.getByRole('slider', { name: label }).press(key);

/** For each lesson: a case, a step, what it says there, a change, and what it says then. */
const CASES = {
  'questions-swap': [
    ['swap-in-use', 2, /still holds 1\d/, press('The build needs', 'Home'), /holds 0\sKiB/],
    ['swappiness', 1, /swaps [1-9]/, press('vm.swappiness', 'Home'), /swaps 0 pages/],
    ['swap-cached', 2, /is now 1\d/, tick('change its heap'), /is now 0\sKiB/],
    ['kswapd-busy', 4, /busy 100%/, tick('The machine has swap'), /busy \d\d?%/],
  ],
  'questions-cache': [
    ['active-file', 2, /stays at 44/, press('Each page is read', 'Home'), /stays at 4\s/],
    ['drop-caches', 2, /takes 5,120 page/, tick('Write 3 to'), /takes 0 page/],
    ['tmpfs', 2, /OOM killer ends it/, tick('on disk'), /and gets it/],
    ['dentries', 3, /scans [1-9]/, press('vfs_cache_pressure', 'Home'), /scans 0 dentries/],
  ],
  symptoms: [
    ['freeze', 2, /Every allocation succeeds/, press('browser leaks', 'End'), /OOM killer/],
    ['pauses', 1, /itself [1-9]/, press('The server allocates', 'Home'), /itself 0 times/],
    ['lost-cache', 2, /read 5,120 pages/, tick('reads each page twice'), /read 0 pages/],
  ],
  'out-of-memory': [
    ['failed-allocation', 1, /\d\d\d requests fail/, tick('may sleep'), / 0 requests fail/],
    ['min-free-kbytes', 2, /is killed/, press('min_free_kbytes', 'Home'), /and gets it/],
    ['kill', 1, /is killed/, tick('ordinary'), /everyone lives/],
    ['oom-victim', 1, /ends sidecar/, press('oom_score_adj', 'Home'), /ends database/],
  ],
};

for (const [lesson, cases] of Object.entries(CASES)) {
  test(`each case of ${lesson} ends otherwise with another setting`, async ({ page, isMobile }) => {
    test.skip(isMobile, 'The test of a link operates a case on the phone');
    for (const [name, step, before, change, after] of cases) {
      const widget = await openWidget(page, `/field/${lesson}/`, `case-${name}`);
      await seek(widget, step);
      await expect(narration(widget)).toHaveText(before);
      await change(widget);
      await expect(narration(widget)).toHaveText(after, { timeout: 20_000 });
    }
  });
}

test('a link restores a case’s settings and step', async ({ page }) => {
  const state = 'case-tmpfs.v=1&case-tmpfs.place=disk&case-tmpfs.step=1';
  const widget = await openWidget(page, `/field/questions-cache/?${state}`, 'case-tmpfs');
  await expect(readout(widget, 'Shmem')).toHaveText(/^0\sKiB/);
  await expect(readout(widget, 'Cached')).toHaveText(/^48\sMiB/);
  await widget.getByRole('button', { name: 'Reset' }).click();
  await toEnd(widget);
  await expect(narration(widget)).toHaveText(/OOM killer/);
  await expect(widget.locator('.line[aria-current]')).toHaveAttribute('data-ran', '1×');
});

test('a race can be cancelled and run again, on a workload or a trace', async ({ page }) => {
  const widget = await openWidget(page, '/field/three-kernels/', 'three-kernels');
  await expect(widget).toContainText('in 40,000 accesses');
  await widget.getByLabel('Your trace').check();
  const trace = Array.from({ length: 100_000 }, (_, at) => at % 2000).join('\r\n');
  const picker = widget.locator('input[type=file]');
  await picker.setInputFiles({ name: 't.txt', mimeType: 'text/plain', buffer: Buffer.from(trace) });
  await widget.getByRole('button', { name: 'Cancel' }).click();
  await expect(widget.locator('[data-status=cancelled]')).toContainText('Run again');
  await expect(widget).toContainText('too long for a link');

  await widget.getByLabel('Page numbers').fill('1 2 x');
  await expect(widget).toContainText('"x" is not a page number');
  await widget.getByLabel('Page numbers').fill('1 2 3 1 2');
  await expect(readout(widget, '2.6.18')).toHaveText('3');
  await widget.getByLabel('Shift').check();
  await expect(readout(widget, 'lru')).toHaveText('1,400', { timeout: 20_000 });
});

test('a paste is read in the page, and stays out of its address', async ({ page }) => {
  const widget = await openWidget(page, '/field/your-machine/', 'your-machine');
  await widget.getByLabel('Shared memory').check();
  await expect(widget.locator('[data-finding=shmem-large]')).toBeVisible();

  const box = widget.getByRole('textbox', { name: /^Paste/ });
  await box.fill('<b>Dear diary</b>');
  await expect(widget.getByRole('alert')).toContainText('This is not /proc/zoneinfo');
  await box.fill(`$ cat /proc/zoneinfo\n${recorded('zoneinfo').replace(/^ +/gm, '')}$ `);
  await expect(widget.locator('[data-zone]')).toHaveCount(3);

  const file = (text) => ({
    name: 'vmstat',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\ufeff${text}`, 'utf16le'),
  });
  const [before, after] = [0, 7].map((n) => recorded('vmstat').replace(/(?<=allocstall )\d+/, n));
  await widget.locator('input[type=file]').setInputFiles([file(before), file(after)]);
  await expect(widget).toContainText('between the two readings');
  await expect(readout(widget, 'stalls')).toHaveText('7');
  await expectAccessible(page, { within: '[data-widget=your-machine]' });
  expect(page.url().length).toBeLessThan(200);

  await expect(widget).toContainText('Every size is divided by 8');
  await widget.getByRole('link', { name: 'Open a 4.4 machine' }).click();
  await expect(page).toHaveURL(/\/sandbox\//);
  await expect(page.locator('main')).toContainText(/machine ram=\d+ min_free_kbytes=/);
});

test('a dropped file is read', async ({ page }) => {
  const widget = await openWidget(page, '/field/your-machine/', 'your-machine');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'anything.txt'));
    return transfer;
  }, recorded('meminfo'));
  await widget.dispatchEvent('drop', { dataTransfer });
  await expect(widget.locator('[data-part=free]')).toHaveText(/^4\.8\sGiB/);
});

test('the formulas after 4.4 follow their sliders', async ({ page }) => {
  const marks = await openWidget(page, '/field/after-4-4/', 'watermarks-6');
  await expect(readout(marks, 'new')).toHaveText('1 ms');
  await press('RAM', 'End')(marks);
  await expect(readout(marks, 'new')).toHaveText('1,024 ms');

  const balance = await openWidget(page, '/field/after-4-4/', 'cost-balance');
  await press('Cost of anonymous', 'Home')(balance);
  await expect(balance.locator('[data-part=given-anon]')).toHaveText('46%');
});

test('the recordings catch an engine that is made wrong', async ({ page }) => {
  const widget = await openWidget(page, '/field/how-true/', 'sabotage');
  await expect(readout(widget, 'identical')).toHaveText(/^(\d+) of \1$/);
  await press('Pages in a pagevec', 'ArrowRight')(widget);
  await widget.getByRole('button', { name: 'pagevec-fills-at-14 differs' }).click();
  await expect(widget).toContainText('first differs after read f 14');
});

test('a term leads to the glossary, and its entry to a lesson', async ({ page }) => {
  await page.goto('/field/questions-swap/');
  await page.locator('a.term', { hasText: 'SwapCached' }).click();
  await page.locator('.entry:has(:target) a').click();
  await expect(page).toHaveURL(/\/watermarks\/swap-cache\//);
});

test('search takes a symptom to its scenario', async ({ page }) => {
  await page.goto('/field/how-true/');
  for (const [words, lesson] of [
    ['machine freezes', '/symptoms/'],
    ['system unresponsive', '/symptoms/'],
    ['page allocation failure', '/field/out-of-memory/'],
  ]) {
    await expect(await searchFor(page, words, lesson)).toBeVisible();
    await page.reload();
  }
});
