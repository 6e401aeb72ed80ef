import { editJson, type Gate } from './support/gate.ts';
import { expect, test } from './support/test.ts';

/** Keeps the app's script from arriving until the function that it gives is called. */
function holdScript(gate: Gate) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  gate.break(/assets\/index-.*\.js/, ({ pass }) => released.then(pass));
  return () => release();
}

test('what is typed before the script arrives is kept, with the focus and the place', async ({
  page,
  cook,
  gate,
}) => {
  const release = holdScript(gate);
  await page.goto('./', { waitUntil: 'commit' });
  await page.getByRole('textbox', { name: 'Ingredients you have' }).click();
  await page.keyboard.type('eggs\nmilk, tom');
  const box = await page.locator('.picker').boundingBox();
  release();

  await expect(cook.chips).toHaveText(['egg', 'milk']);
  await expect(cook.picker).toBeFocused();
  await page.keyboard.type('ato');
  await expect(cook.picker).toHaveValue('tomato');
  await expect(page.locator('#frame')).toHaveCount(0);
  expect(await page.locator('.picker').first().boundingBox()).toEqual(box);
});

test('the frame has no input on another page, and no English for a cook who reads none', async ({
  page,
  gate,
}) => {
  holdScript(gate);
  await page.goto('./?view=pantry', { waitUntil: 'commit' });
  await expect(page.getByText('Larder', { exact: true })).toBeVisible();
  await expect(page.locator('#frame input')).toBeHidden();
  await page.goto('./?lang=ja', { waitUntil: 'commit' });
  await expect(page.locator('#frame input')).toBeVisible();
  for (const words of ['Ingredients you have', 'What can I cook?'])
    await expect(page.getByText(words)).toHaveCSS('color', 'rgba(0, 0, 0, 0)');
});

test('no script but those in the budget is asked for before the picker is there', async ({ page, cook }) => {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('[role=combobox]') && !performance.getEntriesByName('picker')[0])
        performance.mark('picker');
    }).observe(document, { subtree: true, childList: true });
  });
  await page.goto('./?include=egg');
  await expect(cook.titles).toHaveCount(4);
  const scripts = await page.evaluate(() => {
    const picker = performance.getEntriesByName('picker')[0]!.startTime;
    const asked = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    return {
      early: asked.filter(({ startTime }) => startTime <= picker).map(({ name }) => name),
      all: asked.map(({ name }) => name),
      inPage: [...document.querySelectorAll<HTMLScriptElement>('script[src]')].map(({ src }) => src),
    };
  });
  expect(scripts.early.sort()).toEqual(scripts.inPage.sort());
  expect(scripts.all.filter((name) => name.includes('translation'))).toEqual([]);
});

test('a text that the host’s English lacks comes from the built-in copy', async ({ page, cook, gate }) => {
  gate.break(
    /locales\/en\/translation/,
    editJson((messages) => delete messages.nav.pantry),
  );
  await page.goto('./');
  await expect(cook.link('Pantry')).toBeVisible();
});
