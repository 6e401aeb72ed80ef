import { expect, test } from './support/test.ts';

test.beforeEach(async ({ page, cook }) => {
  await page.goto('./?include=milk');
  await cook.link('Pancakes').click();
  await expect(page).toHaveTitle('Pancakes · Larder');
});

test('lines are marked, scaled with a cook’s fractions, and converted', async ({ page, cook }) => {
  const lines = page.getByRole('listitem').filter({ hasText: /(have|I have it|in pantry)$/ });
  await expect(lines).toHaveText([
    /2 Large Eggs\s*need/,
    /500 g flour/,
    /1 cup milk\s*have/,
    /⅛ tsp salt\s*in pantry/,
    /2-3 tbsp/,
  ]);
  await cook.button('Fewer servings').click();
  await expect(lines).toHaveText([
    /1 Large Egg/,
    /250 g flour/,
    /½ cup milk/,
    /1\/16 tsp salt/,
    /1.1½ tbsp sugar/,
  ]);
  await page.getByLabel('Units').selectOption('Metric');
  await expect(lines.nth(2)).toContainText('120 ml milk');
  await page.getByLabel('Units').selectOption('US units');
  await expect(lines.nth(1)).toContainText('oz flour');
  await page.reload();
  await expect(page.getByRole('group', { name: 'Servings of Pancakes' })).toHaveText('1 serving');
  await expect(page.getByLabel('Units')).toHaveValue('us');
  await expect(page.getByRole('definition')).toHaveText(['310 kcal', '12 g']);
});

test('steps are ticked off, and the screen is kept awake', async ({ page, cook }) => {
  await page.getByText('Whisk everything together.').click();
  await expect(page.getByRole('checkbox', { name: 'Whisk' })).toBeChecked();

  // A browser with no screen refuses the real lock.
  await page.evaluate(() => {
    navigator.wakeLock.request = async () => {
      document.body.dataset.awake = 'yes';
      return { release: async () => void (document.body.dataset.awake = 'no') } as WakeLockSentinel;
    };
  });
  await cook.button('Keep screen on').click();
  await expect(page.locator('body')).toHaveAttribute('data-awake', 'yes');
  await cook.link('Back to results').click();
  await expect(page.locator('body')).toHaveAttribute('data-awake', 'no');
});

test('print shows the recipe and none of the controls', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('500 g flour')).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toBeHidden();
});

test('a saved recipe outlives its catalogue', async ({ page, cook, gate, servers }) => {
  await cook.button('Save').click();
  await expect.poll(() => cook.stored('larder', 'saved')).toHaveLength(1);
  gate.leadTo(servers.cookbook.url);
  await page.goto('./?view=settings');
  await expect(cook.status).toContainText(/\d{3} recipes are kept/);
  await cook.goTo('Saved');
  await cook.link('Pancakes').click();
  await page.reload();
  await expect(page.getByText('Fry in thin rounds.')).toBeVisible();
});

test('a cookbook recipe says that a model wrote it', async ({ page, gate, servers }) => {
  await expect(page.getByText('written by a language model')).toHaveCount(0);
  gate.leadTo(servers.cookbook.url);
  await page.goto('./');
  await page.getByRole('article').getByRole('link').first().click();
  await expect(
    page.getByText('written by a language model and has not been tested in a kitchen'),
  ).toBeVisible();
});

test('a recipe reached by its link warns of what the cook leaves out', async ({ page, cook }) => {
  await page.goto('./?include=milk');
  await cook.link('Pancakes').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Pancakes');
  await expect(page.getByText('This recipe has something')).toBeHidden();
  await page.goto(`${page.url()}&exclude=gluten,pork&vegan`);
  await expect(page.getByText('This recipe has something that you leave out: gluten.')).toBeVisible();
  await expect(page.getByText('This recipe is not known to fit your diet: Vegan.')).toBeVisible();
});

test('ticked steps outlast a look at another page', async ({ page, cook }) => {
  await page.goto('./?include=milk');
  await cook.link('Pancakes').click();
  const step = page.getByRole('checkbox', { name: 'Whisk everything together.' });
  await step.check();
  await cook.goTo('Shopping');
  await expect(page.getByText('Nothing to buy')).toBeVisible();
  await page.goBack();
  await expect(step).toBeChecked();
});

test('a loaf is halved or scaled by any factor, with its method, and a reload loses nothing @plain-http', async ({
  page,
  cook,
}) => {
  await page.goto('./?view=my-recipes');
  const loaf = {
    name: 'Plain loaf',
    recipeYield: '1 loaf',
    ingredients: ['600 g flour', '300 ml water'],
    recipeInstructions: ['Knead 450 g of the flour for 10 minutes.', 'Bake in a 900 g tin at 220°C.'],
  };
  await page.getByLabel('Choose files').setInputFiles({
    name: 'loaf.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(loaf)),
  });
  await cook.link('Plain loaf').click();
  const address = page.url();
  const steps = page.locator('.steps .grow');
  await cook.button('Fewer servings').click();
  await expect(steps).toHaveText([
    'Knead 225 g of the flour for 10 minutes.',
    'Bake in a 900 g tin at 220°C.',
  ]);

  const factor = page.getByLabel('Multiply by');
  await factor.fill('none');
  await factor.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Give a number such as 0.5 or 3');
  await factor.fill('1/3');
  await factor.press('Enter');
  await expect(page.getByText('200 g flour')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Knead' }).check();

  await page.goto(address);
  await expect(factor).toHaveValue('⅓');
  await expect(steps.first()).toHaveText('Knead 150 g of the flour for 10 minutes.');
  await expect(page.getByRole('checkbox', { name: 'Knead' })).toBeChecked();
  await page.getByLabel('Units').selectOption('US units');
  await expect(steps.last()).toHaveText('Bake in a 900 g tin at 425°F.');
  await cook.button('Untick all steps').click();
  await expect(page.getByRole('checkbox', { name: 'Knead' })).not.toBeChecked();
});
