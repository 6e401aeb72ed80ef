import { expect, test } from './support/test.ts';

test('each sort has its own order of the same recipes @plain-http', async ({ page, cook }) => {
  await page.goto('./');
  for (const name of ['onion', 'tomato', 'tofu']) await cook.pick(name);
  const sort = page.getByLabel('Sort by');

  await expect(page).toHaveURL('./?include=onion,tomato,tofu&sort=best');
  await sort.selectOption('Most matches');
  // Three matches; then two that are both exact; then two of which one is only a kind of onion.
  await expect(cook.titles).toHaveText(['Tofu rice bowl', 'Steamed tofu', 'Quick fried tofu']);
  await sort.selectOption('Fewest extra ingredients');
  await expect(cook.titles).toHaveText(['Steamed tofu', 'Quick fried tofu', 'Tofu rice bowl']);
  await sort.selectOption('Quickest');
  await expect(cook.titles).toHaveText(['Quick fried tofu', 'Tofu rice bowl', 'Steamed tofu']);
  await expect(page).toHaveURL('./?include=onion,tomato,tofu&sort=duration');
});

test('a card says what is had, what is close and what is needed', async ({ page, cook }) => {
  await page.goto('./?include=onion,tomato,tofu');
  await expect(cook.card('Tofu rice bowl').getByRole('listitem')).toHaveText([
    'Uses 3 of your 3',
    '25 min',
    'Vegan · Gluten-free',
    'one.example',
    'You have: onion, tomato',
    'Close match: firm tofu',
    /^You also need: rice\s*olive oil$/,
  ]);
  await expect(cook.card('Steamed tofu')).toContainText('You have everything');
  await expect(page.getByText('Your pantry counts too: salt, black pepper, water.')).toBeVisible();
});

test('common ingredients are one tap away', async ({ page, cook }) => {
  await page.goto('./');
  await cook.button('Add tomato').click();
  await expect(cook.chips).toHaveText(['tomato']);
  await expect(cook.titles).toHaveText(['Tofu rice bowl']);
});

test('Enter takes the exact name, even before suggestions arrive', async ({ page, cook }) => {
  await page.goto('./');
  await cook.picker.fill('egg');
  await cook.picker.press('Enter');
  await expect(cook.chips).toHaveText(['egg']);
  await cook.pick('brocoli', 'broccoli');
  await expect(cook.chips).toHaveText(['egg', 'broccoli']);
});

test('a pasted list becomes chips, and what was not understood is named @plain-http', async ({
  page,
  cook,
}) => {
  await page.goto('./');
  await cook.paste('• 2 large onions, chopped\n- 400 g Tomatoes\nrice; tofu\nzzyzx');
  await expect(cook.chips).toHaveText(['onion', 'tomato', 'rice', 'tofu']);
  await expect(cook.status).toContainText('Not understood, so not added: zzyzx.');
});

test('every filter narrows the list and is kept in the address', async ({ page, cook }) => {
  await page.goto('./?include=bread');
  await expect(cook.titles).toHaveCount(2);
  await cook.pick('pork', 'pork', page.getByRole('combobox', { name: 'Leave out' }));
  await expect(cook.titles).toHaveText(['Buttered toast']);
  await expect(page).toHaveURL('./?include=bread&exclude=pork');

  await page.goto('./');
  await page.getByLabel('Vegan').check();
  await expect(cook.status).toContainText('4 recipes');
  await page.getByLabel('Longest time').selectOption('Up to 30 min');
  await expect(cook.titles).toHaveCount(2);
  await page.getByLabel('two.example').check();
  await expect(cook.titles).toHaveText(['Quick fried tofu']);
  await expect(page).toHaveURL('./?domains=two.example&max_time=30&vegan');
  await cook.button('Clear all filters').click();
  await expect(cook.status).toContainText('11 recipes');

  await cook.pick('egg');
  await page.getByLabel('Missing ingredients').selectOption('None');
  await expect(cook.titles).toHaveText(['Boiled eggs']);
});

test('an emptied list offers to drop only the filter that emptied it', async ({ page, cook }) => {
  await page.goto('./?include=bacon&vegan&max_time=60');
  await expect(cook.status).toContainText('No recipes found');
  await expect(cook.button(/^Drop filter/)).toHaveText(['Drop filter: Vegan']);
  await cook.button('Drop filter: Vegan').click();
  await expect(cook.titles).toHaveText(['Bacon sandwich']);
});

test('an ingredient to use first lifts its recipes, and is in the address', async ({ page, cook }) => {
  await page.goto('./?include=onion,tofu,spinach');
  await expect(cook.titles.last()).toHaveText('Wilted spinach');
  await cook.button('Use spinach first').click();
  await expect(cook.titles.first()).toHaveText('Wilted spinach');
  await expect(page).toHaveURL('./?include=onion,tofu,spinach&first=spinach');
});

test('a RecipeRadar link opens the same search', async ({ page, cook }) => {
  await page.goto('./#search&action=search&include=onions,Tofu&exclude=rice&vegan&sort=duration');
  await expect(cook.titles).toHaveText(['Quick fried tofu', 'Steamed tofu']);
  await expect(cook.chips).toHaveText(['onion', 'tofu']);
  await expect(page.getByLabel('Vegan')).toBeChecked();
});

test.describe('with a long list', () => {
  test.use({ catalogue: 'cookbook' });

  test('Back, Forward and reload restore chips, sort, pages and scroll', async ({ page, cook }) => {
    const scrolled = () => page.evaluate(() => Math.round(scrollY));
    await page.goto('./');
    await cook.pick('onion');
    await page.getByLabel('Sort by').selectOption('Quickest');
    await cook.button('Show more').click();
    await expect(cook.titles).toHaveCount(20);
    const titles = await cook.titles.allTextContents();
    await cook.titles.nth(15).scrollIntoViewIfNeeded();
    await cook.link(titles[15]!).hover();
    const top = await scrolled();
    expect(top).toBeGreaterThan(1000);

    await cook.link(titles[15]!).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(titles[15]!);
    await page.goBack();
    await expect(cook.titles).toHaveText(titles);
    await expect.poll(scrolled).toBe(top);

    await page.reload();
    await expect(cook.titles).toHaveText(titles);
    await expect.poll(scrolled).toBe(top);

    await page.goBack();
    await expect(page.getByLabel('Sort by')).toHaveValue('best');
    await page.goBack();
    await expect(cook.chips).toHaveCount(0);
    await page.goForward();
    await expect(cook.chips).toHaveText(['onion']);
  });

  test('a restored place is given up once the page is moved without a key or pointer', async ({
    page,
    cook,
  }) => {
    const scrolled = () => page.evaluate(() => Math.round(scrollY));
    await page.goto('./?pages=2');
    await expect(cook.titles).toHaveCount(20);
    await page.evaluate(() => scrollTo(0, 1500));
    await page.reload();
    await expect(cook.titles).toHaveCount(20);
    await expect.poll(scrolled).toBe(1500);

    await page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      await frame();
      scrollTo(0, 0);
      await frame();
      document.body.style.minHeight = '9000px';
      await frame();
      await frame();
    });
    expect(await scrolled()).toBe(0);
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, isMobile: true, hasTouch: true, catalogue: 'cookbook' });

  test('three taps give supper, with the first result on the first screen', async ({ page, cook }) => {
    await page.goto('./');
    await expect(page.getByLabel('Vegan')).toBeHidden();
    await cook.button('Add egg').tap();
    await cook.button('Add onion').tap();
    await expect(page.getByRole('article').first()).toContainText('Uses 2 of your 2');
    const [title, tab] = [await cook.titles.first().boundingBox(), await cook.link('Pantry').boundingBox()];
    expect(title!.y + title!.height).toBeLessThan(tab!.y);
    expect(tab!.y).toBeGreaterThan(560);
    await cook.titles.first().getByRole('link').tap();
    await expect(page.getByRole('heading', { name: 'Method' })).toBeVisible();
  });

  test('the keyboard stays up after a pick, and filters unfold', async ({ page, cook }) => {
    await page.goto('./');
    await cook.picker.tap();
    expect((await cook.picker.boundingBox())!.width).toBeGreaterThan(200);
    await page.keyboard.type('leek');
    await page.getByRole('listbox').getByRole('option', { name: 'leek', exact: true }).tap();
    await expect(cook.chips).toHaveText(['leek']);
    await expect(cook.picker).toBeFocused();
    await cook.button('Filters').tap();
    await page.getByLabel('Vegan').tap();
    await expect(cook.button('Filters (1)')).toBeVisible();
  });
});

test('a misspelling in a pasted list is offered its correction', async ({ page, cook }) => {
  await page.goto('./');
  await cook.paste('egg, chedder, qqqq');
  await expect(cook.chips).toHaveText(['egg']);
  await cook.button('Use cheddar instead of “chedder”').click();
  await expect(cook.chips).toHaveText(['egg', 'cheddar']);
  await expect(cook.status).toContainText('Not understood, so not added: qqqq.');
});

test('a typed line is read on Enter, and the picker says so', async ({ page, cook }) => {
  await page.goto('./?vegetarian');
  await expect(cook.status).toContainText('Showing all recipes that pass your filters.');
  await cook.picker.fill('an onion from the garden');
  await expect(page.locator('.picker__menu-notice')).toHaveText(
    'Press Enter to look for ingredients in this text.',
  );
  await cook.picker.press('Enter');
  await expect(cook.chips).toHaveText(['onion']);
});
