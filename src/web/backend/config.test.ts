import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../domain/site-config.ts';
import { mockServer } from '../../server/testing/mock-server.ts';
import { readConfig } from './config.ts';
import { fetchSiteJson } from './site-files.ts';

const SITE = 'https://larder.example/kitchen/';

describe('readConfig', () => {
  it.each([
    {},
    { api: null },
    { api: '/v2/api' },
    { api: 'https://larder.example/api' },
    { maxSelection: 1 },
    { maxSelection: 1000, smallerOfflineCatalogue: true },
  ])('takes %j', (content) => {
    expect(readConfig(content, SITE)).toEqual({ config: { ...DEFAULT_CONFIG, ...content }, ignored: [] });
  });

  it.each<[string, unknown]>([
    ['maxSelection', 0],
    ['maxSelection', 1001],
    ['maxSelection', 2.5],
    ['maxSelection', '20'],
    ['maxselection', 20],
    ['api', ''],
    ['api', false],
    ['api', 'api?key=1'],
    ['api', '//other.example/api'],
    ['api', 'http://larder.example/api'],
    ['api', 'https://'],
    ['__proto__', { api: null }],
  ])('names %s when it is %j, and uses the rest', (name, value) => {
    expect(readConfig({ [name]: value, smallerOfflineCatalogue: true }, SITE)).toEqual({
      config: { ...DEFAULT_CONFIG, smallerOfflineCatalogue: true },
      ignored: [name],
    });
  });

  it.each([[undefined], [null], [[]], ['text'], [50]])('names the file when it holds %j', (content) => {
    expect(readConfig(content, SITE)).toEqual({ config: DEFAULT_CONFIG, ignored: ['config.json'] });
  });

  it('keeps the good numbers of the best order, and names the others', () => {
    const content = { defaultSort: 'ingredients', best: { swap: 0, meal: 101, salt: 1 } };
    expect(readConfig(content, SITE)).toEqual({
      config: { api: 'api', maxSelection: 50, defaultSort: 'ingredients', best: { swap: 0 } },
      ignored: ['best.meal', 'best.salt'],
    });
  });

  it('makes of any values a usable cap and an API on the same origin', () => {
    const value = fc.oneof(fc.jsonValue(), fc.integer({ min: -5, max: 2000 }), fc.webUrl(), fc.webPath());
    const property = fc.property(value, value, (api, maxSelection) => {
      const { config } = readConfig({ api, maxSelection }, SITE);
      expect(new URL(config.api ?? '', SITE).origin).toBe('https://larder.example');
      expect(config.maxSelection).toSatisfy(
        (cap: number) => Number.isInteger(cap) && cap >= 1 && cap <= 1000,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('fetchSiteJson', () => {
  it.each([
    ['a byte-order mark and CRLF', 200, '\ufeff{\r\n"maxSelection": 20\r\n}\r\n', { maxSelection: 20 }],
    ['a trailing comma', 200, '{"maxSelection": 20,}', undefined],
    ['a stand-in page', 200, '<!doctype html>', undefined],
    ['an error', 404, '{"error": {}}', undefined],
  ])('copes with %s', async (_, status, body, content) => {
    const site = await mockServer((response) => response.writeHead(status).end(body));
    expect(await fetchSiteJson(`${site.url}/config.json`)).toEqual(content);
  });
});
