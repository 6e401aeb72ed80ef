import { answerWith, captivePortal, cutOff, failWith, hang, type Exchange } from './support/gate.ts';
import { expect, test } from './support/test.ts';

const API = /^\/api\//;
const FALLEN_BACK = 'The server is out of reach, so these results come from the offline copy';
const BY_MATCHES = ['Tofu rice bowl', 'Steamed tofu', 'Quick fried tofu'];

const FAULTS = {
  'drops the connection': cutOff,
  'answers 500': failWith(500),
  'answers 429': failWith(429),
  'is a captive portal': captivePortal,
  'sends other JSON': answerWith('{"results": 3}'),
  hangs: hang,
};

for (const [what, fault] of Object.entries(FAULTS)) {
  const tag = fault === cutOff ? ' @plain-http' : '';
  test(`when the server ${what}, the browser answers, and then the server again${tag}`, async ({
    page,
    cook,
    gate,
  }) => {
    await page.goto('./?include=onion,tomato');
    await expect(cook.titles).toHaveCount(3);
    gate.break(API, fault);
    await cook.pick('tofu');
    await expect(cook.status).toContainText(FALLEN_BACK);
    await expect(cook.card('Tofu rice bowl')).toContainText('Uses 3 of your 3');
    await expect(cook.titles).toHaveText(BY_MATCHES);

    gate.mend();
    await expect(cook.status).not.toContainText(FALLEN_BACK);
    await expect(cook.titles).toHaveText(BY_MATCHES);
  });
}

test('after one silence, later searches do not wait for the server', async ({ page, cook, gate }) => {
  gate.break(API, hang);
  await page.goto('./?include=onion');
  await expect(cook.status).toContainText(FALLEN_BACK);
  // With the clock stopped, no timeout can be what lets the answer through.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await cook.button('Add tomato').click();
  await expect(async () => {
    await page.clock.runFor(1);
    expect(await cook.card('Tofu rice bowl').textContent()).toContain('Uses 2 of your 2');
  }).toPass({ timeout: 30_000 });
});

test('a slow old reply never replaces a newer one', async ({ page, cook, gate }) => {
  const held: Exchange[] = [];
  await page.goto('./');
  await expect(cook.status).toContainText('11 recipes');
  gate.break(/recipes\/search\?ingredients%5B%5D=egg&pantry/, (exchange) => held.push(exchange));
  await cook.button('Add egg').click();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await cook.button('Remove egg').click();
  await cook.button('Add tomato').click();
  await expect(cook.titles).toHaveText(['Tofu rice bowl']);

  gate.mend();
  for (const { send, original } of held) send(200, 'application/json', await original());
  await page.getByLabel('Vegan').focus();
  await page.evaluate(() => fetch('api/health'));
  await expect(cook.titles).toHaveText(['Tofu rice bowl']);
});

test('with no server and no offline copy, the page says so and never "no recipes"', async ({
  page,
  cook,
  gate,
}) => {
  gate.break(/^\/(api|catalogue)\//, cutOff);
  await page.goto('./?include=egg');
  await expect(cook.status).toContainText('The server cannot be reached');
  await expect(cook.status).not.toContainText(/No recipes|0 recipes/);
  gate.mend();
  await expect(cook.titles).toHaveCount(4);
});

test('a refused search is an error of its own', async ({ page, cook, gate }) => {
  gate.break(/recipes\/search/, failWith(400));
  await page.goto('./?include=egg');
  await expect(cook.status).toContainText('The server refused this search.');
  gate.mend();
  await cook.button('Try again').click();
  await expect(cook.titles).toHaveCount(4);
});

test('a crashed worker is started again', async ({ page, cook, gate }) => {
  gate.break(API, cutOff);
  await page.goto('./?include=onion');
  await expect(cook.titles).toHaveCount(3);
  const closed = page.workers()[0]!.waitForEvent('close');
  await page.workers()[0]!.evaluate(() => void setTimeout(() => close()));
  await closed;
  await cook.button('Add tomato').click();
  await expect(cook.card('Tofu rice bowl')).toContainText('Uses 2 of your 2');
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a worker that cannot start is reported, and trying again mends it', async ({ page, cook, gate }) => {
    gate.break(API, cutOff);
    gate.break(/ranker-worker/, failWith(500));
    await page.goto('./?include=onion');
    await expect(cook.status).toContainText('The search on this device stopped unexpectedly.');
    gate.break(/ranker-worker/, ({ pass }) => pass());
    await cook.button('Try again').click();
    await expect(cook.titles).toHaveCount(3);
  });
});
