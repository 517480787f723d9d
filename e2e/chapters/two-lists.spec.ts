import { expect, expectAccessible, openWidget, test } from '../fixtures.ts';
import {
  choose,
  litLines,
  narration,
  pagesOn,
  press,
  readout,
  seek,
  toEnd,
} from '../support/player.ts';

const open = (page, lesson, id) => openWidget(page, `/two-lists/${lesson}/`, id);
const lit = (widget) => widget.locator('[data-box][data-light="now"]');

test('a second read saves the index from the first scan', async ({ page }) => {
  const widget = await open(page, 'two-flags', 'two-lists-26');
  await seek(widget, 2);
  await expect(litLines(widget)).toContainText('page.referenced = false');
  await seek(widget, 6);
  await expect(pagesOn(widget, 'active')).toHaveText(['db/1', 'db/0']);
  await toEnd(widget);
  await widget.getByLabel('Reads of the index').fill('1');
  await expect(narration(widget)).toContainText('freed with the log');
});

test('pages wait in the LRU caches, and the reader steers one round the diagram', async ({
  page,
}) => {
  const caches = await open(page, 'lru-caches', 'lru-caches-26');
  await toEnd(caches);
  await expect(readout(caches, 'locks')).toHaveText('3');
  await caches.getByLabel('Two CPUs take turns').check();
  await expect(readout(caches, 'listed')).toHaveText('10');

  let states = await open(page, 'lru-caches', 'page-states-26');
  await expect(states.locator('[data-recording]')).toContainText('accessed-ladder');
  await toEnd(states);
  await press(states, 'Scan active');
  await expect(lit(states)).toHaveAttribute('data-box', 'inactive_ref');
  await expect(states.locator('[data-arrow="active_ref>inactive_ref"]')).toHaveAttribute(
    'data-light',
    'now',
  );
  await expect(page).toHaveURL(/actions=rdrrra/);

  states = await openWidget(page, page.url(), 'page-states-26');
  await press(states, 'Scan inactive');
  await expect(lit(states)).toHaveText('Not in RAM');
  await choose(states, 'Anonymous');
  await toEnd(states);
  await press(states, 'Scan active');
  await expect(lit(states)).toHaveAttribute('data-box', 'active');
});

test('the call graph lights the stack, from each way in', async ({ page }) => {
  const widget = await open(page, 'call-graph', 'call-graph-26');
  await seek(widget, 18);
  await expect(lit(widget)).toHaveText([
    ...['__alloc_pages', 'try_to_free_pages', 'shrink_zones', 'shrink_zone'],
    ...['shrink_inactive_list', 'shrink_page_list'],
  ]);
  await expect(widget.locator('[data-priority="9"] td')).toHaveText(['64', '64']);
  await expectAccessible(page, { within: '[data-widget="call-graph-26"]' });

  await toEnd(widget);
  const killer = widget.locator('[data-box="out_of_memory"]');
  await choose(widget, 'Heap, no swap');
  await expect(killer).toHaveAttribute('data-light', 'past');
  await choose(widget, 'kswapd');
  await expect(widget.locator('[data-box="balance_pgdat"]')).toHaveAttribute('data-light', 'past');
  await expect(killer).not.toHaveAttribute('data-light');
});

test('scan debt and swap tendency follow their sliders', async ({ page }) => {
  const debt = await open(page, 'swap-tendency', 'scan-debt-26');
  await expect(debt).toContainText('until priority 6');
  await debt.getByLabel('Left over from the last reclaim').fill('31');
  await expect(debt).toContainText('The very first pass');

  const tendency = await open(page, 'swap-tendency', 'swap-tendency-26');
  await expect(tendency.locator('.sum')).toHaveCount(0);
  await toEnd(tendency);
  await expect(tendency.locator('.sum')).toHaveText(['80']);
  await expect(pagesOn(tendency, 'inactive')).toHaveText(['db/0']);
  await tendency.getByLabel('Priority that reclaim has reached').fill('10');
  await expect(tendency.locator('.sum').last()).toHaveText('105');
  await expect(pagesOn(tendency, 'inactive')).toHaveText(['db/0', 'lib/0', 'A.m/0']);
});

test('the flow chart follows the page, and marks the guess', async ({ page }) => {
  const widget = await open(page, 'shrink-page-list', 'shrink-page-list-26');
  await choose(widget, 'Start a write');
  await seek(widget, 6);
  await expect(lit(widget)).toHaveAttribute('data-box', 'write!');
  await expect(widget.locator('[data-prediction]')).toHaveAttribute('data-prediction', 'right');
  await widget.getByLabel('Swap is full').check();
  await toEnd(widget);
  await expect(lit(widget)).toHaveText('activate');
});

test('open files hold slab pages, and swappiness has a cliff', async ({ page }) => {
  const shrinkers = await open(page, 'shrinkers', 'shrinkers-26');
  const dentries = shrinkers.locator('[data-cache="dentry"]');
  await toEnd(shrinkers);
  await expect(dentries).toContainText('pages: 2');
  await shrinkers.getByLabel('One file in 20 is open').check();
  await expect(dentries).toContainText('pages: 36');

  const contest = await open(page, 'shrinkers', 'idle-or-cache-26');
  await expect(readout(contest, 'swapped')).toHaveText('0');
  await contest.getByRole('slider', { name: 'vm.swappiness' }).fill('70');
  await expect(readout(contest, 'swapped')).not.toHaveText('0');
});
