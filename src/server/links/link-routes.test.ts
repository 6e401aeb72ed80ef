import { brotliCompressSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { mockServer, send, type Answer } from '../testing/mock-server.ts';
import { isPublicAddress } from './addresses.ts';
import { fetchPage, PAGE_LIMITS } from './fetch-page.ts';
import { PUBLIC_ONLY, type Guard } from './guarded-request.ts';
import { linkRoutes, LINKS_A_MINUTE, type LinkAccess } from './link-routes.ts';

// Every link here leads to a server of the test's own, on loopback. Other addresses are only ever judged as text.

const PAGE =
  '<html><h1>Toast</h1><h2>Ingredients</h2><ul><li>2 slices bread<li>10 g butter</ul><footer>Not for passing on</footer>';
const OWN_SERVER: Guard = {
  mayReach: (address) => address === '127.0.0.1',
  resolve: async () => ['127.0.0.1'],
};
const servePage: Answer = (response) => send(response, 200, PAGE);
const redirectTo =
  (location: string): Answer =>
  (response) =>
    response.writeHead(302, { location, 'set-cookie': 'a=b' }).end();

function asker(guard = OWN_SERVER, access: LinkAccess = 'local', origin = 'http://localhost:3000') {
  const routes = linkRoutes(access, guard);
  return async (url: string, headers: Record<string, string> = {}) => {
    const init = {
      method: 'POST',
      body: JSON.stringify({ url }),
      headers: { 'Content-Type': 'application/json', ...headers },
    };
    const reply = await (await routes.request(`${origin}/recipes/from-link`, init)).json();
    return { ...reply, code: reply.error?.code };
  };
}

afterEach(() => vi.restoreAllMocks());

describe('a link', () => {
  it('gives the recipe and nothing else of the page, through a redirect and with no cookie', async () => {
    const site = await mockServer(servePage);
    const short = await mockServer(redirectTo(`${site.url}/toast`));
    const reply = await asker()(short.url, { Cookie: 'mine=1', Authorization: 'Basic YQ==' });
    expect(reply.recipes).toMatchObject([
      { name: 'Toast', ingredients: ['2 slices bread', '10 g butter'], url: `${site.url}/toast` },
    ]);
    expect(JSON.stringify(reply)).not.toContain('passing on');
    for (const { headers } of [...short.requests, ...site.requests])
      expect([headers.cookie, headers.authorization]).toEqual([undefined, undefined]);
  });

  it.each([
    ['gzip', gzipSync(PAGE)],
    ['br', brotliCompressSync(PAGE)],
  ])('is unpacked from %s', async (encoding, body) => {
    const site = await mockServer((response) =>
      response.writeHead(200, { 'content-encoding': encoding }).end(body),
    );
    expect((await asker()(site.url)).recipes).toHaveLength(1);
  });

  it('names the cause when the page has no recipe', async () => {
    const site = await mockServer((response) => send(response, 200, '<html><h1>Hello</h1>'));
    expect(await asker()(site.url)).toEqual({ recipes: [], problems: [{ code: 'no-recipe-markup' }] });
  });

  const tooMuch = Buffer.alloc(PAGE_LIMITS.bytes + 1, 'a');
  it.each<[string, string, Answer]>([
    ['a missing page', 'page_missing', (response) => send(response, 404, PAGE)],
    ['a refusal', 'site_refused', (response) => send(response, 403, PAGE)],
    ['endless redirects', 'site_refused', redirectTo('/again')],
    ['a redirect to a file', 'bad_link', redirectTo('file:///recipe.html')],
    ['a cut line', 'site_unreachable', (response) => response.destroy()],
    [
      'a body that breaks off',
      'site_unreachable',
      (response) => response.write(PAGE, () => response.destroy()),
    ],
    ['a picture', 'not_a_page', (response) => response.writeHead(200, { 'content-type': 'image/png' }).end()],
    ['an archive', 'not_a_page', (response) => response.end(gzipSync(PAGE))],
    ['a huge page', 'page_too_large', (response) => response.end(tooMuch)],
    [
      'a page that unpacks to a huge one',
      'page_too_large',
      (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(tooMuch)),
    ],
  ])('to %s is answered with %s', async (_, code, answer) => {
    expect((await asker()((await mockServer(answer)).url)).code).toBe(code);
  });

  it.each([
    ['before it answers', () => undefined],
    ['within its body', (response) => response.write('<html>')],
  ] satisfies [string, Answer][])('is given up when the site stalls %s', async (_, answer: Answer) => {
    const time = new AbortController();
    const site = await mockServer((response, request) => {
      answer(response, request);
      setImmediate(() => setImmediate(() => time.abort()));
    });
    await expect(fetchPage(new URL(site.url), OWN_SERVER, time.signal)).rejects.toMatchObject({
      code: 'page_too_slow',
    });
  });

  it('must be http(s), with no password', async () => {
    const site = await mockServer(servePage);
    for (const url of [
      'toast',
      'file:///recipe.html',
      site.url.replace('http', 'ftp'),
      site.url.replace('//', '//a:b@'),
    ])
      expect((await asker()(url)).code).toBe('bad_link');
    expect(site.requests).toEqual([]);
  });
});

describe('the guard', () => {
  it.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'does not connect to %s',
    async (host) => {
      const site = await mockServer(servePage);
      expect((await asker(PUBLIC_ONLY)(site.url.replace('127.0.0.1', host))).code).toBe('private_address');
      expect(site.requests).toEqual([]);
    },
  );

  it('checks each redirect anew', async () => {
    const inner = await mockServer(servePage);
    const outer = await mockServer(redirectTo(inner.url));
    const guard = { ...OWN_SERVER, mayReach: () => outer.requests.length === 0 };
    expect((await asker(guard)(outer.url)).code).toBe('private_address');
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  it('connects to the address that it checked, and refuses a name with any other', async () => {
    const site = await mockServer(servePage);
    const named = site.url.replace('127.0.0.1', 'recipes.invalid');
    const resolve = vi.fn(OWN_SERVER.resolve);
    expect((await asker({ ...OWN_SERVER, resolve })(named)).recipes).toHaveLength(1);
    expect(resolve).toHaveBeenCalledOnce();
    expect(
      (await asker({ ...OWN_SERVER, resolve: async () => ['127.0.0.1', '127.0.0.2'] })(named)).code,
    ).toBe('private_address');
  });

  it('knows the ranges that are not public', () => {
    const others = `0.0.0.0 10.1.2.3 100.64.0.1 127.8.8.8 169.254.1.1 172.16.0.1 192.168.1.1 198.18.0.1 224.0.0.1 255.255.255.255
      :: ::1 ::10.0.0.1 ::a00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001::1 fc00::1 fe80::1 fec0::1 ff02::1 toast`;
    expect(others.split(/\s+/).filter(isPublicAddress)).toEqual([]);
    expect(['93.184.215.14', '2606:2800:21f::1'].every(isPublicAddress)).toBe(true);
  });
});

describe('who may ask', () => {
  const PUBLIC = 'http://larder.example';
  it.each<[string, LinkAccess, string | undefined, Record<string, string>, string | undefined]>([
    ['its own page', 'local', undefined, { Origin: 'http://localhost:3000' }, undefined],
    ['another origin', 'local', undefined, { Origin: 'http://localhost:4000' }, 'other_origin'],
    ['a hidden origin', 'on', undefined, { Origin: 'null' }, 'other_origin'],
    ['a neighbouring site', 'on', PUBLIC, { 'Sec-Fetch-Site': 'same-site' }, 'other_origin'],
    ['a form', 'local', undefined, { 'Content-Type': 'text/plain' }, 'bad_link'],
    ['a name pointed at loopback', 'local', PUBLIC, { Origin: PUBLIC }, 'links_off'],
    ['a proxy', 'local', undefined, { 'X-Forwarded-For': '192.0.2.1' }, 'links_off'],
    [
      'its page behind a proxy',
      'on',
      undefined,
      { Origin: PUBLIC, 'Sec-Fetch-Site': 'same-origin' },
      undefined,
    ],
    ['anyone', 'off', undefined, {}, 'links_off'],
  ])('%s, with access %s', async (_, access, origin, headers, code) => {
    const site = await mockServer(servePage);
    expect((await asker(OWN_SERVER, access, origin)(site.url, headers)).code).toBe(code);
    expect(site.requests).toHaveLength(code ? 0 : 1);
  });

  it('is held to so many links a minute', async () => {
    const site = await mockServer(servePage);
    const ask = asker();
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    for (let count = 0; count < LINKS_A_MINUTE; count++) await ask(site.url);
    expect((await ask(site.url)).code).toBe('too_many_links');
    now.mockReturnValue(60_000);
    expect((await ask(site.url)).recipes).toHaveLength(1);
  });
});
