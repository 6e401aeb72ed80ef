import { expect, test } from './support/test.ts';
import { tour } from './support/tour.ts';

/** Every word that is seen or spoken, outside ⟦brackets⟧ and outside what is marked as data. */
function untranslated() {
  const DATA = 'bdi, time, [dir=auto], noscript, style, textarea';
  const texts = [document.title];
  for (const element of document.body.querySelectorAll('*')) {
    for (const name of ['aria-label', 'aria-description', 'title', 'placeholder', 'alt'])
      texts.push(element.getAttribute(name) ?? '');
    if (element.closest(DATA)) continue;
    // Joined, since buttons may stand in the middle of a sentence.
    texts.push([...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join(''));
  }
  return texts.filter((text) => /\p{L}/u.test(text.replace(/⟦.*⟧/s, '')));
}

test('every page and state takes all its words from locales/', async ({ page, gate }) => {
  test.slow();
  await tour(page, gate, 'en-XA', async (stop) =>
    expect.soft(await page.evaluate(untranslated), stop).toEqual([]),
  );
});

test('so does what the picker speaks', async ({ page, cook }) => {
  await page.goto('./?lang=en-XA');
  const spoken = page.getByRole('log').first();
  await cook.picker.fill('tom');
  await expect(spoken).toContainText(/⟦\d+ süggééstíööñs.⟧/);
  await cook.picker.press('ArrowDown');
  expect(await page.evaluate(untranslated)).toEqual([]);
  await cook.picker.press('Enter');
  await expect(spoken).toContainText('⟦Addééd');
  await cook.picker.press('Backspace');
  await expect(spoken).toContainText('⟦Réémöövééd');
  expect(await page.evaluate(untranslated)).toEqual([]);
});

test('the check does find plain English', async ({ page, cook }) => {
  await page.goto('./?lang=en');
  await cook.picker.waitFor();
  expect(await page.evaluate(untranslated)).toEqual(
    expect.arrayContaining(['Ingredients you have', 'Sort by']),
  );
});
