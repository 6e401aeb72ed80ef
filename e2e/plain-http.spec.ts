import { expect, test } from './support/test.ts';

test('Settings says what plain http withholds @only-plain-http', async ({ page }) => {
  await page.goto('./?view=settings');
  expect(await page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([false, false]);
  await expect(page.getByText('Larder is served over plain http here')).toBeVisible();
  await expect(page.locator('.grants li')).toHaveText([
    /cannot open offline/,
    /cannot be kept on/,
    /not lasting/,
  ]);
});

test('Settings says what a secure origin grants', async ({ page }) => {
  await page.addInitScript(() => void (navigator.storage.persisted = async () => true));
  await page.goto('./?view=settings');
  await expect(page.locator('.grants li')).toHaveText([/can open offline/, /can be kept on/, /is lasting/]);
  await expect(page.getByText('plain http')).toHaveCount(0);
});

test('the bookmark’s address is copied @only-plain-http', async ({ page, cook }) => {
  await page.goto('./?view=my-recipes');
  await page.getByText('If a link cannot be read').click();
  await cook.button('Copy its address').click();
  await expect(cook.button('Copy its address')).toBeFocused();
  expect(await cook.clipboardText()).toMatch(/^javascript:/);
});
