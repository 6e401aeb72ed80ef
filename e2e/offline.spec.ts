import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { Cook } from './support/cook.ts';
import { captivePortal, hang, openGate, type Gate } from './support/gate.ts';
import { runLarder } from './support/larder-process.ts';
import { startLoopbackServer } from './support/loopback-server.ts';
import { expect, SAMPLE_RECIPES, test } from './support/test.ts';

test('after one visit everything works with the server stopped, and gives its list', async ({
  page,
  cook,
  serve,
}) => {
  const server = await serve();
  const search = 'api/recipes/search?ingredients[]=potato&ingredients[]=leek&pantry[]=salt&pantry[]=water';
  const reply = await (await fetch(`${server.url}${search}&pantry[]=black+pepper&sort=best`)).json();
  const titles: string[] = reply.results.map(({ title }: { title: string }) => title);
  await page.goto(server.url);
  await cook.untilReadyForOffline();
  await server.stop();

  await page.reload();
  await cook.pick('potat', 'potato');
  await cook.pick('leek');
  await expect(cook.titles).toHaveText(titles);
  await expect(cook.status).toContainText('The server is out of reach');

  await cook.chooseLanguage('Deutsch');
  await cook.picker.fill('Zwieb');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText('Zwiebel');
  await cook.picker.fill('');
  await cook.link(titles[0]!).click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Zubereitung' })).toBeVisible();
});

for (const [what, fault] of Object.entries({ 'leads nowhere': hang, 'is a captive portal': captivePortal })) {
  test(`the app opens on Wi-Fi that ${what}`, async ({ page, cook, gate }) => {
    await page.goto('./');
    await cook.untilReadyForOffline();
    gate.break(/./, fault);
    await page.goto('./?include=spinach&lang=fr');
    await expect(cook.titles).toHaveText(['Wilted spinach']);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('the browser’s own offline switch falls back too', async ({ page, cook, context }) => {
  await page.goto('./');
  await cook.untilReadyForOffline();
  await context.setOffline(true);
  await cook.pick('spinach');
  await expect(cook.titles).toHaveText(['Wilted spinach']);
  await expect(cook.status).toContainText('The server is out of reach');
  await context.setOffline(false);
  await expect(cook.status).not.toContainText('The server is out of reach');
});

test('the app can be installed', async ({ page, cook, context }) => {
  await page.goto('./');
  await cook.untilReadyForOffline();
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data!);
  expect(manifest).toMatchObject({ name: 'Larder', display: 'standalone', start_url: './' });
  for (const { src } of manifest.icons) await expect(await page.request.get(src)).toBeOK();
});

/** As a deployment would: the page differs, and the service worker lists it under a new revision. */
function releaseNewVersion(gate: Gate) {
  gate.break(/^\/(index\.html|\?|$)/, async ({ send, original }) =>
    send(200, 'text/html', String(await original()).replace('<body>', '<body data-release="2">')),
  );
  gate.break(/^\/sw\.js/, async ({ send, original }) =>
    send(200, 'text/javascript', String(await original()).replace(/("revision":")\w+/g, '$1two')),
  );
}

test('a new version is offered, and applied in both open tabs', async ({ page, cook, context, gate }) => {
  await page.goto('./?include=egg');
  await cook.untilReadyForOffline();
  const other = new Cook(await context.newPage());
  await other.page.goto('./?include=spinach');
  await expect(other.titles).toHaveCount(1);

  releaseNewVersion(gate);
  await page.reload();
  await expect(page.getByText('A new version of Larder is ready.')).toBeVisible();
  await expect(other.button('Update')).toBeVisible();
  await expect(page.locator('body')).not.toHaveAttribute('data-release');
  await cook.button('Update').click();

  for (const tab of [page, other.page])
    await expect(tab.locator('body')).toHaveAttribute('data-release', '2');
  await expect(cook.titles).toHaveCount(4);
  await expect(other.titles).toHaveText(['Wilted spinach']);
  await other.goTo('Pantry');
  await expect(other.page.getByRole('heading', { level: 1 })).toHaveText('Pantry');
});

test('an exported site works from a sub-path, with no server and no word of one', async ({
  page,
  cook,
}, info) => {
  const folder = info.outputPath('site');
  await runLarder('export', '--out', folder, '--recipes', SAMPLE_RECIPES);
  const asked: string[] = [];
  const host = await startLoopbackServer(({ url }, response) => {
    const path = new URL(url!, 'http://host.example').pathname.replace(/\/$/, '/index.html');
    const file = join(folder, path.replace('/~cook/larder/', ''));
    asked.push(path);
    if (!path.startsWith('/~cook/larder/') || !existsSync(file)) return response.writeHead(404).end();
    return response.writeHead(200, { 'Content-Type': getMimeType(file) ?? '' }).end(readFileSync(file));
  });
  await page.goto(`${host.url}~cook/larder/`);
  await cook.pick('spinach');
  await expect(cook.titles).toHaveText(['Wilted spinach']);
  await expect(page.locator('body')).not.toContainText('server');
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute('content', /script-src 'self';/);
  expect(asked.filter((path) => !path.startsWith('/~cook/larder/') || path.includes('/api/'))).toEqual([]);

  await cook.untilReadyForOffline();
  await host.stop();
  await cook.link('Wilted spinach').click();
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Wilted spinach');
});

test('the server works behind a reverse proxy on a sub-path', async ({ page, cook, servers }) => {
  const proxy = await openGate(servers.sample.url, 'kitchen/');
  await page.goto(`${proxy.url}?include=spinach`);
  await expect(cook.titles).toHaveText(['Wilted spinach']);
  await expect.poll(() => proxy.seen.some((path) => path.startsWith('/api/recipes/search'))).toBe(true);
  await expect(cook.status).not.toContainText('out of reach');
  await proxy.stop();
});
