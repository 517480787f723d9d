import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readAssignment, seedFor } from '../src/course/homework/assignment.ts';
import { expect, expectAccessible, test } from './fixtures.ts';
import { downloaded } from './support/download.ts';
import { button, solutionOf, verdict } from './support/exercises.ts';

const STUDENT = '=<img src=x onerror=alert(1)>';
const QUERY = 'v=1&title=Week+%3Cb%3E3&ex=watermark-marks+watermark-headroom&seed=77&for=each';
const solve = (id, student, round) =>
  solutionOf(id, seedFor(readAssignment(QUERY), student, id, round));

async function saved(page, name, path) {
  const text = await downloaded(page, () => button(page, name).click());
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return text;
}

test('an assignment is set, worked through, handed in and graded @firefox', async ({
  page,
}, info) => {
  await page.goto('/instructors/');
  await expect(page.getByText('This suits homework, not exams.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Title' }).fill('Week <b>3');
  await page.locator('main summary', { hasText: 'Watermarks' }).click();
  await page.getByRole('checkbox', { name: 'Leave room for a burst' }).check();
  await page.getByRole('checkbox', { name: 'Work out a zone’s' }).check();
  await page.getByLabel(/^Seed/).fill('77');
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();
  expect(link).toBe(new URL(`/assignment/?${QUERY}`, page.url()).href);
  await expect(page.getByRole('textbox', { name: 'One iframe' })).toHaveValue(
    /embed\/watermark-marks\/\?seed=77/,
  );

  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'Week <b>3' })).toBeVisible();
  await page.getByLabel('Your student id').fill(STUDENT);
  await button(page, 'Start').click();
  const marks = page.locator('#watermark-marks');
  const answer = async (fields) => {
    for (const [name, text] of Object.entries(fields)) {
      await marks.getByLabel(name, { exact: true }).fill(text);
    }
    await button(marks, 'Check').click();
  };
  await answer({ min: '1', low: '2', high: '3' });
  await expect(verdict(marks)).toContainText('Not quite');

  // A reload neither loses the try nor grants it again.
  await page.reload();
  await button(page, 'Start').click();
  await expect(marks.getByLabel('low')).toBeDisabled();
  await button(marks, 'Another one').click();
  await answer(await solve('watermark-marks', STUDENT, 1));
  await expect(page.getByText('You have solved 1 of 2.')).toBeVisible();
  const result = info.outputPath('handed-in', 'result.json');
  await saved(page, 'Download my result', result);
  const essay = join(dirname(result), 'essay.json');
  writeFileSync(essay, 'My dog ate it');

  await page.goto('/instructors/');
  await expect(button(page, 'Choose files')).toBeEnabled();
  await page.locator('[type=file]').setInputFiles([essay, result]);
  await expect(page.locator('[data-rejected]')).toContainText(
    'essay.json: It is not a result file',
  );
  await expect(page.locator('tbody :is(th, td)')).toHaveText([STUDENT, '1', '0', 'Right. 2', '–']);
  await expectAccessible(page, { within: 'main' });
  const csv = await saved(page, 'Download CSV', info.outputPath('page.csv'));
  expect(csv).toContain(`\r\n"'${STUDENT}",1,2,0,0,1,2,0,0,"result.json"`);

  const args = [join(process.cwd(), 'bin/reclaim.js'), 'grade', '.', '--csv', '../cli.csv'];
  const cli = spawnSync(process.execPath, args, { cwd: dirname(result), encoding: 'utf8' });
  expect(cli).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('essay.json: It is not a result file'),
  });
  expect(cli.stdout).toMatch(/ 1 +0 +\+2 +\. +=<img/);
  expect(readFileSync(info.outputPath('cli.csv'), 'utf8')).toBe(csv);
});

test('an assignment prints as a worksheet, and its key apart from it', async ({
  page,
  browserName,
}) => {
  test.skip(browserName === 'firefox', 'Playwright cannot switch Firefox to paper');
  const { low } = await solve('watermark-marks', 'bob');
  const answer = `${Number(low).toLocaleString('en')} pages`;
  for (const sheet of ['worksheet', 'key']) {
    await page.emulateMedia({ media: 'screen' });
    await page.goto(`/assignment/${sheet}/?${QUERY}`);
    await expect(page.locator('[data-copy]'), 'one for all, until ids are given').toHaveCount(1);
    await page.getByLabel('Student ids').fill('ada\nbob\n');
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('[data-copy]')).toContainText(['For ada', 'For bob']);
    await expect(button(page, /Print|Check/)).toHaveCount(0);
    const bobs = page.locator('[data-copy]').last();
    await expect(bobs.getByText(answer, { exact: true })).toHaveCount(sheet === 'key' ? 1 : 0);
  }
});

test('a damaged link says so', async ({ page }) => {
  await page.goto(`/assignment/?${QUERY.slice(0, -12)}`);
  await expect(page.getByRole('alert')).toContainText('cut short');
  await page.goto(`/assignment/?${QUERY.replace('watermark-marks', 'nonesuch')}`);
  await expect(page.getByRole('alert')).toContainText('no exercise “nonesuch”');
});
