import { SIXTY_INGREDIENTS } from './support/many-ingredients.ts';
import { expect, test } from './support/test.ts';

const SIX = 'chicken,rice,onion,egg,carrot,eggplant';
const TWENTY = SIXTY_INGREDIENTS.slice(0, 20);

test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true, catalogue: 'cookbook' });

for (const lang of ['en', 'de', 'fr', 'ja', 'ar']) {
  test(`the first result starts within 340 px, with 6 chips or 20, in ${lang}`, async ({ page }) => {
    for (const include of [SIX, TWENTY]) {
      await page.goto(`./?include=${include}&sort=best&lang=${lang}`);
      await expect(page.locator('.quick-picks button').first()).toBeVisible();
      await expect(page.locator('.refinements .text-button')).toBeVisible();
      expect((await page.getByRole('article').first().boundingBox())!.y).toBeLessThanOrEqual(340);
    }
  });
}

test('the latest chips stand in one row, which opens to all of them', async ({ page, cook }) => {
  await page.goto(`./?include=${SIX}`);
  await expect(cook.chips).toHaveText(['egg', 'carrot', 'eggplant']);
  await cook.button('+3 more').tap();
  await expect(cook.chips).toHaveText(SIX.split(','));
  await cook.button('Remove rice').tap();
  await cook.button('Show fewer').tap();
  await expect(cook.button('+2 more')).toBeFocused();
});

test('the hint goes once it has been used', async ({ page, cook }) => {
  const hint = page.getByText('Tap an ingredient to use it up first.');
  await page.goto(`./?include=${SIX}`);
  await cook.button('+3 more').tap();
  await expect(hint).toBeVisible();
  await cook.button('Use egg first').tap();
  await page.goto(`./?include=${SIX}`);
  await cook.button('+3 more').tap();
  await expect(cook.button('Clear')).toBeVisible();
  await expect(hint).toBeHidden();
});

test('every control of the page shows a name, and the rest of the app is in a menu', async ({
  page,
  cook,
}) => {
  await page.goto(`./?include=${SIX}`);
  await expect(page.getByRole('region', { name: 'One more ingredient' })).toBeAttached();
  // A chip's cross stands beside the name that it removes.
  await expect(page.locator(':is(a, button):not(.chip-remove)').filter({ hasNotText: /\p{L}/u })).toHaveCount(
    0,
  );
  await cook.button('More').tap();
  await cook.link('Settings').tap();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
  await expect(cook.link('Explore')).toBeHidden();
});
