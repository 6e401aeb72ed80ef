import { readFileSync } from 'node:fs';
import { Cook } from './support/cook.ts';
import { expect, test } from './support/test.ts';

test('two tabs stay in step and keep each other’s changes @plain-http', async ({ page, cook, context }) => {
  const other = new Cook(await context.newPage());
  await Promise.all([page.goto('./?view=pantry'), other.page.goto('./?view=pantry')]);
  await Promise.all([cook.paste('leek, rice'), other.paste('tofu, lime')]);
  for (const tab of [cook, other]) await expect(tab.page.getByText('7 of 1,000')).toBeVisible();
  await other.button('Remove leek').click();
  await expect(cook.button('Remove leek')).toBeHidden();
});

test('a backup restores everything elsewhere, and a bad one changes nothing', async ({
  page,
  cook,
  servers,
}) => {
  await page.goto('./?include=milk');
  await cook.link('Pancakes').click();
  for (const name of ['Save', 'Add to shopping list']) await cook.button(name).click();
  await cook.goTo('Pantry');
  await cook.takeFromShelf('Dairy and eggs', 'butter');
  await cook.goTo('Settings');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    cook.button('Download a backup').click(),
  ]);
  const backup = readFileSync(await download.path());

  // Another port is another origin, with storage of its own.
  await page.goto(`${servers.cookbook.url}?view=settings`);
  const restore = (buffer: Buffer) =>
    page
      .getByLabel('Restore from a file')
      .setInputFiles({ name: 'b.json', mimeType: 'application/json', buffer });
  await restore(backup.subarray(0, -40));
  await expect(page.getByRole('alert')).toHaveText(
    'This backup is cut short or has a part missing. Nothing was changed.',
  );
  expect(await cook.stored('larder', 'pantry')).toEqual(['black pepper', 'salt', 'water']);

  await restore(backup);
  await cook.button('Replace what is here').click();
  await expect(page.getByText('The backup is restored.')).toBeVisible();
  await page.reload();
  await cook.goTo('Saved');
  await expect(cook.titles).toHaveText(['Pancakes']);
  await cook.goTo('Shopping');
  await expect(cook.status).toHaveText('0 of 3 ticked');
  await cook.goTo('Pantry');
  await expect(cook.button('Remove butter')).toBeVisible();
});

test('the first change asks for persistent storage', async ({ page, cook }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => !!(document.body.dataset.asked = 'yes');
  });
  await page.goto('./?view=pantry');
  await cook.takeFromShelf('Dairy and eggs', 'butter');
  await expect(page.locator('body')).toHaveAttribute('data-asked', 'yes');
});

test('refused storage is said, and search still works', async ({ page, cook }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    IDBFactory.prototype.open = refuse;
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: refuse });
  });
  await page.goto('./?include=onion,tofu');
  await expect(page.getByRole('alert')).toContainText('This browser will not let Larder store anything');
  await expect(cook.card('Steamed tofu')).toContainText('You have everything');
  await cook.goTo('Settings');
  await cook.button('Download a backup').click();
  await expect(page.getByText('this backup may be incomplete')).toBeVisible();
});

test('full storage is said, and the change is written once there is room', async ({ page, cook }) => {
  await page.goto('./?view=pantry');
  await cook.button('Remove salt').waitFor();
  const makeRoom = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await cook.takeFromShelf('Dairy and eggs', 'butter');
  await expect(page.getByRole('alert')).toContainText('This device’s storage is full');
  await makeRoom.evaluate((run) => run());
  await cook.takeFromShelf('Baking', 'flour');
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await cook.stored('larder', 'pantry')).toEqual(expect.arrayContaining(['butter', 'flour']));
});

test('data of version 1 opens whole once a sleeping tab of that version is closed', async ({
  page,
  cook,
  context,
}) => {
  const sample = JSON.parse(readFileSync('src/web/storage/fixtures/database-1.json', 'utf8'));
  const oldTab = await context.newPage();
  await oldTab.goto('./config.json');
  await oldTab.evaluate(async ({ name, version, keyPath, stores }) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [shelf, records] of Object.entries<object[]>(stores)) {
        const store = request.result.createObjectStore(shelf, { keyPath });
        for (const record of records) store.put(record);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    Object.assign(window, { held: request.result });
  }, sample);

  await page.goto('./?view=shopping');
  await expect(page.getByRole('alert')).toContainText('Another tab has an older Larder open');
  await oldTab.close();
  await expect(cook.items).toHaveText(['butter 75 g', 'eggs 3–5', 'أكياس قمامة']);
  await expect(cook.items.first()).toBeChecked();
  await expect(page.getByRole('alert')).toBeHidden();
});
