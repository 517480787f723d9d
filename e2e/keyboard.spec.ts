import { expect, openExercise, test } from './fixtures.ts';
import { button, solutionOf, verdict } from './support/exercises.ts';
import { narration, scrubber } from './support/player.ts';

async function tabTo(control) {
  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) break;
    await control.page().keyboard.press('Tab');
  }
  await expect(control).toBeFocused();
}

const BY_KEYBOARD = {
  async 'watermark-path'({ press }, root, { kswapd, fate }) {
    const downs = [['yes', 'no'].indexOf(kswapd), ['granted', 'reclaims', 'fails'].indexOf(fate)];
    for (const [index, count] of downs.entries()) {
      await tabTo(root.getByRole('radio', { name: ['Yes', 'at once'][index] }));
      await press('Space');
      for (let down = 0; down < count; down++) await press('ArrowDown');
    }
  },
  async 'references-batch'({ press }, root, solution) {
    for (const [place, key] of Object.entries({ active_file: 'ArrowUp', freed: 'ArrowDown' })) {
      for (const name of solution[place].split(' ').filter(Boolean)) {
        await tabTo(button(root.locator('[data-place=inactive_file]'), name));
        await press(key);
        await expect(root.getByText(`${name} is now in`)).toBeAttached();
      }
    }
  },
  async 'swap-cache-count'({ type }, root, { ptes, reads }) {
    for (const [index, text] of [ptes, reads].entries()) {
      await tabTo(root.getByRole('textbox').nth(index));
      await type(text);
    }
  },
  async 'watermark-headroom'({ press }, root, { minFreeKbytes }) {
    await tabTo(root.getByRole('slider'));
    await press('Home');
    for (let value = 1000; value < minFreeKbytes; value += 1000) await press('ArrowRight');
  },
  async 'references-rescue'({ type }, root, { script }) {
    await tabTo(root.getByRole('textbox'));
    await type(script);
  },
};

async function finish(root, answer, solution) {
  const { keyboard } = root.page();
  const keys = { press: (key) => keyboard.press(key), type: (text) => keyboard.type(text) };
  await answer(keys, root, solution);
  await tabTo(button(root, /check/i));
  await keyboard.press('Enter');
  await expect(verdict(root)).toContainText('Right');
}

for (const [id, answer] of Object.entries(BY_KEYBOARD)) {
  test(`${id} can be finished by keyboard alone`, async ({ page }) => {
    const root = await openExercise(page, `/embed/${id}/?seed=2`, id);
    await expect(button(root, /check/i)).toBeEnabled();
    await finish(root, answer, await solutionOf(id, 2));
    await tabTo(button(root, 'Another one'));
    await page.keyboard.press('Enter');
    await expect(root.locator('[data-prompt]')).toBeFocused();
  });
}

async function answerYesOrNo({ press }, root, { fault, copy, slot }) {
  const groups = root.locator('fieldset:has(> legend):has([type=radio])');
  for (const [index, isSecond] of [fault === 'major', copy === 'no', slot === 'no'].entries()) {
    await tabTo(groups.nth(index).getByRole('radio').first());
    await press(isSecond ? 'ArrowDown' : 'Space');
  }
}

test('a whole lesson can be finished by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  await page.goto('/watermarks/swap-cache/');
  const widget = page.locator('[data-widget="swap-cache"]');
  await expect(widget).not.toBeInViewport();
  await tabTo(page.getByRole('link', { name: 'Skip to content' }));
  await keyboard.press('Enter');
  await expect(scrubber(widget), 'awake before Tab could jump over it').toBeEnabled();

  await tabTo(widget.locator('[data-step="forward"]'));
  await keyboard.press('Enter');
  await expect(scrubber(widget)).toHaveValue('1');
  await tabTo(scrubber(widget));
  await keyboard.press('End');
  await expect(narration(widget)).toContainText('Writes to swap: 1.');

  for (const [id, answer] of Object.entries({
    'swap-cache-fault': answerYesOrNo,
    'swap-cache-count': BY_KEYBOARD['swap-cache-count'],
    'swap-cache-reach': BY_KEYBOARD['references-rescue'],
  })) {
    await finish(page.locator(`[data-exercise="${id}"]`), answer, await solutionOf(id, 1));
  }
  await tabTo(page.locator('a[rel=next]'));
  await keyboard.press('Enter');
  await expect(page).toHaveURL('/watermarks/two-caches/');
});
