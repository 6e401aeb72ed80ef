import type { Page } from '@playwright/test';
import type { Served } from '../serve-larder.ts';

export const CHIPS = 50;
/** A cook reads the suggestions before taking one, and the page comes to rest meanwhile. */
const READING_MS = 300;
const FRESH_CARD = '.result-list[aria-busy=false] .uses';

/** Stores the catalogue as a cook would, stops the server, and opens the app again. */
export async function goOffline(page: Page, server: Served): Promise<void> {
  await page.goto(`${server.url}?view=settings`);
  const download = page.getByRole('button', { name: /^Download \(/ });
  const kept = page.getByText('kept on this device for offline use');
  await download.or(kept).waitFor();
  // A small catalogue is stored without being asked for.
  await download.evaluateAll((buttons: HTMLElement[]) => buttons[0]?.click());
  await kept.waitFor();
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await server.stop();
  await page.goto(server.url);
  await page.getByText('The server is out of reach').waitFor();
}

/** Sets all the chips but the last through the address, and types that one. */
export async function preparePick(page: Page, names: string[]): Promise<void> {
  await page.evaluate((include) => {
    history.pushState(null, '', `?${new URLSearchParams({ include })}`);
    dispatchEvent(new PopStateEvent('popstate'));
  }, names.slice(0, -1).join());
  await page
    .locator(FRESH_CARD, { hasText: `of your ${CHIPS - 1}` })
    .first()
    .waitFor();
  await page.locator('input[role=combobox]').first().fill(names.at(-1)!);
  await page
    .locator('[role=listbox] [role=option]', { hasText: names.at(-1) })
    .first()
    .waitFor();
  await page.waitForTimeout(READING_MS);
}

/** Presses Enter, and gives the milliseconds until the cards that count every chip are painted. */
export async function timePick(page: Page): Promise<number> {
  const watch = await page.evaluateHandle(
    ([selector, text]) => ({ painted: window.probe.painted(selector, text) }),
    [FRESH_CARD, `of your ${CHIPS}`] as const,
  );
  await page.keyboard.down('Enter');
  const milliseconds = await watch.evaluate(async ({ painted }) => (await painted) - window.probe.keyTime);
  await page.keyboard.up('Enter');
  return milliseconds;
}
