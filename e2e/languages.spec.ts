import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, SAMPLE_RECIPES, test } from './support/test.ts';
import { wording } from './support/wording.ts';

for (const [lang, typed, shown, name] of [
  ['de', 'Zwiebel', 'Zwiebel', 'onion'],
  ['fr', 'oeuf', 'œuf', 'egg'],
  ['es', 'azucar', 'azúcar', 'sugar'],
  ['it', 'spinaci', 'spinaci', 'spinach'],
  ['nl', 'knoflook', 'knoflook', 'garlic'],
  ['pl', 'czosnek', 'czosnek', 'garlic'],
  ['pl', 'maslo', 'masło', 'butter'],
  ['ar', 'بَصَل', 'بصل', 'onion'],
  ['ja', 'ﾄﾏﾄ', 'トマト', 'tomato'],
  ['ja', 'とまと', 'トマト', 'tomato'],
] as const) {
  test(`${typed} finds English recipes with ${name}`, async ({ page, cook }) => {
    await page.goto(`./?lang=${lang}`);
    await cook.pick(typed, shown);
    await expect(page).toHaveURL(`./?include=${name}&sort=best&lang=${lang}`);
    await expect(page.getByRole('article').first()).toContainText(wording(lang)('card.have'));
    await expect(page.getByRole('article').first()).toContainText(shown);
    await expect(page.locator('html')).toHaveAttribute('lang', lang);
    await expect(page.locator('html')).toHaveAttribute('dir', lang === 'ar' ? 'rtl' : 'ltr');
    await expect(page.getByRole('contentinfo')).toHaveText(wording(lang)('app.translationCredit'));
  });
}

test.describe('in a Canadian French browser', () => {
  test.use({ locale: 'fr-CA' });

  test('the address beats the saved choice, which beats the browser', async ({ page, cook }) => {
    const html = page.locator('html');
    await page.goto('./');
    await expect(html).toHaveAttribute('lang', 'fr');
    await cook.chooseLanguage('Polski');
    await expect(cook.button('Polski')).toBeHidden();
    await expect(cook.status).toContainText('11 przepisów');
    await page.goto('./?include=egg');
    await expect(cook.status).toContainText('4 przepisy');
    await page.goto('./?lang=en');
    await expect(page).toHaveTitle('What can I cook? · Larder');
    await expect(page.getByRole('contentinfo')).toHaveCount(0);
  });
});

test('a list pasted in the cook’s language is read', async ({ page, cook }) => {
  await page.goto('./?lang=fr');
  await cook.paste('200 g de farine\n3 œufs\n1 grappe de raisin');
  await expect(page).toHaveURL('./?include=flour,egg,grape&sort=best&lang=fr');
});

test('right to left is mirrored, arrow keys too', async ({ page, cook }) => {
  await page.goto('./?include=onion,egg&lang=ar');
  await expect(cook.titles.first()).toBeVisible();
  expect((await cook.picker.boundingBox())!.x).toBeGreaterThan((await cook.titles.first().boundingBox())!.x);
  const [onion, egg] = [
    cook.button(wording('ar')('picker.remove')).first(),
    cook.button(wording('ar')('picker.useFirst')).last(),
  ];
  await onion.focus();
  await page.keyboard.press('ArrowLeft');
  await expect(egg).toBeFocused();
});

test('a host corrects and adds a language with no build, and a returning visitor gets it', async ({
  page,
  cook,
  gate,
  serve,
}, info) => {
  const folder = info.outputPath('locales');
  cpSync('locales', folder, { recursive: true });
  gate.leadTo((await serve('--recipes', SAMPLE_RECIPES, '--locales', folder)).url);
  await page.goto('./?lang=fr');
  await cook.untilReadyForOffline();

  const french = JSON.parse(readFileSync(`${folder}/fr/translation.json`, 'utf8'));
  french.search.title = 'On mange quoi';
  writeFileSync(`${folder}/fr/translation.json`, JSON.stringify(french));
  mkdirSync(`${folder}/fi`);
  const finnish = { search: { title: 'Mitä voin kokata?', include: '', total_other: '{{count}} reseptiä' } };
  writeFileSync(`${folder}/fi/translation.json`, `\uFEFF${JSON.stringify(finnish)}`);
  writeFileSync(`${folder}/fi/ingredients.json`, JSON.stringify({ spinach: 'pinaatti' }));

  // A slow answer gives way to the stored copy, and is there for the next visit.
  await expect(async () => {
    await page.reload();
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('On mange quoi');
  }).toPass();
  await cook.chooseLanguage('Suomi');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mitä voin kokata?');
  await cook.pick('pinaatti', 'pinaatti', page.getByRole('combobox', { name: 'Ingredients you have' }));
  await expect(cook.status).toContainText('1 reseptiä');
});

test('a language that the site lacks is named, and English stands in', async ({ page }) => {
  await page.goto('./?lang=sv');
  await expect(page.getByRole('alert')).toContainText('The language “sv” could not be loaded');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What can I cook?');
});

test('typing through an input method never picks early', async ({ page, cook, context }) => {
  await page.goto('./?lang=ja');
  await cook.picker.focus();
  const devTools = await context.newCDPSession(page);
  await devTools.send('Input.imeSetComposition', { text: 'とま', selectionStart: 2, selectionEnd: 2 });
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('トマト');
  await cook.picker.dispatchEvent('keydown', { key: 'Enter', keyCode: 13, isComposing: true, bubbles: true });
  await devTools.send('Input.insertText', { text: 'トマト' });
  // Safari sends the Enter that ends a composition after it has ended.
  await devTools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await expect(cook.picker).toHaveValue('トマト');
  await expect(page).toHaveURL('./?lang=ja');
  await cook.picker.press('Enter');
  await expect(page).toHaveURL('./?include=tomato&sort=best&lang=ja');
});
