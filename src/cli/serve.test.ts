import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { larderServe } from '../server/testing/larder-process.ts';
import { mockServer, send } from '../server/testing/mock-server.ts';
import { temporaryFolder } from '../server/testing/temporary-folder.ts';
import { linkAccess } from './serve.ts';

const RECIPES = [
  { name: 'Toast', ingredients: ['bread'] },
  { name: 'Omelette', ingredients: ['2 eggs'] },
];
const ownRecipes = (): string[] => ['--recipes', temporaryFolder({ 'recipes.json': RECIPES })];
const fetchJson = async (url: string) => (await fetch(url)).json();

describe('larder serve', () => {
  it('serves the app and the cookbook on loopback, from any folder', async () => {
    const { url } = await larderServe([], temporaryFolder());
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const page = await (await fetch(url)).text();
    expect(page).toContain('<div id="root">');
    expect(page).not.toMatch(/<script(?![^>]* src=)/);
    expect(await fetchJson(`${url}/config.json`)).toEqual({ api: 'api', maxSelection: 50 });
    expect((await fetchJson(`${url}/api/recipes/search?ingredients[]=onion`)).total).toBeGreaterThan(50);
    expect((await fetchJson(`${url}/api/autosuggest/ingredients?pre=Zwiebel&lang=de`))[0].name).toBe('onion');
  });

  it.each([
    [[], 'private_address'],
    [['--no-fetch-links'], 'links_off'],
  ])('with %j answers a link to this machine with %s', async (flags, code) => {
    const site = await mockServer((response) => send(response, 200, '<h1>Private</h1>'));
    const { url } = await larderServe([...ownRecipes(), ...flags]);
    const reply = await fetch(`${url}/api/recipes/from-link`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ url: site.url }),
    });
    expect([reply.status, (await reply.json()).error.code, site.requests]).toEqual([403, code, []]);
  });

  it.each([
    [{ host: '127.0.0.1' }, 'local'],
    [{ host: '::1' }, 'local'],
    [{ host: '0.0.0.0' }, 'off'],
    [{ host: 'kitchen.example' }, 'off'],
    [{ host: '0.0.0.0', fetchLinks: true }, 'on'],
  ])('with %j has the fetching of links %s', (options, access) => {
    expect(linkAccess(options)).toBe(access);
  });

  it('takes other recipes, locales and another cap', async () => {
    const locales = temporaryFolder({
      'fi/translation.json': {},
      'fi/ingredients.json': { egg: 'muna; munat' },
    });
    const { url } = await larderServe([...ownRecipes(), '--locales', locales, '--max-selection', '7']);
    expect(await fetchJson(`${url}/api/health`)).toEqual({ status: 'ok', recipes: 2 });
    expect((await fetchJson(`${url}/config.json`)).maxSelection).toBe(7);
    expect(await fetchJson(`${url}/locales/index.json`)).toEqual({ languages: ['fi'] });
    expect((await fetchJson(`${url}/api/autosuggest/ingredients?pre=munat&lang=fi`))[0].name).toBe('egg');
  });

  it('lets a request finish after SIGTERM, even a repeated one', async () => {
    const { url, child, outcome } = await larderServe(ownRecipes());
    const spare = connect(Number(new URL(url).port), '127.0.0.1').resume();
    await once(spare, 'connect');
    const search = request(`${url}/api/recipes/search`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/x-www-form-urlencoded', Expect: '100-continue' },
    });
    await once(search, 'continue');
    child.kill('SIGTERM');
    // The end of the spare connection shows that the server has begun to stop.
    await once(spare, 'close');
    child.kill('SIGTERM');
    const [reply] = (await once(search.end('ingredients[]=egg'), 'response')) as [IncomingMessage];
    expect(await json(reply)).toMatchObject({ total: 1 });
    expect((await outcome).code).toBe(0);
  });
});

describe('larder serve --api', () => {
  it.each([
    ['a Larder with as many recipes', 2, undefined],
    ['a Larder with more', 3, true],
    ['an API that does not tell', undefined, true],
  ])('tells the page whether its offline catalogue is smaller than %s', async (_name, recipes, isSmaller) => {
    const capabilities = { max_ingredients: 9, catalogue: recipes && { version: 'a', recipes } };
    const api = await mockServer((response) => send(response, 200, capabilities));
    const { url } = await larderServe(['--api', api.url, ...ownRecipes()]);
    expect((await fetchJson(`${url}/config.json`)).smallerOfflineCatalogue).toBe(isSmaller);
    expect((await fetchJson(`${url}/catalogue/manifest.json`)).recipes).toBe(2);
    expect((await fetchJson(`${url}/api/capabilities`)).max_ingredients).toBe(9);
  });

  it('warns of an address with no API, starts all the same, and uses the API once it is there', async () => {
    let isUp = false;
    const api = await mockServer((response) => send(response, isUp ? 200 : 404, { total: 5, results: [] }));
    const { url, child, outcome } = await larderServe(['--api', api.url, ...ownRecipes()]);
    isUp = true;
    expect((await fetchJson(`${url}/api/recipes/search`)).total).toBe(5);
    child.kill('SIGINT');
    expect(await outcome).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`warning: ${api.url}/ is no recipe API (HTTP 404)`),
    });
  });
});
