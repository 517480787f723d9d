import { expect, test } from './fixtures.ts';

test('a plan’s link opens its assignment, and each lesson has goals', async ({ page }) => {
  await page.goto('/instructors/guide/');
  const lesson = page.locator('[data-lesson="watermarks/allocation"]');
  await expect(lesson).toContainText('Read first: Watermarks');
  await expect(lesson.getByRole('listitem').first()).toContainText('Follow one allocation');

  const plan = page.locator('[data-plan]').first();
  const link = await plan.getByRole('link', { name: /^Assignment/ }).evaluate((a) => a.href);
  await plan.getByRole('link', { name: 'Edit a copy' }).click();
  await expect(page.getByRole('textbox', { name: 'Link for students' })).toHaveValue(link);

  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'Page reclaim in an hour' })).toBeVisible();
});
