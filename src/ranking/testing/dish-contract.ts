import { beforeAll, expect, it } from 'vitest';
import { COURSES } from '../../domain/course.ts';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import type { SearchBackend } from '../../domain/search-backend.ts';
import type { OpenBackend } from './backend-contract.ts';
import { dishKitchen } from './dish-kitchen.ts';

/** The part of the contract that docs/dishes.md describes. */
export function describeDishes(open: OpenBackend) {
  let backend: SearchBackend;
  beforeAll(async () => {
    backend = await open(dishKitchen);
  });
  const search = (fields: Partial<SearchQuery>) => backend.search(searchQuery({ limit: 50, ...fields }));
  const titles = async (fields: Partial<SearchQuery>) =>
    (await search(fields)).hits.map(({ recipe }) => recipe.title);

  it.each([
    ['in any case and order', 'CURRY chicken', ['Chicken curry']],
    ['by the beginnings of words', 'spin cur', ['Spinach curry']],
    ['without accents', 'creme brulee', ['Crème brûlée']],
    ['in the plural', 'curries', ['Chicken curry', 'Spinach curry']],
    ['by a synonym', 'aubergine', ['Baked eggplant']],
    ['in another spelling', 'BBQ omelettes', ['Barbecued omelet']],
    ['by the beginning of a synonym', 'auberg', ['Baked eggplant']],
    ['by a synonym of two words', 'spring onion pancake', ['Scallion pancakes']],
    ['by a synonym only where its words stand together', 'scallion', ['Scallion pancakes']],
    ['whatever small words are typed', 'pie with the apple', ['Apple pie']],
    ['written as one word', 'meatloaf', ['Meat loaf']],
    ['written as two', 'corn bread', ['Cornbread']],
    ['by cuisine', 'indian', ['Chicken curry']],
    ['by a tag and a title together', 'weeknight curry', ['Spinach curry']],
    ['after an elided article', 'oignon', ["Soupe à l'oignon"]],
    ['within Japanese, in either kana', 'かれー', ['チキンカレーライス']],
    ['within Chinese', '豆腐', ['麻婆豆腐']],
    ['without the Arabic article', 'عدس', ['شوربة العدس']],
  ])('finds a dish %s', async (_how, dish, found) => {
    expect(await titles({ dish })).toEqual(found);
    expect((await search({ dish })).refinements).toEqual([]);
  });

  it.each([
    ['chiken cury', 'chicken curry', 'Chicken curry'],
    ['peirogi', 'pierogi', 'Pierogi'],
    ['aubergene', 'aubergine', 'Baked eggplant'],
    ['cornbreadd', 'cornbread', 'Cornbread'],
  ])('corrects %s, and says so', async (dish, correctedDish, title) => {
    expect(await search({ dish })).toMatchObject({
      correctedDish,
      refinements: ['dish_corrected'],
      hits: [{ recipe: { title } }],
    });
  });

  it('corrects nothing that matches as typed, even if the filters leave none of it', async () => {
    expect(await titles({ dish: 'curd' })).toEqual(['Lemon curd']);
    expect(await search({ dish: 'curd', course: 'main' })).toMatchObject({ total: 0, refinements: [] });
  });

  it.each([
    ['goat', 'a food is no typo of oat'],
    ['yogurt', 'a lemon curd is no yogurt'],
    ['pirogy', 'two typos are too many'],
    ['腐豆', 'characters keep their order'],
    ['.* <>', 'signs are not words'],
    ['__proto__ constructor', 'no name is special'],
  ])('finds nothing for %s: %s', async (dish) => {
    expect(await search({ dish })).toMatchObject({ total: 0, refinements: ['unknown_dish'] });
  });

  it('ranks the dishes of a name by what the cook has, under every filter', async () => {
    const dish = 'curry';
    expect(await titles({ dish, include: ['spinach', 'rice'] })).toEqual(['Spinach curry', 'Chicken curry']);
    expect(await titles({ dish, include: ['chicken', 'rice'] })).toEqual(['Chicken curry', 'Spinach curry']);
    expect(await titles({ dish, exclude: ['chicken'] })).toEqual(['Spinach curry']);
    expect(await titles({ dish, maxTime: 30 })).toEqual(['Spinach curry']);
    expect(await backend.purchases(searchQuery({ dish, include: ['chicken'] }))).toEqual([
      { key: 'rice', count: 1 },
    ]);
    expect((await backend.explore(searchQuery({ dish }))).total).toBe(2);
  });

  it('puts a whole word before the beginning of one in the best order', async () => {
    expect(await titles({ dish: 'pie', sort: 'best', pantry: ['rice'] })).toEqual(['Apple pie', 'Pierogi']);
  });

  it('sinks what is no dish below a meal that needs more, in the best order alone', async () => {
    const include = ['chicken', 'rice'];
    expect((await titles({ include, sort: 'best' })).at(-1)).toBe('Chicken and rice dog food');
    expect((await titles({ include, sort: 'ingredients' }))[1]).toBe('Chicken and rice dog food');
  });

  it('sinks a sauce, unless the search names one', async () => {
    const fields = { sort: 'best', include: ['rice'] } satisfies Partial<SearchQuery>;
    const sunk = await titles({ ...fields, dish: 'sals' });
    const askedFor = await titles({ ...fields, dish: 'salsa' });
    expect([sunk[0], askedFor[0]]).toEqual(['Salsa bake', 'Rice salsa']);
  });

  it('puts first the course that a name means, and not the biggest meal of that name', async () => {
    expect(await titles({ dish: 'cake', sort: 'best' })).toEqual([
      'Sponge cake',
      'Harvest cake',
      'Savoury cakes',
    ]);
  });

  it('gives a course its own closest matches, and counts what choosing each would give', async () => {
    const fields = { include: ['chicken', 'rice'], countsCourses: true };
    const { byCourse } = await search(fields);
    expect(await titles(fields)).not.toContain('Chicken gravy');
    expect(await titles({ ...fields, course: 'sauce' })).toEqual(['Chicken gravy', 'Rice salsa']);
    for (const [place, course] of COURSES.entries())
      expect(await search({ ...fields, course })).toMatchObject({ total: byCourse![place], byCourse });
  });

  it('shows a recipe with its course, cuisine and tags', async () => {
    expect(await backend.view('dish-00')).toMatchObject({ course: 'main', cuisine: 'Indian' });
    expect(await backend.view('dish-01')).toMatchObject({ tags: ['Weeknight', 'one pot'] });
  });
}
