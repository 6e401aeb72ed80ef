import { describe, expect, it } from 'vitest';
import { toCatalogueEntry } from './catalogue-format.ts';
import labelled from './testing/fixtures/catalogue-v1-labelled.jsonl?raw';
import lasting from './testing/fixtures/catalogue-v1-lasting.jsonl?raw';
import frozen from './testing/fixtures/catalogue-v1.jsonl?raw';
import { importSample, outcomeOf } from './testing/import-sample.ts';

describe('the catalogue format', () => {
  it('still reads version 1, with its ids and its text untouched', () => {
    expect(importSample(frozen).recipes).toEqual([
      {
        id: 'leek-soup',
        title: 'Leek soup',
        lines: ['For the soup:', '2 leeks', '500 ml stock'],
        steps: ['Soften the leeks.', 'Add the stock and simmer.'],
        description: 'Salt &amp; <b>pepper</b> stay as written.',
        minutes: 35,
        servings: 2,
        rating: 4.5,
        url: 'https://example.org/leek-soup',
        image: 'https://example.org/leek-soup.jpg',
        author: 'A. Cook',
        language: 'en',
        nutrition: { energy: 120, fat: 3.5 },
        modelWritten: true,
      },
      { id: 'toast', title: 'Toast', lines: ['1 slice bread'], steps: [] },
    ]);
  });

  it('still reads the course, cuisine and tags of version 1', () => {
    const { recipes } = importSample(labelled);
    expect(recipes).toMatchObject([
      { id: 'cawl', course: 'soup', cuisine: 'Welsh', tags: ['Soups', 'one pot'] },
    ]);
    expect(recipes.map(toCatalogueEntry)).toEqual([JSON.parse(labelled)]);
  });

  it('still reads the former ids, yield and fixed lines of version 1', () => {
    const { recipes } = importSample(lasting);
    expect(recipes).toMatchObject([
      { id: 'loaf', formerIds: ['wevtjtxcjllj'], yield: '1 loaf', fixedLines: ['7 g yeast'] },
    ]);
    expect(recipes.map(toCatalogueEntry)).toEqual([JSON.parse(lasting)]);
  });

  it('writes what it reads', () => {
    const entries = importSample(frozen).recipes.map(toCatalogueEntry);
    expect(entries).toEqual(
      frozen
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line) as unknown),
    );
  });

  it('refuses a newer version', () => {
    expect(outcomeOf({ larder: 2, name: 'Toast' })).toEqual(['newer-version']);
  });

  it('names a field that is not valid', () => {
    const { problems } = importSample({
      larder: 1,
      name: 'Toast',
      ingredients: ['bread'],
      url: 'javascript:1',
    });
    expect(problems).toEqual([{ path: 'sample', code: 'bad-field', values: { field: 'url' } }]);
  });

  it('keeps two different recipes that claim one id', () => {
    const { recipes } = importSample(
      ['Toast', 'Roll'].map((name) => ({ larder: 1, id: 'a', name, ingredients: ['bread'] })),
    );
    expect(new Set(recipes.map(({ id }) => id)).size).toBe(2);
  });
});
