import type { Cook } from './support/cook.ts';
import { expect, SAMPLE_RECIPES, test } from './support/test.ts';

// In Auckland this is Tuesday morning, while in UTC it is still Monday.
test.beforeEach(({ page }) => page.clock.setSystemTime('2027-03-01T20:00:00Z'));

async function plan(cook: Cook, title: string, day: RegExp) {
  await cook.goTo('Search');
  await cook.link(title).click();
  await cook.button('Add to plan').click();
  await cook.button(day).click();
}

test('from an empty pantry to a ticked list, with the server stopped', async ({ page, cook, serve }) => {
  const server = await serve('--recipes', SAMPLE_RECIPES);
  await page.goto(server.url);
  await cook.untilReadyForOffline();
  await server.stop();
  await page.reload();

  await cook.goTo('Pantry');
  for (const name of ['salt', 'black pepper', 'water']) await cook.button(`Remove ${name}`).click();
  await expect(page.getByText('Your pantry is empty.')).toBeVisible();
  await cook.paste('salt, milk');
  await expect(cook.button('Remove milk')).toBeVisible();
  await cook.goTo('Search');
  await cook.pick('flour');
  await plan(cook, 'Pancakes', /Tue.* 2 Mar/);
  await plan(cook, 'Plaited loaf', /Thu.* 4 Mar/);

  await cook.goTo('Plan');
  await cook.button('Add to shopping list').click();
  await cook.goTo('Shopping');
  await expect(cook.items).toHaveText(['eggs 4', 'flour 1.5 kg', 'sugar 2–3 tbsp + 100 g', 'yeast 1 tsp']);
  for (const name of ['eggs', 'flour', 'sugar', 'yeast']) await page.getByRole('checkbox', { name }).check();
  await expect(cook.status).toHaveText('4 of 4 ticked');
});

test('the plan keeps local dates, and its servings scale the list', async ({ page, cook }) => {
  await page.goto('./?include=milk');
  await plan(cook, 'Pancakes', /Tue.* 2 Mar/);
  await cook.goTo('Plan');
  const day = (name: string) =>
    page.getByRole('listitem').filter({ has: page.getByRole('heading', { name }) });
  await expect(day('Tuesday')).toContainText(/Today.*Pancakes/);
  await cook.button('Move Pancakes to another day').click();
  await cook.button(/Friday/).click();
  await expect(day('Friday')).toContainText('Pancakes');
  await cook.button('More servings').click();
  await cook.button('Add to shopping list').click();
  await cook.button('Add to shopping list').click();

  await cook.button('Next week').click();
  await expect(cook.link('Pancakes')).toBeHidden();
  await cook.goTo('Shopping');
  await expect(cook.items).toHaveText(['eggs 3', 'milk 1½ cups', 'flour 750 g', 'sugar 3–4½ tbsp']);
  await expect(page.getByText('Pancakes: 750 g flour')).toBeVisible();
});

test('the list takes anything, and is copied, shared, printed and cleared @plain-http', async ({
  page,
  cook,
}) => {
  await page.addInitScript(() => {
    navigator.share = async (shared) => void (document.body.dataset.shared = shared!.text);
  });
  await page.goto('./?view=shopping');
  for (const text of ['2 Large Eggs', '2 eggs', '2 leeks', 'Bin bags']) await cook.addItem(text);
  await expect(cook.items).toHaveText(['leeks 2', 'eggs 4', 'Bin bags']);
  await page.getByRole('checkbox', { name: 'leeks' }).check();

  const text = 'Dairy and eggs\n- eggs: 4\n\nOther\n- Bin bags';
  await cook.button('Copy list').click();
  await expect(page.getByText('The list is copied.')).toBeVisible();
  expect(await cook.clipboardText()).toBe(text);
  await cook.button('Share list').click();
  await expect(page.locator('body')).toHaveAttribute('data-shared', text);

  await cook.button('Remove ticked').click();
  await expect(cook.items).toHaveCount(2);
  await cook.button('Undo').click();
  await expect(page.getByRole('checkbox', { name: 'leeks' })).toBeChecked();
  await page.emulateMedia({ media: 'print' });
  await expect(cook.items).toHaveCount(3);
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('the list follows the plan, and keeps ticks and typed items @plain-http', async ({ page, cook }) => {
  await page.goto('./?include=flour');
  await plan(cook, 'Pancakes', /Tue.* 2 Mar/);
  await plan(cook, 'Plaited loaf', /Thu.* 4 Mar/);
  await cook.goTo('Plan');
  await cook.button('Add to shopping list').click();
  await cook.goTo('Shopping');
  await cook.addItem('Bin bags');
  const flour = cook.items.filter({ hasText: 'flour' });
  await expect(flour).toHaveText('flour 1.5 kg');

  await cook.goTo('Plan');
  await cook.button('Remove Plaited loaf').click();
  await cook.goTo('Shopping');
  await expect(flour).toHaveText('flour 500 g');
  await flour.check();
  await expect(flour.getByRole('checkbox')).toBeFocused();

  await cook.goTo('Plan');
  await cook.button('Add to shopping list').click();
  await expect(page.getByText('Nothing more to buy for this.')).toBeVisible();
  await cook.button('More servings').click();
  await plan(cook, 'Plaited loaf', /Fri.* 5 Mar/);
  await cook.goTo('Shopping');
  await expect(flour).toHaveText(['flour 250 g', 'flour 500 g']);
  await expect(flour.last()).toBeChecked();
  await expect(page.getByText('Already ticked: 500 g')).toBeVisible();
  await expect(page.getByText('Planned, but not on this list yet: Plaited loaf.')).toBeVisible();
  await cook.button('Add to shopping list').click();
  await expect(flour).toHaveText(['flour 1.25 kg', 'flour 500 g']);
  await expect(cook.items.last()).toHaveText('Bin bags');
});

test('a recipe added from its page and from the plan counts once, unless the cook insists', async ({
  page,
  cook,
}) => {
  await page.goto('./?include=milk');
  await plan(cook, 'Pancakes', /Tue.* 2 Mar/);
  await cook.button('Add to shopping list').click();
  await expect(page.getByText('Added 3 items')).toBeVisible();
  await cook.goTo('Plan');
  await expect(page).toHaveTitle(/Week plan/);
  await cook.button('Add to shopping list').click();
  await expect(page.getByText('On the list already, so counted once: Pancakes.')).toBeVisible();
  await cook.goTo('Shopping');
  await expect(cook.items.filter({ hasText: 'flour' })).toHaveText('flour 500 g');

  await cook.link('Pancakes').click();
  await cook.button('Add to shopping list').click();
  await expect(page.getByText(/on your list already, as the meal for Tuesday/)).toBeVisible();
  await cook.button('Add it a second time').click();
  await cook.goTo('Shopping');
  await expect(cook.items.filter({ hasText: 'flour' })).toHaveText('flour 1 kg');
});

test('an item’s name, amount and aisle are edited, and the aisle is remembered', async ({ page, cook }) => {
  await page.goto('./?view=shopping');
  for (const text of ['1 kg sugar, brown', '200 g Brown Sugar']) await cook.addItem(text);
  await expect(cook.items).toHaveText(['brown sugar 1.2 kg']);
  await cook.button('Edit brown sugar').click();
  await page.getByLabel('Amount').fill('lots');
  await cook.button('Save changes').click();
  await expect(page.getByRole('alert')).toContainText('Give an amount such as');
  await page.getByLabel('Amount').fill('2 boxes');
  await page.getByLabel('Name').fill('Firelighters');
  await page.getByLabel('Aisle').selectOption('Frozen');
  await cook.button('Save changes').click();
  await expect(cook.items).toHaveText(['Firelighters 2 packages']);
  await cook.button('Remove all').click();
  await cook.addItem('firelighters');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Frozen']);
});

test('the list holds only what the pantry is short of, and ticked items join it @plain-http', async ({
  page,
  cook,
}) => {
  await page.goto('./?view=pantry');
  await cook.picker.fill('200 g flour');
  await cook.picker.press('Enter');
  const flour = page.getByRole('textbox', { name: 'flour' });
  await expect(flour).toHaveValue('200 g');
  await cook.paste('6 eggs, milk, sugar 10 g');
  await flour.fill('300 g');
  await flour.press('Enter');
  await cook.goTo('Search');
  await cook.link('Pancakes').click();
  await expect(page.getByText('Your pantry has 300 g, so you are short of 200 g')).toBeVisible();
  await cook.button('Add to shopping list').click();
  await cook.goTo('Shopping');
  await expect(cook.items).toHaveText(['flour 200 g']);
  await expect(page.getByText('enough sugar? You need 2–3 tbsp, and your pantry has 10 g.')).toBeVisible();
  await expect(page.getByText('In your pantry, so not on the list: egg, milk, salt.')).toBeVisible();
  await cook.button('Put it on the list').click();
  await cook.items.filter({ hasText: 'flour' }).check();
  await cook.button('Move ticked to pantry').click();
  await expect(cook.items).toHaveText(['sugar 2–3 tbsp']);
  await cook.goTo('Pantry');
  await expect(flour).toHaveValue('500 g');
});

test('a past meal leaves the list, and the cook is asked what it used of the pantry', async ({
  page,
  cook,
}) => {
  await page.goto('./?view=pantry');
  await cook.paste('800 g flour');
  await expect(page.getByText('Your pantry now has this: flour, 800 g.')).toBeVisible();
  await plan(cook, 'Pancakes', /Tue.* 2 Mar/);
  await cook.goTo('Plan');
  await expect(page).toHaveTitle(/Week plan/);
  await cook.button('Add to shopping list').click();
  await expect.poll(() => cook.stored('larder', 'listed')).toHaveLength(1);

  await page.clock.setSystemTime('2027-03-03T20:00:00Z');
  await page.goto('./?view=shopping');
  await expect(page.getByText('Nothing to buy')).toBeVisible();
  await page.getByText('Past meals, no longer counted').click();
  await expect(cook.link('Pancakes')).toBeVisible();
  await cook.button('Take it out of my pantry').click();
  await cook.goTo('Pantry');
  await expect(page.getByRole('textbox', { name: 'flour' })).toHaveValue('300 g');
  await expect(cook.button('Take it out of my pantry')).toBeHidden();
});

test('the week starts on the day that the cook chooses', async ({ page, cook }) => {
  await page.goto('./?view=settings');
  await page.getByLabel('First day of the week').selectOption('Saturday');
  await page.reload();
  await cook.goTo('Plan');
  await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText(/Saturday.* 27 Feb/);
});

test('a long word does not widen the list', async ({ page, cook }) => {
  const word = 'Donaudampfschifffahrtskapitänsgeburtstagskuchenglasur';
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./?view=my-recipes');
  const recipe = JSON.stringify({ name: word, ingredients: [`2 ${word} Eggs`, '1 cup milk'] });
  await page
    .getByLabel('Choose files')
    .setInputFiles({ name: 'cake.json', mimeType: 'application/json', buffer: Buffer.from(recipe) });
  await cook.link(word).click();
  await cook.button('Add to shopping list').click();
  await cook.goTo('Shopping');
  await cook.addItem(`${word}s`);
  await expect(page.getByText(`${word}: 2 ${word} Eggs`)).toBeVisible();
  await cook.button(`Edit ${word}s`).click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});
