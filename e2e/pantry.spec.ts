import { expect, test } from './support/test.ts';

test('the pantry is filled by tapping, typing and pasting, and answers without typing @plain-http', async ({
  page,
  cook,
}) => {
  await page.goto('./?view=pantry');
  await cook.takeFromShelf('Dairy and eggs', 'butter');
  await cook.pick('egg');
  await cook.paste('bread\n2 cloves garlic\nzzyzx');
  const aisle = (name: string) => page.getByRole('list', { name, exact: true }).getByRole('listitem');
  await expect(aisle('Bakery')).toHaveText(['bread']);
  await expect(aisle('Dairy and eggs')).toHaveText(['butter', 'egg']);
  await expect(cook.status).toContainText('Not understood, so not added: zzyzx.');

  await cook.button('Remove egg').click();
  await expect(aisle('Dairy and eggs')).toHaveText(['butter']);
  await cook.button('Undo').click();
  await cook.link('What can I cook now?').click();
  await expect(cook.status).toContainText('3 recipes');
  expect((await cook.titles.allTextContents()).sort()).toEqual([
    'Boiled eggs',
    'Buttered toast',
    'Fried egg',
  ]);
});

test('standing preferences apply to every search, in plain sight', async ({ page, cook }) => {
  await page.goto('./?include=bread&exclude=pork');
  await cook.button('Keep diet and exclusions for every search').click();
  await expect.poll(() => cook.stored('larder', 'exclusions')).toEqual(['pork']);
  await page.goto('./?include=bread');
  await expect(cook.status).toContainText('Your standing preferences apply: no pork.');
  await expect(cook.titles).toHaveText(['Buttered toast']);
  await cook.button('Turn off for this search').click();
  await expect(cook.titles).toHaveCount(2);
});

test('one more ingredient gives as many recipes as it promised', async ({ page, cook }) => {
  await page.goto('./?include=butter&max_missing=0');
  const offers = page.getByRole('region', { name: 'One more ingredient' });
  await expect(offers.getByRole('listitem').first()).toContainText(
    'Buy eggs and you can cook 2 more recipes',
  );
  await expect(cook.status).toContainText('0 recipes');
  await cook.button('I have egg').click();
  await expect(cook.titles).toHaveText(['Fried egg', 'Boiled eggs']);
});
