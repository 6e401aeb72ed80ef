import { expect, type Page } from '@playwright/test';
import { answerWith, cutOff, failWith, type Gate } from './gate.ts';
import { SIXTY_INGREDIENTS } from './many-ingredients.ts';

const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Stops at every page and state. It finds things by structure, so that it can walk in any language. */
export async function tour(page: Page, gate: Gate, lang: string, inspect: (stop: string) => Promise<void>) {
  const open = (query: string) => page.goto(`./?${query}&lang=${lang}`);
  const click = (selector: string, place = 0) => page.locator(selector).nth(place).click();
  const stop = async (name: string, selector: string) => {
    await expect(page.locator(selector).first()).toBeVisible();
    await inspect(name);
  };
  const picker = page.getByRole('combobox').first();

  for (const view of ['saved', 'shopping']) {
    await open(`view=${view}`);
    await stop(`empty ${view}`, '.empty-state');
  }
  await open('view=plan');
  await stop('empty plan', '.notice');

  await open('');
  await stop('first visit', 'article');
  for (const button of await page.locator('header .menu > button').all()) {
    await button.click();
    await stop('a menu of the header', 'header .menu ul');
    await page.keyboard.press('Escape');
  }
  await picker.fill('tom');
  await stop('suggestions', '.picker__option');
  await picker.press('Enter');
  await stop('a pick', '.basics-offer');
  await picker.press('Backspace');
  await picker.fill('qqqq');
  await expect(page.locator('.picker__option')).toHaveCount(0);
  await stop('no suggestion', '.picker__menu-notice');

  await open('include=egg,bread,spinnach&first=egg&exclude=pork&max_time=240&vegetarian&sort=nonsense');
  if (
    await page
      .locator('.purchases')
      .waitFor()
      .then(() => page.locator('.filters-toggle').isVisible())
  )
    await click('.filters-toggle');
  await stop('refinements and filters', '.notice.warning .text-button + .text-button');
  await click('.filters .shortcuts button', 1);
  await stop('standing preferences', '.toast');
  await open(`include=${SIXTY_INGREDIENTS}`);
  await stop('past the cap', 'article');
  await page.locator('.picked [aria-expanded]').evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
  await stop('every chip', '.picked.open');
  await open('include=bacon&vegan&preferences=off');
  await stop('no results', '.empty-state button');

  await open('include=milk');
  await click('article h2 a');
  await click('.recipe header .button', 0);
  await click('.steps input');
  await click('.recipe header .button', 1);
  await stop('recipe', '.day-choice');
  await click('.day-choice button');
  await click('.recipe header .button', 2);
  await stop('undo offered', '.toast');
  await click('.tab-bar a', 4);
  await click('.shopping-item input');
  await click('.shopping-item .icon-button');
  await page.locator('.item-form input').last().fill('?');
  await click('.item-form .primary');
  await click('main .spread .icon-button');
  await stop('shopping list, an edit and sending', '.shopping-item :checked');
  await page.goto((await page.locator('.send-ways input').inputValue()).replace('#', `&lang=${lang}#`));
  await stop('a list that was sent', '.received');
  await click('.tab-bar a', 3);
  await click('.meal .menu > button');
  await stop('moving a meal', '.meal .menu ul');
  await page.keyboard.press('Escape');
  await stop('plan', '.meal');
  await click('.tab-bar a', 2);
  await stop('saved', 'article');
  await click('.tab-bar a', 1);
  await click('.basics button');
  await click('.chip-name', 1);
  await picker.fill('2 kg rice');
  await picker.press('Enter');
  await expect(page.locator('.amount-list')).toBeVisible();
  await stop('pantry', '.use-by-list');
  await open('view=explore&answers=egg,-bread,-tofu');
  await stop('explore', 'article');
  await open('recipe=gone');
  await stop('missing recipe', '.empty-state');

  await open('view=my-recipes');
  const soup = file(
    'soup.txt',
    'Leek soup\n\nIngredients\n2 leeks\n1 cup glorp\n\nMethod\nBoil for ten minutes.',
  );
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([soup, file('bad.json', '{"a":')]);
  await click('.my-recipe button');
  await page.locator('.recipe-form input').first().fill('');
  await click('.recipe-form .primary');
  await stop('editing a recipe', '.recipe-form [aria-invalid=true]');
  await click('.my-recipe button', 1);
  await click('.link-field button');
  await click('.bookmarklet summary');
  await click('.drop-zone button[aria-expanded]');
  await stop('my recipes', '.import-report li');
  await open('view=settings');
  await page.locator('main .panel + .panel input[type=file]').setInputFiles(soup);
  await stop('settings', '[role=alert]');

  gate.break(/recipes\/search/, failWith(400));
  await open('include=egg');
  await stop('error', '.empty-state');
  gate.break(/^\/api/, cutOff);
  gate.break(/config\.json/, answerWith('[]'));
  await open('include=egg');
  await stop('fallen back', '.search-status .lucide-cloud-off');
  await open('recipe=gone');
  await stop('unreachable', '.empty-state .lucide-cloud-off');
  await page.evaluate(() => Object.assign(Intl, { Collator: undefined }));
  await click('.tab-bar a', 1);
  await stop('crashed', '.empty-state .lucide-triangle-alert');
}
