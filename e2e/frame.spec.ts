import { expect, expectAccessible, hydratePage, test } from './fixtures.ts';
import { searchFor } from './support/search.ts';

const LESSON = '/watermarks/watermarks/';

test('search finds a kernel name and leads to its lesson @firefox', async ({ page }) => {
  await page.goto(LESSON);
  const hit = await searchFor(page, 'page_check_references', '/page-check-references/');
  await expect(hit).toBeVisible();
  await expectAccessible(page, { within: '#search' });
  await hit.click();
  await expect(page).toHaveURL(/page-check-references/);
});

test('the chosen theme overrides the system’s and is remembered', async ({
  page,
  isMobile,
  browserName,
}) => {
  test.skip(browserName === 'firefox', 'Playwright cannot set the system’s theme there');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(LESSON);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  if (isMobile) await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('combobox', { name: 'Select theme' }).selectOption('light');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
});

function breakStorage(fault) {
  const refuse = () => {
    throw new DOMException(`Storage is ${fault}`);
  };
  if (fault === 'full') Storage.prototype.setItem = refuse;
  else Object.defineProperty(window, 'localStorage', { get: refuse });
}

for (const fault of ['full', 'switched off']) {
  test(`a lesson and its theme work with storage ${fault}`, async ({ page, isMobile }) => {
    await page.addInitScript(breakStorage, fault);
    await page.goto(LESSON);
    await hydratePage(page);
    if (isMobile) await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('combobox', { name: 'Select theme' }).selectOption('dark');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  });
}

test('the sidebar leads from one lesson to another @firefox', async ({ page, isMobile }) => {
  await page.goto(LESSON);
  if (isMobile) await page.getByRole('button', { name: 'Menu' }).click();
  const link = page.locator('nav.sidebar a[href$="/watermarks/swap-cache/"]');
  const title = await link.innerText();
  await link.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
});

test('search leads to the heading under which a /proc field is explained', async ({ page }) => {
  await page.goto(LESSON);
  await searchFor(page, 'MemAvailable', '/glossary/');
  await page.getByRole('dialog').locator('a[href*="/glossary/#"]').first().click();
  await expect(page.locator(':target')).toBeInViewport();
});

test('the pages that are not lessons are a click away', async ({ page, isMobile }) => {
  await page.goto(LESSON);
  if (isMobile) await page.getByRole('button', { name: 'Menu' }).click();
  await expectAccessible(page, { within: 'header.header, nav.sidebar' });
  await page.locator('.places').getByRole('link', { name: 'Glossary' }).click();
  await expect(page).toHaveURL('/glossary/');
});
