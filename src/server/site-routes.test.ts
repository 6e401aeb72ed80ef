import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, gunzipSync } from 'node:zlib';
import { beforeEach, describe, expect, it } from 'vitest';
import { isIntact } from '../ranking/pack/pack-format.ts';
import { exactRequest, type ExactReply } from './testing/exact-request.ts';
import { temporaryFolder, writeFiles } from './testing/temporary-folder.ts';
import { serveForTest } from './testing/test-server.ts';

const SCRIPT = 'console.log(1);\n'.repeat(200);
const FOR_EVER = 'public, max-age=31536000, immutable';
const BROWSER = { Accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };
let root: string;
let url: string;

beforeEach(async () => {
  root = temporaryFolder({
    'outside.json': 'private',
    'site-next-door/outside.json': 'private',
    'site/.hidden': 'private',
    'site/index.html': '<h1>Larder</h1>',
    'site/sw.js': SCRIPT,
    'site/icon.png': 'picture',
    'site/manifest.webmanifest': '{}',
    'site/assets/app-1234.js': SCRIPT,
    'locales/fr/translation.json': '{"a":"un"}',
    'locales/fr/notes.txt': 'private',
    'locales/old copies/translation.json': 'private',
  });
  symlinkSync(join(root, 'outside.json'), join(root, 'site/link.json'));
  symlinkSync(join(root, 'site-next-door'), join(root, 'site/linked'));
  symlinkSync(join(root, 'outside.json'), join(root, 'locales/fr/link.json'));
  url = await serveForTest(undefined, { folder: join(root, 'site'), localesFolder: join(root, 'locales') });
});

const get = (path: string, headers = {}): Promise<ExactReply> => exactRequest(url, path, { headers });
const json = async (path: string) => JSON.parse(String((await get(path)).body));

describe('the site', () => {
  it('sends a built Brotli copy of an asset, and ignores one of a file that a host may edit', async () => {
    const built = brotliCompressSync('built');
    writeFiles(root, { 'site/assets/app-1234.js.br': built, 'site/sw.js.br': built });
    const text = async (path: string) =>
      String(brotliDecompressSync((await get(path, { 'Accept-Encoding': 'br' })).body));
    expect(await text('/assets/app-1234.js')).toBe('built');
    expect(await text('/sw.js')).toBe(SCRIPT);
  });

  it.each([
    ['/?include=egg', 200, 'text/html', 'no-cache'],
    ['/sw.js', 200, 'text/javascript', 'no-cache'],
    ['/manifest.webmanifest', 200, 'application/manifest+json', 'no-cache'],
    ['/config.json', 200, 'application/json', 'no-cache'],
    ['/catalogue/manifest.json', 200, 'application/json', 'no-cache'],
    ['/locales/index.json', 200, 'application/json', 'no-cache'],
    ['/locales/fr/translation.json', 200, 'application/json', 'no-cache'],
    ['/assets/app-1234.js', 200, 'text/javascript', FOR_EVER],
    ['/assets/gone-1234.js', 404, 'application/json', 'no-cache'],
    ['/catalogue/__proto__', 404, 'application/json', 'no-cache'],
    ['/api/recipes/search?sort=x', 400, 'application/json', 'no-cache'],
  ])('answers %s with %i, as %s, %s, under a strict policy', async (path, status, type, caching) => {
    const { headers, ...reply } = await get(path);
    expect([reply.status, headers['content-type']?.split(';')[0]]).toEqual([status, type]);
    expect(headers).toMatchObject({ 'cache-control': caching, 'x-content-type-options': 'nosniff' });
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors/,
    );
    expect(headers['content-security-policy']).not.toContain('unsafe');
  });

  it.each([
    ...[
      '/../outside.json',
      '/%2e%2e/outside.json',
      '/..%2foutside.json',
      '/..%5coutside.json',
      '/..\\outside.json',
    ],
    ...['/%252e%252e/outside.json', '/assets/../../outside.json', '/../site-next-door/outside.json'],
    ...[
      '/link.json',
      '/linked/outside.json',
      '/.hidden',
      '/%2ehidden',
      '/assets',
      '/assets/',
      '/index.html%00',
      '/%',
    ],
    ...['/locales/../../outside.json', '/locales/fr/..%2f..%2foutside.json', '/locales/fr/link.json'],
    ...[
      '/locales/fr/notes.txt',
      '/locales/old%20copies/translation.json',
      '/catalogue/..%2f..%2foutside.json',
    ],
  ])('serves nothing for %s', async (path) => {
    const { status, body } = await get(path);
    expect(`${status} ${JSON.parse(String(body)).error.code}`).toMatch(/^(404 not_found|400 bad_request)$/);
  });

  it('takes no absolute path', async () => {
    expect((await get(`/${join(root, 'outside.json')}`)).status).toBe(404);
  });

  it('compresses text in the best way that is accepted', async () => {
    const accepting = (encodings: string, path = '/sw.js') => get(path, { 'Accept-Encoding': encodings });
    expect(String(brotliDecompressSync((await accepting('gzip, deflate, br')).body))).toBe(SCRIPT);
    expect(String(gunzipSync((await accepting('gzip, br;q=0')).body))).toBe(SCRIPT);
    expect(String((await accepting('zstd, constructor')).body)).toBe(SCRIPT);
    expect((await accepting('br')).headers).toMatchObject({
      'content-encoding': 'br',
      vary: 'Accept-Encoding',
    });
    expect((await accepting('br', '/icon.png')).headers['content-encoding']).toBeUndefined();
  });

  it('answers HEAD without a body', async () => {
    const { status, body } = await exactRequest(url, '/', { method: 'HEAD' });
    expect([status, body.length]).toEqual([200, 0]);
  });

  it('answers 304 until a translation is edited, and lists a new language at once', async () => {
    const path = '/locales/fr/translation.json';
    const known = { 'If-None-Match': `W/"other", ${(await get(path)).headers.etag}` };
    expect((await get(path, known)).status).toBe(304);
    writeFiles(root, {
      'locales/fr/translation.json': '{"a":"une"}',
      'locales/pt_BR/translation.json': '{}',
    });
    expect(String((await get(path, known)).body)).toBe('{"a":"une"}');
    expect(await json('/locales/index.json')).toEqual({ languages: ['fr', 'pt_BR'] });
  });

  it('lists only the languages that have an interface, their own or their language’s', async () => {
    writeFiles(root, {
      'locales/nl/ingredients.json': {},
      'locales/nl-BE/ingredients.json': {},
      'locales/fr-BE/notes.txt': '',
      'locales/fr-CA/ingredients.json': {},
      'locales/en-GB/ingredients.json': {},
    });
    expect(await json('/locales/index.json')).toEqual({ languages: ['en-GB', 'fr', 'fr-CA'] });
  });

  it.each([
    ['/pantry', ''],
    ['/pantry/', ''],
    ['/recipes/a%2Fb/view?lang=fr', '?lang=fr'],
    ['//elsewhere', ''],
  ])('leads a browser from %s to the app, under any prefix', async (path, query) => {
    const { status, headers } = await get(path, BROWSER);
    expect(status).toBe(302);
    expect(new URL(headers.location!, `${url}/larder${path}`).href).toBe(`${url}/larder/${query}`);
    expect((await get(path)).status).toBe(404);
  });

  it.each(['/api', '/api/nothing', '/assets/gone', '/locales/nl', '/catalogue/a/b', '/gone.png'])(
    'answers even a browser with 404 for %s',
    async (path) => {
      expect((await get(path, BROWSER)).status).toBe(404);
    },
  );

  it('serves the pack byte for byte', async () => {
    const { index } = await json('/catalogue/manifest.json');
    const { body, headers } = await get(`/catalogue/${index}`, { 'Accept-Encoding': 'gzip' });
    expect([isIntact(index, body), headers['cache-control']]).toEqual([true, FOR_EVER]);
  });
});
