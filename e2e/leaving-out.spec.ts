import { writeFileSync } from 'node:fs';
import { expect, test as base } from './support/test.ts';

const RECIPES = [
  { name: 'Chips', ingredients: ['4 potatoes', '2 tbsp oil', '1 tsp quibblewort'] },
  { name: 'Snack', ingredients: ['1 cup raisins or dry-roasted, unsalted peanuts'] },
  { name: 'Risotto', ingredients: ['300 g rice', '1 l stock', '50 g parmesan'] },
  { name: 'Pilaf', ingredients: ['300 g rice', '1 l chicken stock'] },
  {
    name: 'Peaches',
    ingredients: ['12-ounce can of sliced peaches', '2-inch piece of ginger'],
    recipeYield: 1,
  },
];

const test = base.extend<{ site: string }>({
  async site({ serve }, run, info) {
    const file = info.outputPath('recipes.json');
    writeFileSync(file, JSON.stringify(RECIPES));
    await run((await serve('--recipes', file)).url);
  },
});

test('a card and a recipe page name the lines that could not be checked', async ({ page, cook, site }) => {
  await page.goto(site);
  await expect(cook.card('Chips')).toBeVisible();
  await expect(page.getByText('not checked')).toBeHidden();

  await page.goto(`${site}?exclude=peanut`);
  await expect(cook.titles).toHaveCount(4);
  await expect(cook.card('Snack')).toBeHidden();
  const cautions = ['May hide peanut: “2 tbsp oil”', 'Not understood, so not checked: “1 tsp quibblewort”'];
  for (const caution of cautions) await expect(cook.card('Chips')).toContainText(caution);
  await cook.link('Chips').click();
  await expect(page.getByRole('heading', { level: 1, name: 'Chips' })).toBeVisible();
  for (const caution of cautions) await expect(page.getByRole('paragraph').getByText(caution)).toBeVisible();
});

test('a diet is strict until the cook asks for what depends on a brand', async ({ page, cook, site }) => {
  await page.goto(`${site}?include=rice&vegetarian`);
  const choice = page.getByRole('checkbox', { name: 'Also list recipes that depend on the brand' });
  await cook.button('Show recipes that depend on the brand').click();
  await choice.uncheck();
  await expect(cook.titles).toHaveCount(0);
  await choice.check();
  await expect(cook.titles).toHaveText(['Risotto']);
  await expect(page).toHaveURL(/brands=check/);
  const caution = 'Vegetarian only with the right brand: check your stock, parmesan';
  await expect(cook.card('Risotto')).toContainText(caution);

  await cook.button('Keep diet and exclusions for every search').click();
  await expect.poll(() => cook.stored('larder', 'diets')).toEqual(['vegetarian']);
  await page.goto(`${site}?include=rice`);
  await cook.link('Risotto').click();
  await expect(page.getByRole('paragraph').getByText(caution)).toBeVisible();
  await expect(page.getByText('not known to fit')).toBeHidden();
});

test('scaling counts cans, and marks a line that it leaves as it is', async ({ page, cook, site }) => {
  await page.goto(site);
  await cook.link('Peaches').click();
  await expect(page.getByText('2-inch piece of ginger')).toBeVisible();
  await expect(page.getByText('Not scaled')).toBeHidden();
  await cook.button('More servings').click();
  await expect(page.getByText('2 × 12-ounce cans of sliced peaches')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'Not scaled' })).toHaveText([/ginger/]);
});

test('recipes stored by an earlier release are read again, with corrections kept', async ({ page, cook }) => {
  await page.goto('./?view=settings');
  await page
    .getByLabel('Restore from a file')
    .setInputFiles('src/web/storage/fixtures/backup-1-first-reading.json');
  await cook.button('Add to what is here').click();
  await expect.poll(() => cook.stored('larder', 'myRecipes')).toHaveLength(4);

  await page.goto('./?view=saved');
  await expect(cook.card('Trail mix')).toContainText('something that you leave out: peanut');
  await page.goto('./?source=mine&include=oats');
  await expect(page.getByText('No recipe')).not.toHaveCount(0);
  await page.goto('./?source=mine&include=chicken');
  await expect(cook.titles).toHaveText(['Glazed thighs']);
  await page.goto('./?source=mine&include=oat+milk');
  await expect(cook.titles).toHaveText(['Corrected stew']);
});
