import { failWith } from './support/gate.ts';
import { expect, test } from './support/test.ts';

test('each pick is followed by what goes with the picks', async ({ page, cook }) => {
  const offered = page.getByRole('group', { name: 'Goes with these' }).getByRole('button');
  await page.goto('./');
  await cook.pick('bread');
  await expect(offered).toHaveText(['bacon', 'butter']);
  await cook.button('Add bacon').click();
  await expect(cook.chips).toHaveText(['bread', 'bacon']);
  await expect(offered).toHaveText(['butter']);
});

test('nothing is offered that the cook leaves out', async ({ page }) => {
  await page.goto('./?vegan');
  const offered = page.getByRole('group', { name: 'Common ingredients' }).getByRole('button');
  await expect(offered.first()).toHaveText('onion');
  await expect(offered.filter({ hasText: /^(egg|chicken|cheese|butter)$/ })).toHaveCount(0);
});

test('common ingredients stand in when the server cannot say what goes with a pick', async ({
  page,
  cook,
  gate,
}) => {
  gate.break(/companions/, failWith(400));
  await page.goto('./?include=bread');
  await expect(cook.button('Add potato')).toBeVisible();
});

test('what a card lacks is tapped into the search, or into the pantry if it keeps', async ({
  page,
  cook,
}) => {
  await page.goto('./?include=tomato');
  await cook.button('I have rice').click();
  await expect(cook.chips).toHaveText(['tomato', 'rice']);
  await expect(cook.card('Tofu rice bowl')).toBeFocused();
  await cook.button('Undo').click();
  await expect(cook.chips).toHaveText(['tomato']);

  await cook.card('Tofu rice bowl').getByRole('button', { name: 'I have olive oil' }).click();
  await expect(page.getByText('Added to your pantry: olive oil.')).toBeVisible();
  await expect(cook.card('Tofu rice bowl')).not.toContainText('olive oil');
  await expect(cook.chips).toHaveText(['tomato']);
});

test('so is what a recipe lacks, and the list behind it follows', async ({ page, cook }) => {
  await page.goto('./?include=bacon');
  await cook.link('Bacon sandwich').click();
  await cook.button('I have it: bread').click();
  await expect(page.getByRole('listitem').filter({ hasText: '2 slices bread' })).toHaveText(/in pantry$/);
  await page.goBack();
  await expect(cook.card('Bacon sandwich')).toContainText('You have everything');
});

test('away from a search, all that is tapped goes to the pantry', async ({ page, cook }) => {
  await page.goto('./?include=bacon');
  await cook.button('Save Bacon sandwich').click();
  await cook.goTo('Saved');
  await cook.button('I have bread').click();
  await expect.poll(() => cook.stored('larder', 'pantry')).toContain('bread');
});

test('the first search offers the usual basics, less what the cook leaves out', async ({ page, cook }) => {
  await page.goto('./?view=pantry');
  await page.getByLabel('Dairy-free').check();
  await cook.goTo('Search');
  await cook.pick('eggplant');
  await cook.button('Add the usual basics').click();
  await expect(cook.card('Roast eggplant')).toContainText('You have everything');
  await expect.poll(() => cook.stored('larder', 'pantry')).toContain('flour');
  expect(await cook.stored('larder', 'pantry')).not.toContain('butter');
});

test('that offer is made once', async ({ page, cook }) => {
  const offer = page.getByRole('region', { name: 'The usual basics' });
  await page.goto('./');
  await expect(cook.titles).toHaveCount(10);
  await expect(offer).toBeHidden();
  await cook.pick('egg');
  await expect(offer).toBeVisible();
  await cook.pick('milk');
  await expect(cook.card('Pancakes')).toContainText('Uses 2 of your 2');
  await expect(offer).toBeVisible();
  await page.reload();
  await expect(cook.card('Pancakes')).toBeVisible();
  await expect(offer).toBeHidden();
});

test('a card’s link holds the latest search by the time that it is reached', async ({ page, cook }) => {
  await page.goto('./?include=egg');
  await page.getByLabel('Sort by').selectOption('Quickest');
  await expect(cook.titles.first()).toHaveText('Fried egg');
  await cook.link('Pancakes').hover();
  await expect(cook.link('Pancakes')).toHaveAttribute('href', /include=egg&sort=duration/);
});
