import { expect, type Locator, type Page } from '@playwright/test';

/** What a cook sees and does, found by role and name. */
export class Cook {
  readonly picker: Locator;
  readonly status: Locator;
  readonly titles: Locator;
  readonly chips: Locator;
  /** The lines of the shopping list. */
  readonly items: Locator;

  constructor(readonly page: Page) {
    this.picker = page.getByRole('combobox').first();
    this.items = page.locator('label').filter({ has: page.getByRole('checkbox') });
    this.status = page.getByRole('status');
    this.titles = page.getByRole('article').getByRole('heading', { level: 2 });
    this.chips = page.getByRole('list', { name: 'Chosen: Ingredients you have' }).getByRole('listitem');
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  link(name: string | RegExp) {
    return this.page.getByRole('link', { name, exact: true });
  }

  card(title: string) {
    return this.page.getByRole('article').filter({ has: this.link(title) });
  }

  async goTo(place: string) {
    await this.page.getByRole('navigation').getByRole('link', { name: place }).click();
  }

  /** Types, waits for `option` to head the suggestions, and takes it. */
  async pick(text: string, option = text, picker = this.picker) {
    await picker.fill(text);
    await expect(this.page.getByRole('listbox').getByRole('option').first()).toHaveText(
      new RegExp(`^${option}`),
    );
    await picker.press('Enter');
    await expect(picker).toHaveValue('');
  }

  async takeFromShelf(aisle: string, food: string) {
    await this.button(aisle).click();
    await this.page
      .getByRole('group', { name: aisle })
      .getByRole('button', { name: food, exact: true })
      .click();
  }

  async paste(text: string, into = this.picker) {
    await into.focus();
    await into.evaluate((input, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Pastes the clipboard, which a page on plain http cannot read in any other way. */
  async clipboardText() {
    const area = await this.page.evaluateHandle(() =>
      document.body.appendChild(document.createElement('textarea')),
    );
    await area.focus();
    await this.page.keyboard.press('ControlOrMeta+V');
    const text = await area.inputValue();
    await area.evaluate((element) => element.remove());
    return text;
  }

  async addItem(text: string) {
    await this.page.getByLabel('Item to add').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async chooseLanguage(name: string) {
    await this.page.getByRole('banner').getByRole('button').first().click();
    await this.button(name).click();
  }

  /** Waits for what a first visit stores by itself, without doing anything to bring it about. */
  async untilReadyForOffline() {
    await this.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await expect.poll(() => this.stored('larder-catalogue', 'files')).toContain('manifest');
  }

  /** The keys on a shelf: a change shows a moment before it is written, and a reload must not race that. */
  stored(database: string, shelf: string) {
    return this.page.evaluate(
      async ([prefix, store]) => {
        const name = (await indexedDB.databases()).find(
          (found) => found.name!.split(' ')[0] === prefix,
        )?.name;
        if (!name) return [];
        const settled = <Value>(request: IDBRequest<Value>) =>
          new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)));
        const opened = await settled(indexedDB.open(name));
        return settled(opened.transaction(store!).objectStore(store!).getAllKeys()).finally(() =>
          opened.close(),
        );
      },
      [database, shelf],
    );
  }
}
