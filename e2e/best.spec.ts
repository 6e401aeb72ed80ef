import { mkdirSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { editJson } from './support/gate.ts';
import { expect, test } from './support/test.ts';

const sortOf = (page: Page) => page.getByLabel('Sort by');
const closeness = (page: Page) => page.getByRole('group', { name: 'How close is supper?' });

test('a search from the start page uses the best order, and a link with no order keeps most matches', async ({
  page,
  cook,
}) => {
  await page.goto('./');
  await expect(sortOf(page)).toHaveValue('best');
  await cook.pick('tofu');
  await expect(page).toHaveURL(/\?include=tofu&sort=best$/);
  await cook.picker.press('Backspace');
  await expect(page).toHaveURL(/\/$/);

  await page.goto('./?include=onion');
  await cook.pick('tofu');
  await expect(sortOf(page)).toHaveValue('relevance');
  await expect(page).toHaveURL(/\?include=onion,tofu$/);

  await page.goto('./');
  await sortOf(page).selectOption('relevance');
  await page.reload();
  await expect(sortOf(page)).toHaveValue('relevance');
});

test('the host’s order and numbers hold on the server, and with the server stopped', async ({
  page,
  cook,
  gate,
  serve,
}, { outputDir }) => {
  const recipes = [
    { name: 'Bake', ingredients: ['2 eggs', 'spinach', 'leek'], totalTime: 40, course: 'main' },
    { name: 'Scramble', ingredients: ['2 eggs', 'paprika'], totalTime: 5 },
  ];
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/recipes.json`, JSON.stringify(recipes));
  writeFileSync(
    `${outputDir}/config.json`,
    JSON.stringify({ defaultSort: 'duration', best: { missingSeasoning: 20 } }),
  );
  const server = await serve(
    '--recipes',
    `${outputDir}/recipes.json`,
    '--config',
    `${outputDir}/config.json`,
  );
  gate.leadTo(server.url);

  await page.goto('./');
  await cook.pick('egg');
  await expect(page).toHaveURL(/sort=duration$/);
  await expect(cook.titles).toHaveText(['Scramble', 'Bake']);
  await sortOf(page).selectOption('best');
  await expect(cook.titles).toHaveText(['Bake', 'Scramble']);

  await cook.untilReadyForOffline();
  await server.stop();
  await page.reload();
  await expect(cook.status).toContainText('The server is out of reach');
  await expect(cook.titles).toHaveText(['Bake', 'Scramble']);
});

test('an earlier Larder’s API is not asked for an order that it lacks', async ({ page, cook, gate }) => {
  gate.break(
    /capabilities/,
    editJson((body) => (body.features = ['pantry'])),
  );
  await page.goto('./?include=tofu&sort=best');
  await expect(cook.titles).toHaveCount(3);
  await expect(sortOf(page).getByRole('option')).toHaveText([
    'Most matches',
    'Fewest extra ingredients',
    'Quickest',
  ]);
  await expect(closeness(page)).toBeHidden();
  expect(gate.seen.filter((path) => /^\/api.*sort=best/.test(path))).toEqual([]);
});

test.describe('in the cookbook', () => {
  test.use({ catalogue: 'cookbook' });

  test('each count of how close supper is equals what its tap gives', async ({ page, cook }) => {
    await page.goto('./?include=egg,potato,onion,milk,butter,flour,olive oil,cheddar&sort=best');
    for (const name of ['Ready now', 'Missing one', 'Missing two', 'All']) {
      const choice = closeness(page).getByRole('button', { name });
      await expect(choice).toHaveText(/ [1-9]\d*$/);
      const count = (await choice.locator('b').textContent())!;
      await choice.click();
      await expect(choice).toHaveAttribute('aria-pressed', 'true');
      await expect(page.locator('.result-count')).toHaveText(`${count} recipes`);
      await expect(choice).toHaveText(`${name} ${count}`);
      if (name === 'Ready now')
        await expect(page.getByRole('article').first()).toContainText('You have everything');
    }

    await page.goto('./?include=salmon&missing=0');
    await expect(cook.status).toContainText('Nothing in this list misses just that many');
    await cook.button('Show the whole list').click();
    await expect(cook.card('Teriyaki salmon')).toBeVisible();
  });

  test('a swap shows on the card and the recipe page, unless it is left out', async ({ page, cook }) => {
    const SWAP = 'Use your yogurt for the sour cream';
    await page.goto('./?include=chicken,rice,broccoli,yogurt&sort=best');
    const title = 'Chicken, broccoli and rice casserole';
    await expect(cook.card(title)).toContainText(SWAP);
    await expect(cook.card(title).getByText('You also need')).not.toContainText('sour cream');
    await cook.link(title).click();
    await expect(page.getByRole('listitem').filter({ hasText: SWAP })).toContainText('swap');

    await page.goto(`${page.url()}&exclude=yogurt`);
    await expect(page.getByRole('listitem').filter({ hasText: 'ml sour cream' })).toHaveText(
      /sour cream\s*need\s*I have it$/,
    );
  });

  test('an empty list says why', async ({ page, cook }) => {
    await page.goto('./?include=honey&vegan');
    await expect(cook.status).toContainText('Honey is not vegan.');
    await page.goto('./?include=bacon&exclude=pork');
    await expect(cook.status).toContainText('Bacon is left out with pork.');
  });

  test('the picker and a link take terms as a cook types them', async ({ page, cook }) => {
    await page.goto('./?include=2%25 milk');
    await cook.pick('canned chickpeas', 'chickpea');
    await cook.pick('boneless skinless chicken breast', 'chicken breast');
    await expect(cook.chips).toHaveText(['milk', 'chickpea', 'chicken breast']);
  });
});
