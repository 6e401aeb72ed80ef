import { answerWith, editJson, failWith } from './support/gate.ts';
import { expect, test } from './support/test.ts';

const MARKUP = '<img src=x onerror=alert(1)>';

test('a mangled address opens a working page that says what was ignored', async ({ page, cook }) => {
  await page.goto('./?include=spinach,,&sort=sideways&max_time=-3&view=attic&%E0%A4%A=1');
  await expect(cook.titles).toHaveText(['Wilted spinach']);
  await expect(page.getByRole('alert')).toContainText('view=attic, max_time=-3, sort=sideways');
  await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
  await expect(page).toHaveURL('./?include=spinach');
});

for (const [config, ignored] of [
  ['{"api": "api", "maxSelection": ', 'config.json'],
  ['{"api": "https://elsewhere.example/api", "maxSelection": "lots"}', 'api, maxSelection'],
] as const) {
  test(`a config.json that is wrong in ${ignored} opens a working page`, async ({ page, cook, gate }) => {
    gate.break(/config\.json/, answerWith(config));
    await page.goto('./?include=spinach');
    await expect(page.getByRole('alert')).toContainText(`the defaults apply: ${ignored}.`);
    await expect(cook.titles).toHaveText(['Wilted spinach']);
    await expect(page.getByText('1 of 50')).toBeVisible();
  });
}

for (const ranker of ['server', 'browser']) {
  test(`__proto__ and constructor are just words to the ${ranker}`, async ({ page, cook, gate }) => {
    if (ranker === 'browser') gate.break(/^\/api/, failWith(503));
    await page.goto('./?include=__proto__,constructor,spinach&exclude=toString&lang=en');
    await expect(cook.status).toContainText('ignored in this search: __proto__, constructor, toString.');
    await expect(cook.titles).toHaveText(['Wilted spinach']);
  });
}

test('markup in a reply, a link or a translation stays text', async ({ page, cook, gate }) => {
  gate.break(
    /recipes\/(search|.*\/view)/,
    editJson(({ results: [recipe] }) => {
      Object.assign(recipe, { title: MARKUP, dst: 'javascript:alert(1)', image_url: 'data:text/html,x' });
      recipe.ingredients[0].text = '<b>bold</b> spinach';
    }),
  );
  gate.break(
    /en\/translation/,
    editJson(({ search }) => (search.title = '<i>Hungry?</i>')),
  );
  await page.goto(`./?include=spinach,${encodeURIComponent('<u>$t(app.name) {{x}}</u>')}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<i>Hungry?</i>');
  await expect(cook.status).toContainText('<u>$t(app.name) {{x}}</u>');
  await cook.link(MARKUP).click();
  await expect(page.getByText('<b>bold</b> spinach')).toBeVisible();
  await expect(
    page.getByRole('main').locator('img:not([src^="./assets/food-"]), b, i, u, a[href^="javascript"]'),
  ).toHaveCount(0);
});

test('a recipe that is gone is said to be gone', async ({ page }) => {
  await page.goto('./?recipe=nothing');
  await expect(page.getByRole('heading', { name: 'This recipe is not here' })).toBeVisible();
});

test('a broken English file falls back to the built-in copy', async ({ page, gate }) => {
  gate.break(/en\/translation/, answerWith('{"app":'));
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What can I cook?');
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a page that fails to load offers a way back', async ({ page, cook, gate }) => {
    gate.break(/pantry-page/, failWith(404));
    await page.goto('./');
    await cook.goTo('Pantry');
    await expect(page.getByRole('heading', { name: 'This page could not be shown' })).toBeVisible();
    await expect(cook.link('Back to search')).toBeVisible();
    gate.mend();
    await cook.button('Reload').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Pantry');
  });
});

test('a render error offers a way back', async ({ page, cook }) => {
  await page.goto('./');
  await expect(cook.status).toContainText('11 recipes');
  await page.evaluate(() => Object.assign(Intl, { Collator: undefined }));
  await cook.goTo('Pantry');
  await cook.link('Back to search').click();
  await expect(cook.status).toContainText('11 recipes');
});

test('the policy does stop an inline script, and the journeys would notice', async ({ page, watchdog }) => {
  await page.goto('./');
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: '1' })),
  );
  await expect.poll(() => watchdog.length).toBe(2);
  expect(watchdog.splice(0)).toEqual(['script-src-elem inline', 'script-src-elem inline']);
});
