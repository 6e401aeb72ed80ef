import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { toCatalogueEntry } from './catalogue-format.ts';
import { ImportBatch } from './import-batch.ts';
import { bytesOf, importSample, outcomeOf } from './testing/import-sample.ts';

const toast = { name: 'Toast', ingredients: ['1 slice bread'], url: 'https://example.org/book' };

describe('ImportBatch', () => {
  it('gives a recipe the ids that it has always had', () => {
    expect(importSample(toast).recipes[0]).toMatchObject({ id: '34mb2lsiboid', formerIds: ['wevtjtxcjllj'] });
  });

  it('makes no duplicates, whatever the file or format', () => {
    const batch = new ImportBatch();
    batch.add({ path: 'toast', bytes: bytesOf(toast) });
    batch.add({ path: 'again.json', bytes: bytesOf(toast) });
    batch.add({
      path: 'table.csv',
      bytes: bytesOf(`name,ingredients,url\nToast,1 slice bread,${toast.url}`),
    });
    expect([batch.recipes().length, batch.duplicates]).toEqual([1, 2]);
  });

  it('keeps two recipes with one title and one address', () => {
    expect(outcomeOf([toast, { ...toast, ingredients: ['1 bagel'] }])).toEqual(['Toast', 'Toast']);
  });

  it('reports progress', () => {
    const counts: number[] = [];
    const many = Array.from({ length: 1200 }, (_, at) => ({ ...toast, name: `Toast ${at}` }));
    new ImportBatch({ onProgress: (count) => counts.push(count) }).add({ path: 'a', bytes: bytesOf(many) });
    expect(counts).toEqual([500, 1000]);
  });

  it.each([
    ['an empty file', ' \n', 'empty'],
    ['other bytes', Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 13, 1, 2, 3), 'unknown-format'],
    ['a note', 'Things to do\ncall the plumber\nwater the plants\n', 'unknown-format'],
  ])('finds no recipe in %s', (_, content, code) => {
    expect(outcomeOf(content)).toEqual([code]);
  });
});

describe('any input', () => {
  const samples = [
    JSON.stringify(
      [toast, { '@type': 'Recipe', name: 'Tea', recipeIngredient: ['tea'], totalTime: 'PT5M' }],
      null,
      1,
    ),
    'title,ingredients,time\nToast,"[\'bread\', \'butter\']",5\nTea,"tea\nmilk",1:05\n',
    '---\ntitle: Toast\ntime: 5\n---\n## Ingredients\n- 1 *slice* bread\n## Method\n1. Toast it.\n',
    '>> servings: 2\nToast @bread{1%slice} in a #pan{} for ~{2%min}. -- or less\n',
    '<html><p itemscope itemtype="http://schema.org/Recipe"><b itemprop=name>Toast</b><i itemprop=ingredients>bread',
    `<html><script type="application/ld+json">${JSON.stringify({ '@type': 'Recipe', ...toast })}</script>`,
    'Toast\nServes 2\n2 slices bread\n10 g butter\n\nToast the bread and butter it.\n',
  ].map(bytesOf);
  const mtime = new Date(2020, 0);
  const packed = [gzipSync(samples[0]!, { mtime }), zipSync({ 'a.md': samples[2]! }, { mtime })];
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(6), put: fc.uint8Array({ maxLength: 4 }) });
  const damaged = fc
    .tuple(fc.constantFrom(...samples, ...packed), fc.array(edit, { maxLength: 4 }))
    .map(([sample, edits]) => {
      const bytes = [...sample];
      for (const { at, cut, put } of edits) bytes.splice(at % sample.length, cut, ...put);
      return Uint8Array.from(bytes);
    });
  const keys = [
    '@type',
    '__proto__',
    'steps',
    'totalTime',
    'yield',
    'rating',
    'url',
    'author',
    'nutrition',
    'lang',
  ];
  const oddRecord = fc
    .dictionary(
      fc.constantFrom(...keys, 'name', 'ingredients', 'recipeIngredient'),
      fc.jsonValue({ maxDepth: 3 }),
    )
    .map((fields) => bytesOf({ ...toast, ...fields }));

  it.each([
    ['random bytes', fc.uint8Array({ maxLength: 300 })],
    ['random text', fc.string({ unit: 'binary', maxLength: 200 }).map(bytesOf)],
    ['random JSON', fc.json().map(bytesOf)],
    ['a damaged file', damaged],
    ['a recipe with odd values', oddRecord],
  ])('gives a problem, or recipes that survive a catalogue: %s', (_, files) => {
    fc.assert(
      fc.property(files as fc.Arbitrary<Uint8Array>, (bytes) => {
        const { recipes, problems } = importSample(bytes);
        expect(recipes.length + problems.length).toBeGreaterThan(0);
        expect(importSample(recipes.map(toCatalogueEntry)).recipes).toEqual(recipes);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
