import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/test.ts';

/** Presses Tab until `target` has the focus, and checks that each stop shows it. */
async function tabTo(page: Page, target: Locator, key = 'Tab') {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press(key);
    const isShown = await page.evaluate(() => {
      const focused = document.activeElement!;
      const ringed =
        focused.closest('.file-button') ?? (focused.matches('input') && focused.closest('.picker'));
      return focused === document.body || getComputedStyle(ringed || focused).outlineStyle !== 'none';
    });
    expect(isShown).toBe(true);
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reaches ${target}`);
}

async function press(page: Page, target: Locator, key = 'Enter') {
  await tabTo(page, target);
  await page.keyboard.press(key);
}

test('from an empty search to a ticked list, by keyboard alone', async ({ page, cook }) => {
  await page.goto('./');
  await tabTo(page, cook.picker);
  await page.keyboard.type('onion');
  await page.keyboard.press('Enter');
  await expect(cook.chips).toHaveText(['onion']);
  await page.keyboard.type('milk,');
  await expect(cook.chips).toHaveText(['onion', 'milk']);

  await page.keyboard.type('tom');
  await expect(page.getByRole('listbox')).toBeVisible();
  await press(page, cook.button('Remove onion'));
  await expect(cook.chips).toHaveText(['milk']);
  await expect(cook.button('Remove milk')).toBeFocused();

  await press(page, page.getByLabel('Vegetarian'), 'Space');
  await press(page, page.getByLabel('Sort by'), 'ArrowDown');
  await expect(page).toHaveURL('./?include=milk&vegetarian');
  await press(page, cook.link('Pancakes'));
  await expect(page.getByRole('heading', { level: 1, name: 'Pancakes' })).toBeFocused();
  await expect(page).toHaveTitle('Pancakes · Larder');

  await press(page, cook.button('Add to shopping list'));
  await tabTo(page, cook.link('Shopping'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1, name: 'Shopping list' })).toBeFocused();
  await press(page, page.getByRole('checkbox', { name: 'flour' }), 'Space');
  await expect(cook.status).toHaveText('1 of 3 ticked');
});

test('a skip link leads to the results, and Show more to the first new card', async ({ page, cook }) => {
  await page.goto('./');
  await press(page, cook.link('Skip to results'));
  await page.keyboard.press('Tab');
  await expect(cook.button(/^All/)).toBeFocused();
  await press(page, cook.button('Show more'));
  await expect(cook.titles.nth(10).getByRole('link')).toBeFocused();
});

test('the language menu opens, chooses and closes by keyboard', async ({ page, cook }) => {
  await page.goto('./');
  await press(page, cook.button('Language'));
  await page.keyboard.press('Escape');
  await expect(cook.button('Deutsch')).toBeHidden();
  await page.keyboard.press('Enter');
  await press(page, cook.button('Deutsch'));
  await expect(cook.button('Sprache')).toBeFocused();
});
