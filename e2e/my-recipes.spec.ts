import { mkdirSync, writeFileSync } from 'node:fs';
import { zipSync, strToU8 } from 'fflate';
import { workbookOf } from '../src/importers/testing/workbook.ts';
import { cutOff } from './support/gate.ts';
import { expect, test } from './support/test.ts';

const SOUP = 'Leek soup\n\nIngredients\n2 leeks\n1 cup glorp\n\nMethod\nBoil for ten minutes.';
const FILES = {
  'dal.md': '# Dal\n\n## Ingredients\n\n- 200 g lentils\n- 1 onion\n\n## Method\n\nSimmer.',
  'Mash.cook': 'Boil @potatoes{4} and mash with @butter{30%g}.',
  'table.csv': 'title;ingredients\r\nSlaw;"1 cabbage\n2 carrots"',
  'crepes.html': `<html lang="fr"><script type="application/ld+json">{"@type":"Recipe","name":"Crêpes","recipeIngredient":["200 g de farine","2 œufs"]}</script></html>`,
  'broken.json': '{"name":',
};

test('a folder of mixed formats is read offline, reported, and searched', async ({
  page,
  cook,
  gate,
}, info) => {
  const folder = info.outputPath('recipes');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, text);
  writeFileSync(`${folder}/more.zip`, zipSync({ 'soup.txt': strToU8(SOUP) }));
  await page.goto('./');
  await cook.untilReadyForOffline();
  gate.break(/./, cutOff);

  await cook.goTo('My recipes');
  await page.getByLabel('Choose a folder').setInputFiles(folder);
  await expect(cook.status).toContainText('Added 5 recipes. 1 could not be read.');
  await expect(cook.status).toContainText(/broken\.json.*This is not valid JSON/);
  await page.getByLabel('Choose files').setInputFiles(`${folder}/dal.md`);
  await expect(cook.status).toContainText('No new recipe was added. 1 was here already.');

  await cook.goTo('Search');
  await cook.pick('flour');
  await expect(cook.titles).toHaveCount(2);
  await cook.button('My recipes 1').click();
  await expect(cook.titles).toHaveText(['Crêpes']);
  await expect(cook.button('My recipes')).toHaveAttribute('aria-pressed', 'true');
});

test('a dropped file is read', async ({ page, cook }) => {
  await page.goto('./?view=my-recipes');
  await page.getByRole('heading', { name: 'Add recipes' }).evaluate((target, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'soup.txt'));
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, SOUP);
  await expect(cook.link('Leek soup')).toBeVisible();
});

test('pasted text is read, corrected, deleted and brought back @plain-http', async ({ page, cook }) => {
  await page.goto('./?view=my-recipes');
  await cook.button('Paste text').click();
  await page.getByLabel('Recipe text').fill(SOUP);
  await cook.button('Add this recipe').click();
  await expect(page.getByText('1 line not recognised')).toBeVisible();
  await cook.button('Correct the ingredients of Leek soup').click();
  await cook.pick('cream', 'cream', page.getByRole('combobox', { name: '1 cup glorp' }));
  await expect(page.getByText('1 line not recognised')).toBeHidden();

  await cook.button('Delete Leek soup').click();
  await expect(cook.link('Leek soup')).toBeHidden();
  await cook.button('Undo').click();
  await cook.link('Search my recipes').click();
  await cook.pick('cream');
  await expect(cook.card('Leek soup')).toContainText('You also need: leek');
});

const file = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

test('a workbook is read, and a long report is grouped by cause', async ({ page, cook }) => {
  await page.goto('./?view=my-recipes');
  const rows = [
    ['Title', 'Ingredients'],
    ['Keitto', '4 sipulia\n2 perunaa'],
  ];
  const empty = Array.from({ length: 12 }, (_, at) => file(`${at}.md`, ' '));
  await page.getByLabel('Choose files').setInputFiles([file('book.xlsx', workbookOf(rows)), ...empty]);
  await expect(cook.status).toContainText('Added 1 recipe. 12 could not be read.');
  await expect(cook.status).toContainText(/cannot read its language.*Keitto/);
  await expect(page.getByText('There is nothing in this file.')).toHaveCount(1);
  await page.getByText('12 skipped').click();
  await expect(page.getByText('11.md')).toBeVisible();
});

test('a recipe is corrected in its file and edited here, and stays one recipe', async ({ page, cook }) => {
  const loaf = (salt: string) =>
    file('Loaf.cook', `>> servings: 2\nMix @flour{500%g}, @yeast{=7%g} and @salt{1%${salt}}.`);
  const choose = (salt: string) => page.getByLabel('Choose files').setInputFiles(loaf(salt));
  await page.goto('./?view=my-recipes');
  await choose('tbsp');
  await cook.link('Loaf').click();
  const address = page.url();
  await page.goBack();
  await choose('tsp');
  await expect(cook.status.first()).toContainText('Updated 1 recipe.');

  await cook.button('Edit Loaf').click();
  await page.getByLabel('Time in minutes').fill('soon');
  await cook.button('Save changes').click();
  await expect(page.getByLabel('Time in minutes')).toHaveAccessibleDescription(/Give a number of minutes/);
  await page.getByLabel('Time in minutes').fill('45');
  await page.getByLabel('Title', { exact: true }).fill('White loaf');
  await cook.button('Save changes').click();
  await expect(cook.link('White loaf')).toBeFocused();
  await choose('tsp');
  await expect(cook.status.first()).toContainText('1 was here already.');

  await page.goto(`${address}&servings=4`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('White loaf');
  await expect(page.locator('.ingredient-lines bdi')).toHaveText(['1000 g flour', '7 g yeast', '2 tsp salt']);
});

test('a saved and a planned copy say when the catalogue has been corrected', async ({
  page,
  cook,
  gate,
  serve,
}, info) => {
  const source = info.outputPath('dal.md');
  const serveWith = async (salt: string) => {
    writeFileSync(source, FILES['dal.md'].replace('1 onion', `1 onion\n- 1 ${salt} salt`));
    gate.leadTo((await serve('--recipes', source)).url);
  };
  await serveWith('tbsp');
  await page.goto('./');
  await cook.link('Dal').click();
  await cook.button('Save').click();
  await cook.button('Add to plan').click();
  await page.locator('.day-choice button').first().click();
  await expect(cook.button('Undo')).toBeVisible();

  await serveWith('tsp');
  await page.reload();
  await expect(page.getByText('1 tsp salt')).toBeVisible();
  const notice = page.getByText('differs from the one in the catalogue');
  await expect(notice).toBeVisible();
  await cook.goTo('Plan');
  await expect(page.locator('.meal').filter({ has: notice })).toBeVisible();
  await cook.goTo('Saved');
  await cook.button('Update my copy').click();
  await expect(notice).toBeHidden();
  await cook.goTo('Plan');
  await expect(page.locator('.meal')).toBeVisible();
  await expect(notice).toBeHidden();
});
