import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { editJson } from './support/gate.ts';
import { expect, SAMPLE_RECIPES, test } from './support/test.ts';

/** The names of the pictures that have loaded. */
const shown = (within: Locator) =>
  within
    .locator('img')
    .evaluateAll((images: HTMLImageElement[]) =>
      images.filter(({ naturalWidth }) => naturalWidth > 0).map(({ src }) => /([^/]+)\.\w+$/.exec(src)![1]),
    );

test('a dish is drawn from its foods on every page, offline too', async ({ page, cook, serve }) => {
  const server = await serve('--recipes', SAMPLE_RECIPES);
  await page.goto(`${server.url}?view=settings`);
  await cook.untilReadyForOffline();
  await server.stop();
  await page.goto(`${server.url}?include=bacon`);
  const drawn = () =>
    expect.poll(() => shown(page.locator('.dish-tile'))).toEqual(expect.arrayContaining(['bacon', 'bread']));
  await drawn();
  await cook.link('Bacon sandwich').click();
  await cook.button('Save').click();
  await drawn();
  await cook.button('Add to plan').click();
  await page.locator('.day-choice button').first().click();
  for (const place of ['Saved', 'Plan']) {
    await cook.goTo(place);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(new RegExp(place, 'i'));
    await drawn();
  }
});

test.describe('with photographs', () => {
  test.use({ serviceWorkers: 'block' });

  test('one that loads covers the tile, and one that does not leaves it as it was', async ({
    page,
    cook,
    gate,
  }) => {
    await page.route('https://photos.example/**', (route) =>
      route.request().url().includes('Bacon')
        ? route.fulfill({ body: readFileSync('public/icon-192.png') })
        : route.abort(),
    );
    gate.break(
      /recipes\/search/,
      editJson(({ results }) => {
        for (const recipe of results) recipe.image_url = `https://photos.example/${recipe.title}.png`;
      }),
    );
    await page.goto('./?include=bread');
    const [sandwich, toast] = [cook.card('Bacon sandwich'), cook.card('Buttered toast')];
    await expect(sandwich.locator('.photograph')).toHaveCSS('opacity', '1');
    await expect(toast.locator('.photograph')).toHaveCSS('opacity', '0');
    await expect.poll(() => shown(toast)).toContain('bread');
    expect((await sandwich.locator('.photograph').boundingBox())!.height).toBe(
      (await toast.locator('.dish-tile').boundingBox())!.height,
    );
  });
});

test.describe('in Britain', () => {
  test.use({ locale: 'en-GB' });

  test('food has its British name, and the address its usual one', async ({ page, cook }) => {
    await page.goto('./');
    await cook.pick('auber', 'aubergine');
    await cook.pick('zucchini', 'courgette');
    await expect(cook.chips).toHaveText(['aubergine', 'courgette']);
    await expect(cook.card('Roast eggplant')).toContainText('You have: aubergine');
    await expect(page).toHaveURL(/include=eggplant,zucchini/);
  });
});
