import { expect, test } from './support/test.ts';

test.use({ catalogue: 'cookbook' });

test('the picker offers dishes beside ingredients, and ranks them by what the cook has', async ({
  page,
  cook,
}) => {
  await page.goto('./');
  await cook.pick('spinach');
  await cook.pick('tofu');
  await cook.picker.fill('curry');
  // The offer stands below the suggestions, so it moves when those for this text arrive.
  await expect(page.getByRole('option', { name: /curry paste/ }).first()).toBeVisible();
  const offer = page.getByRole('option', { name: /^Dishes named “.?curry.?”$/ });
  await expect(offer).toBeInViewport();
  await offer.click();
  await expect(page).toHaveURL(/\?q=curry&include=spinach,tofu&sort=best$/);
  await expect(cook.titles.first()).toHaveText('Tofu and spinach curry');
  // The others are curries by their tags.
  await expect(cook.titles.filter({ hasNotText: /curry/i })).toHaveText(['Spinach dal', 'Palak paneer']);

  await page.reload();
  await cook.button(/^Remove “.?curry.?”$/).click();
  await expect(cook.chips).toHaveText(['spinach', 'tofu']);
});

test('Enter takes a dish that is no ingredient, even before the menu is there', async ({ page, cook }) => {
  await page.goto('./');
  await cook.picker.fill('beef rendang');
  await cook.picker.press('Enter');
  await expect(cook.titles).toHaveText(['Beef rendang']);
  await expect(cook.status).not.toContainText('Showing all recipes');
});

test('Enter takes an ingredient as one, even before the menu is there', async ({ page, cook }) => {
  await page.goto('./');
  await cook.picker.fill('rice');
  await cook.picker.press('Enter');
  await expect(page).toHaveURL(/\?include=rice&sort=best$/);
});

test('a correction is told, and a name that nothing has is explained', async ({ page, cook }) => {
  await page.goto('./?q=mousaka');
  await expect(cook.titles).toHaveText(['Moussaka']);
  await expect(cook.status).toContainText(
    /Nothing is named “.?mousaka.?”, so these are for “.?moussaka.?”\./,
  );
  await page.goto('./?q=<b>quibble</b>');
  await expect(cook.status).toContainText(/No dish here is named “.?<b>quibble<\/b>.?”\./);
  await cook.button(/^Search without/).click();
  await expect(cook.titles).toHaveCount(10);
});

test('a dish that uses none of the picks is one tap away', async ({ page, cook }) => {
  await page.goto('./?q=tiramisu&include=tofu');
  await expect(cook.status).toContainText('none fits the rest of your search');
  await cook.button(/without my ingredients$/).click();
  await expect(cook.titles).toHaveText(['Tiramisu']);
});

test('a course is counted, chosen in the filters or typed, and gives as many as it said', async ({
  page,
  cook,
}) => {
  await page.goto('./?include=egg');
  const course = page.getByRole('combobox', { name: 'Course' });
  const counted = course.getByRole('option', { name: /^Dessert \(\d+\)$/ });
  const count = /\d+/.exec((await counted.textContent())!)![0];
  await course.selectOption('dessert');
  await expect(cook.status).toContainText(`${count} recipes`);
  await expect(cook.chips).toHaveText(['Dessert', 'egg']);

  await cook.picker.fill('breakf');
  await page.getByRole('option', { name: 'Course: Breakfast' }).click();
  await expect(page).toHaveURL(/\?course=breakfast&include=egg$/);
});

test("a course's name is taken as the course, and not as an ingredient that it begins", async ({
  page,
  cook,
}) => {
  await page.goto('./');
  await cook.picker.fill('dessert');
  await cook.picker.press('Enter');
  await expect(page).toHaveURL(/\?course=dessert$/);
  await cook.pick('breakfast', 'Course: Breakfast');
  await expect(cook.chips).toHaveText(['Breakfast']);
});

test("a recipe's cuisine leads to more of it", async ({ page, cook }) => {
  await page.goto('./?recipe=moussaka');
  await expect(page.getByRole('list', { name: 'Course and cuisine' }).getByRole('link')).toHaveText([
    'Main dish',
    'Greek',
  ]);
  await cook.link('Greek').click();
  await expect(page).toHaveURL(/\?q=Greek$/);
  await expect(cook.titles).toHaveCount(10);
});

test('offline, a dish search gives what the server gave', async ({ page, cook, gate }) => {
  await page.goto('./?q=aubergine&course=main&include=tomato&sort=best');
  await expect(cook.titles.first()).toBeVisible();
  const online = await cook.titles.allTextContents();
  await cook.untilReadyForOffline();
  await gate.stop();
  await page.reload();
  await expect(cook.status).toContainText('The server is out of reach');
  await expect(cook.titles).toHaveText(online);
});

test('My recipes are found by their tags, in their list and in the search', async ({ page, cook }) => {
  const recipes = [
    { name: 'Cawl', ingredients: ['leek'], tags: ['weeknight'] },
    { name: 'Toast', ingredients: ['bread'] },
  ];
  await page.goto('./?view=my-recipes');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({
      name: 'mine.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(recipes)),
    });
  await page.getByRole('searchbox').fill('weekn');
  await expect(cook.link('Toast')).toBeHidden();
  await expect(cook.link('Cawl')).toBeVisible();
  await cook.link('Cawl').click();
  await cook.link('weeknight').click();
  await expect(page).toHaveURL(/\?q=weeknight&source=mine$/);
  await expect(cook.titles).toHaveText(['Cawl']);
});
