import { expect, test } from './support/test.ts';

test('a date raises a food’s recipes while it is near, and never once it has passed', async ({
  page,
  cook,
}) => {
  await page.clock.setFixedTime(new Date('2027-03-01T12:00:00+13:00'));
  await page.goto('./?view=pantry');
  await cook.takeFromShelf('Fruit and vegetables', 'spinach');
  await cook.goTo('Search');
  await expect(cook.titles).toHaveCount(10);
  await expect(cook.titles.first()).not.toHaveText('Wilted spinach');
  const place = async () => (await cook.titles.allTextContents()).indexOf('Wilted spinach');
  const undated = await place();

  await cook.goTo('Pantry');
  await cook.button('Use spinach soon').click();
  const date = page.getByRole('textbox', { name: /^spinach/ });
  await expect(date).toHaveValue('2027-03-04');
  await date.fill('2027-03-02');
  await expect(date).toHaveAccessibleName('spinach Due tomorrow');
  await cook.goTo('Search');
  await expect(cook.card('Wilted spinach')).toContainText('Uses up what is due soon: spinach');
  expect(await place()).toBeLessThan(undated);

  // The app has stayed open meanwhile.
  await page.clock.setFixedTime(new Date('2027-03-03T00:01:00+13:00'));
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(cook.status).toContainText('Past its date, so not counted: spinach.');
  await cook.pick('garlic');
  await expect(cook.titles).toHaveText(['Wilted spinach']);
  await expect(cook.card('Wilted spinach')).not.toContainText('due soon');
  await expect(cook.card('Wilted spinach').getByRole('button', { name: 'I have spinach' })).toBeVisible();

  await cook.goTo('Pantry');
  await expect(date).toHaveAccessibleName('spinach Past its date');
  await cook.takeFromShelf('Fruit and vegetables', 'spinach');
  await expect(date).toBeHidden();
  await expect(cook.button('Remove spinach')).toBeVisible();
});
