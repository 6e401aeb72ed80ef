import { beforeAll, expect, it } from 'vitest';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import type { SearchBackend } from '../../domain/search-backend.ts';
import type { OpenBackend } from './backend-contract.ts';
import { supperKitchen } from './supper-kitchen.ts';

/** The part of the contract that says why each recipe sits where it does in the `best` order. */
export function describeBestExamples(open: OpenBackend) {
  let backend: SearchBackend;
  beforeAll(async () => {
    backend = await open(supperKitchen);
  });
  const search = (fields: Partial<SearchQuery>, on = backend) =>
    on.search(searchQuery({ sort: 'best', ...fields }));
  const titles = async (fields: Partial<SearchQuery>, on = backend) =>
    (await search(fields, on)).hits.map(({ recipe }) => recipe.title);
  const swaps = async (fields: Partial<SearchQuery>) =>
    (await search(fields)).hits
      .flatMap(({ recipe }) => recipe.lines.flatMap((line) => line.products))
      .flatMap(({ name, swap, availability }) => (swap ? `${swap} for ${availability} ${name}` : []));
  const include = ['chicken', 'rice'];

  it('minds three seasonings less than a vegetable, that less than a fish, and what the title names most', async () => {
    expect(await titles({ include })).toEqual([
      'Pilaf',
      'Casserole',
      'Creamy bake',
      'Paella',
      'Paprika chicken',
    ]);
  });

  it('raises the recipe whose title names a term, once nothing is missing from it', async () => {
    const pantry = ['paprika', 'broccoli'];
    expect((await titles({ include, pantry })).slice(0, 2)).toEqual(['Paprika chicken', 'Casserole']);
  });

  it('puts a dish of two terms that needs a purchase before one that is ready but uses one', async () => {
    const listed = await titles({
      include: ['bacon', 'onion', 'broccoli'],
      pantry: ['honey'],
      matchAny: true,
    });
    expect(listed.slice(0, 2)).toEqual(['Carbonara', 'Glazed bacon']);
  });

  it('counts a swap as missing and as no match, but lets it cost little', async () => {
    const fields = { include, pantry: ['yogurt'] };
    expect((await search(fields)).hits[0]).toMatchObject({ recipe: { title: 'Creamy bake' }, missing: 1 });
    expect(await swaps(fields)).toEqual(['yogurt for needed sour cream']);
    expect((await search({ include: ['yogurt'] })).total).toBe(0);
  });

  it.each<Partial<SearchQuery>>([{ diets: ['vegetarian'] }, { exclude: ['meat'] }])(
    'offers no swap that breaks %j',
    async (restriction) => {
      const fields = { include: ['onion'], pantry: ['chicken stock'] };
      expect(await swaps(fields)).toEqual(['chicken stock for needed vegetable stock']);
      expect(await titles({ ...fields, ...restriction })).toEqual(['Onion soup']);
      expect(await swaps({ ...fields, ...restriction })).toEqual([]);
    },
  );

  it('leads with the meal that the pantry nearly makes when nothing is picked, and not with brine', async () => {
    const listed = await titles({ pantry: ['salt', 'pasta', 'onion'] });
    expect(listed[0]).toBe('Carbonara');
    expect(listed.indexOf('Casserole')).toBeLessThan(listed.indexOf('Brine'));
  });

  it('leads with meals of everyday foods when the pantry holds no food', async () => {
    expect((await titles({ pantry: ['salt'] })).slice(0, 3)).toEqual([
      'Carbonara',
      'Casserole',
      'Creamy bake',
    ]);
  });

  it('raises what uses a food that will spoil, counts that food as had, and says which it is', async () => {
    const { hits } = await search({ include, pantry: ['broccoli'], useSoon: ['Sour Cream'] });
    expect(hits[0]).toMatchObject({ recipe: { title: 'Creamy bake' }, missing: 0, usesSoon: ['sour cream'] });
    expect(hits.slice(1).filter(({ usesSoon }) => usesSoon)).toEqual([]);
    expect((await titles({ include, pantry: ['broccoli', 'sour cream'] }))[0]).toBe('Casserole');
  });

  it('lists no other recipes for a food that will spoil, and leaves the other orders alone', async () => {
    const sort = 'relevance';
    expect(await titles({ include, sort, useSoon: ['honey', 'salmon'] })).toEqual(
      await titles({ include, sort, pantry: ['honey', 'salmon'] }),
    );
  });

  it('offers what goes with the terms: foods before seasonings, and nothing had or left out', async () => {
    const companions = async (fields: Partial<SearchQuery>) =>
      (await backend.companions(searchQuery(fields))).map(({ key, count }) => `${key} ${count}`);
    expect(await companions({ include: ['chicken'], pantry: ['olive oil'], exclude: ['salmon'] })).toEqual([
      'rice 4',
      'broccoli 1',
      'sour cream 1',
      'paprika 2',
      'vegetable stock 1',
    ]);
    expect(await companions({ include: ['bacon'], missing: 0 })).toEqual([
      'onion 1',
      'pasta 1',
      'honey 1',
      'olive oil 1',
    ]);
    expect(await companions({ include: ['moon dust'] })).toEqual([]);
  });

  it('takes the numbers that the host sets', async () => {
    const hosted = await open({ ...supperKitchen, best: { missingSeasoning: 4, missingInTitle: 0 } });
    expect(await titles({ include }, hosted)).toEqual([
      'Paprika chicken',
      'Casserole',
      'Creamy bake',
      'Paella',
      'Pilaf',
    ]);
  });

  it('finds a group once in a recipe, and leaves out its members', async () => {
    const { total, hits } = await search({ include: ['meat'] });
    expect(total).toBe(7);
    expect(hits.map(({ found }) => found)).toEqual(Array(7).fill([1]));
    expect((await search({ exclude: ['meat'] })).total).toBe(3);
  });

  it('counts by what is missing, and gives just so many for each count', async () => {
    expect((await search({ include, pantry: ['broccoli'], countsMissing: true })).byMissing).toEqual([
      1, 3, 0, 1,
    ]);
    expect(await titles({ include, pantry: ['broccoli'], missing: 0 })).toEqual(['Casserole']);
    expect(await search({ include, pantry: ['broccoli'], missing: 2, countsMissing: true })).toMatchObject({
      total: 0,
      byMissing: [1, 3, 0, 1],
    });
  });

  it.each<[Partial<SearchQuery>, object]>([
    [
      { include: ['honey'], diets: ['vegan'] },
      { term: 'honey', cause: 'diet', diet: 'vegan' },
    ],
    [
      { include: ['salmon'], diets: ['gluten-free'] },
      { term: 'salmon', cause: 'doubt', diet: 'gluten-free' },
    ],
    [
      { include: ['bacon'], exclude: ['onion', 'pork'] },
      { term: 'bacon', cause: 'exclusion', excluded: 'pork' },
    ],
    [{ include: ['saffron'] }, { term: 'saffron', cause: 'unused' }],
  ])('says why %j lists nothing', async (fields, obstacle) => {
    expect(await search(fields)).toMatchObject({ total: 0, obstacles: [obstacle] });
  });

  it('sees no obstacle in a general name that has a kind that fits', async () => {
    expect(await search({ include: ['stock'], diets: ['vegan'] })).toMatchObject({ total: 1, obstacles: [] });
  });

  it('does not explore by a near twin of an answer or of another question', async () => {
    const questions = async (fields: Partial<SearchQuery>) =>
      (await backend.explore(searchQuery(fields))).products.map(({ key }) => key);
    expect((await questions({})).filter((name) => /oil|chicken/.test(name))).toEqual([
      'chicken',
      'olive oil',
    ]);
    expect(await questions({ exclude: ['olive oil'] })).not.toContain('vegetable oil');
  });
}
