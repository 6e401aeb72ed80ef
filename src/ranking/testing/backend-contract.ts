import { beforeAll, describe, expect, it } from 'vitest';
import { DEFAULT_BEST_NUMBERS, HIGHEST_BEST_NUMBER } from '../../domain/best-numbers.ts';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import type { SearchBackend } from '../../domain/search-backend.ts';
import { SeededRandom } from '../../tools/seeded-random.ts';
import { describeBestExamples } from './best-contract.ts';
import { describeDishes } from './dish-contract.ts';
import { generateQuery, generateWorld, type World } from './generated-world.ts';
import { describeLeavingOut } from './leaving-out-contract.ts';
import { naiveSearch, outline } from './naive-search.ts';
import { smallKitchen } from './small-kitchen.ts';

/** Gives a backend over the world, which knows `GERMAN_NAMES` as the language `de`. */
export type OpenBackend = (world: World) => Promise<SearchBackend>;

function describeExamples(open: OpenBackend) {
  let backend: SearchBackend;
  beforeAll(async () => {
    backend = await open(smallKitchen);
  });
  const search = (fields: Partial<SearchQuery>) => backend.search(searchQuery(fields));
  const ids = async (fields: Partial<SearchQuery>) =>
    (await search(fields)).hits.map(({ recipe }) => recipe.id).join('');
  const example = { include: ['onion', 'tomato', 'tofu'], pantry: ['salt'] };

  it.each([
    ['relevance', 'ACB', 'A has three matches, and C more exact ones than B'],
    ['ingredients', 'CBA', 'they miss 0, 1 and 2'],
    ['duration', 'BAC', 'an unknown time goes last'],
  ] as const)('sorts by %s as %s: %s', async (sort, order, _reason) => {
    expect(await ids({ ...example, sort })).toBe(order);
  });

  it('reports what each recipe uses and misses, counting a repeated ingredient once', async () => {
    const { hits, refinements } = outline(await search(example));
    expect(hits).toEqual([
      { id: 'A', found: [2, 2, 1], missing: 2 },
      { id: 'C', found: [2, 0, 2], missing: 0 },
      { id: 'B', found: [1, 0, 2], missing: 1 },
    ]);
    expect(refinements).toEqual(['match_any']);
  });

  it('resolves case, accents, plurals and synonyms, and collapses repeats', async () => {
    const { terms } = await search({ include: ['Tomatoes', 'JALAPENO', 'bean curd', 'tofu', 'Moon Dust'] });
    expect(terms).toEqual(['tomato', 'jalapeño', 'tofu', 'moon dust']);
  });

  it('reports unknown terms, corrects none, and lists nothing when none is known', async () => {
    const unknown = ['tomatoe', '__proto__', 'constructor'];
    expect(await search({ include: unknown })).toMatchObject({
      total: 0,
      ignored: { unknown, overLimit: [] },
      refinements: ['unknown_ingredient'],
    });
  });

  it('lists everything by rating when no term is given', async () => {
    expect(await ids({})).toBe('EDABCF');
    expect((await search({ equipment: ['wok'] })).refinements).toEqual([
      'empty_query',
      'equipment_search_unavailable',
    ]);
  });

  it('excludes what is made from a term, also as an alternative, and over an inclusion', async () => {
    expect(await ids({ exclude: ['pork'] })).toBe('ABCF');
    expect(await ids({ include: ['tofu'], exclude: ['onion'] })).toBe('');
  });

  it('keeps for a diet only recipes in which everything is known to fit', async () => {
    expect(await ids({ diets: ['vegetarian'] })).toBe('ABC');
  });

  it('lets an optional ingredient match but never be missing, and an alternative do neither', async () => {
    expect(outline(await search({ include: ['jalapeño', 'lard'] })).hits).toEqual([
      { id: 'D', found: [2, 0], missing: 2 },
    ]);
  });

  it('raises the recipes of a weighted term', async () => {
    expect(await ids({ include: ['egg', 'tomato'], weights: [{ term: 'tomatoes', weight: 3 }] })).toBe('AED');
  });

  it('counts source sites before filtering by them', async () => {
    const { total, domains } = await search({ ...example, domains: ['two.example'] });
    expect(total).toBe(1);
    expect(domains.map(({ key }) => key)).toEqual(['one.example', 'two.example']);
  });

  it('shows a recipe with its text untouched, and null for an unknown id', async () => {
    expect(await backend.view('E')).toMatchObject({
      title: '<b>Eggs</b> & "more"',
      steps: ['Cook.'],
      rating: 4.5,
    });
    expect(await backend.view('D')).toMatchObject({ servings: 2, nutrition: { energy: 300 }, diets: [] });
    expect(await backend.view('__proto__')).toBeNull();
  });

  it("opens a recipe by a former id, unless that is another's own, with its yield and its fixed lines", async () => {
    const [first, second, ...rest] = smallKitchen.recipes;
    const loaf = { formerIds: ['old', second!.id], yield: '1 loaf', fixedLines: [first!.lines[0]!.text] };
    const renamed = await open({ ...smallKitchen, recipes: [{ ...first!, ...loaf }, second!, ...rest] });
    expect(await renamed.view('old')).toMatchObject({ id: first!.id, ...loaf });
    expect(await renamed.view(second!.id)).toMatchObject({ id: second!.id });
    expect(await renamed.view('older')).toBeNull();
  });

  it.each([
    ['egg', 'en', ['egg', 'eggplant']],
    ['oni', 'en', ['onion', 'red onion']],
    ['tomatoe', 'en', ['tomato']],
    ['moon', 'en', ['moon dust']],
    ['Zwie', 'de', ['onion']],
  ])('suggests for %s in %s', async (text, language, names) => {
    expect((await backend.suggest(text, language)).map(({ name }) => name)).toEqual(names);
  });

  it('states its limit and the size of its catalogue', async () => {
    expect(await backend.capabilities()).toMatchObject({ maxIngredients: 1000, catalogue: { recipes: 6 } });
  });
}

function describeGenerated(open: OpenBackend, seed: number) {
  const world = generateWorld(seed);
  const names = world.vocabulary.ingredients.map(({ name }) => name);
  let backend: SearchBackend;
  beforeAll(async () => {
    backend = await open(world);
  });
  const total = async (query: SearchQuery) => (await backend.search(query)).total;

  it.each([0, 1, 2, 3, 9, 38, 39, 50, 200, 1000])(
    'agrees with the naive search at %i terms',
    async (termCount) => {
      const random = new SeededRandom(seed + termCount);
      for (let round = 0; round < (termCount > 50 ? 3 : 12); round++) {
        const query = generateQuery(random, world, termCount);
        expect(outline(await backend.search(query))).toEqual(naiveSearch(world, query));
      }
    },
  );

  it('agrees with the naive search on the best order when the host sets every number', async () => {
    const random = new SeededRandom(seed);
    const numbers = Object.keys(DEFAULT_BEST_NUMBERS).map((name) => [
      name,
      random.below(HIGHEST_BEST_NUMBER + 1),
    ]);
    const hostedWorld = { ...world, best: Object.fromEntries(numbers) };
    const hosted = await open(hostedWorld);
    for (const termCount of [0, 0, 0, 1, 2, 3, 4, 6, 9, 20, 50, 1000]) {
      const query = { ...generateQuery(random, world, termCount), sort: 'best' as const, matchAny: true };
      expect(outline(await hosted.search(query))).toEqual(naiveSearch(hostedWorld, query));
    }
  });

  it('answers past 1,000 terms, and names what it left out', async () => {
    const result = await backend.search(searchQuery({ include: names.slice(0, 1002) }));
    expect(result.terms).toHaveLength(1000);
    expect(result.ignored.overLimit).toEqual(names.slice(1000, 1002));
    expect(result.refinements).toContain('ingredient_limit');
    expect(result.hits).toHaveLength(10);
  });

  it('promises for each purchase exactly the recipes that buying it completes', async () => {
    const random = new SeededRandom(seed);
    let checked = 0;
    for (let round = 0; round < 8; round++) {
      const query = { ...generateQuery(random, world, 8), pantry: names.slice(0, 30) };
      const cookable = (...bought: string[]) =>
        total({
          ...query,
          include: [],
          maxMissing: 0,
          missing: null,
          pantry: [...query.pantry, ...query.include, ...bought],
        });
      for (const { key, count } of await backend.purchases(query)) {
        expect((await cookable(key)) - (await cookable())).toBe(count);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(8);
  });

  it('counts for each companion the listed recipes in which it would be found', async () => {
    const random = new SeededRandom(seed);
    let checked = 0;
    for (const termCount of [0, 1, 1, 2, 2, 3, 6, 6, 20, 50]) {
      const query = generateQuery(random, world, termCount);
      const { hits } = naiveSearch(world, { ...query, missing: null, offset: 0, limit: Infinity });
      const listed = world.recipes.filter(({ id }) => hits.some((hit) => hit.id === id));
      for (const { key, count } of await backend.companions(query)) {
        const served = world.vocabulary.having.servesFor(key);
        const using = listed.filter(({ lines }) =>
          lines.some((line) => line.ingredients.some((name) => served.includes(name))),
        );
        expect(count, key).toBe(using.length);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(20);
  });

  it('explores by questions that split what remains, with results from the third choice', async () => {
    const query = searchQuery();
    for (const answer of ['include', 'exclude', 'include'] as const) {
      const { total: remaining, products, hits } = await backend.explore(query);
      expect(hits).toEqual([]);
      const distances = products.map(({ count }) => Math.abs(remaining - 2 * count));
      expect(distances).toEqual(distances.toSorted((a, b) => a - b));
      const { key, count } = products[answer === 'exclude' ? products.length - 1 : 0]!;
      expect((await backend.explore({ ...query, include: [...query.include, key] })).total).toBe(count);
      query[answer].push(key);
    }
    expect((await backend.explore(query)).hits.length).toBeGreaterThan(0);
  });
}

/** What every `SearchBackend` must do. */
export function describeBackendContract(name: string, open: OpenBackend, seeds = [1]) {
  describe(`${name}: by example`, () => describeExamples(open));
  describe(`${name}: the best order`, () => describeBestExamples(open));
  describe(`${name}: what is left out`, () => describeLeavingOut(open));
  describe(`${name}: dishes and courses`, () => describeDishes(open));
  describe.each(seeds)(`${name}: on generated catalogue %i`, (seed) => describeGenerated(open, seed));
}
