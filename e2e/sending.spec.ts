import jsQR from 'jsqr';
import sharp from 'sharp';
import { Cook } from './support/cook.ts';
import { expect, test as base } from './support/test.ts';

const test = base.extend<{ other: Cook }>({
  /** Another phone, with storage of its own. */
  async other({ browser }, run) {
    const context = await browser.newContext();
    await run(new Cook(await context.newPage()));
    await context.close();
  },
});

async function scan({ page }: Cook) {
  const picture = await page.getByRole('img', { name: 'QR code of the link' }).screenshot();
  const { data, info } = await sharp(picture).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return jsQR(new Uint8ClampedArray(data), info.width, info.height, { inversionAttempts: 'dontInvert' })!
    .data;
}

test('a list goes to another phone by its code, unseen by the server @plain-http', async ({
  page,
  cook,
  other,
  gate,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./?view=shopping');
  for (const text of ['4 eggs', '2 leeks', markup]) await cook.addItem(text);
  await cook.items.filter({ hasText: 'leeks' }).check();
  await cook.button('Send to another device').click();
  const link = await scan(cook);
  await cook.button('Copy link').click();
  await expect(page.getByText('The link is copied.')).toBeVisible();
  expect(await cook.clipboardText()).toBe(link);

  await other.page.goto(link);
  const offer = other.page.getByRole('region', { name: 'A shopping list was sent to you' });
  await expect(offer.getByRole('listitem')).toHaveText([/eggs\s*4/, markup]);
  await other.button('Cancel').click();
  await expect(other.page.getByText('Nothing to buy')).toBeVisible();
  expect(other.page.url()).not.toContain('#');

  await other.addItem('2 eggs');
  for (let opening = 0; opening < 2; opening++) {
    await other.page.goto(link);
    await other.button('Add to my list').click();
    await expect(other.items).toHaveText(['eggs 4', markup]);
  }
  await other.page.goto(link);
  await expect(offer).toContainText('You have here: 4');
  await other.button('Add it all on top of mine').click();
  await expect(other.items).toHaveText(['eggs 8', markup]);
  expect(gate.seen.join()).not.toContain(link.split('#sent=')[1]);
});

test('a pantry is merged with its amounts, in the other cook’s language', async ({ page, cook, other }) => {
  await page.goto('./?view=pantry');
  await cook.paste('2 kg rice, 6 eggs');
  await expect(page.getByRole('textbox', { name: 'rice' })).toHaveValue('2 kg');
  await cook.button('Send to another device').click();
  await expect(page.getByText('This address works only on this device.')).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  await other.page.goto('./?view=pantry');
  await other.paste('1 egg');
  await expect(other.page.getByRole('textbox', { name: 'egg' })).toHaveValue('1');
  await other.page.goto(link);
  await other.chooseLanguage('Deutsch');
  await expect(other.page.locator('.received')).toContainText('Reis');
  await other.chooseLanguage('English');
  await other.button('Add to my pantry').click();
  await expect(other.page.getByRole('textbox', { name: 'rice' })).toHaveValue('2 kg');
  await expect(other.page.getByRole('textbox', { name: 'egg' })).toHaveValue('1');
  await other.page.goto(link);
  await other.button('Take these amounts and dates too').click();
  await expect(other.page.getByRole('textbox', { name: 'egg' })).toHaveValue('6');
});

test('a link that is cut short changes nothing', async ({ page, cook }) => {
  await page.goto('./?view=shopping');
  await cook.addItem('4 eggs');
  await cook.button('Send to another device').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto(link.slice(0, -12));
  await expect(page.getByRole('alert')).toContainText('This link is cut short or damaged.');
  await expect(cook.items).toHaveText(['eggs 4']);
});
