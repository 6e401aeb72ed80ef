import { describe, expect, it } from 'vitest';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { openWithoutCourses } from '../testing/open-in-memory.ts';
import { frozenPack, openPacked } from '../testing/open-packed.ts';
import { supperKitchen } from '../testing/supper-kitchen.ts';

// Devices keep packs like this one, so it is never written anew. It holds the supper kitchen's ten recipes.
const pack = frozenPack('format-2');

describe('the frozen pack of format 2', async () => {
  const backend = await openPacked(pack, supperKitchen);

  it('keeps what each title names', async () => {
    const { hits } = await backend.search(searchQuery({ include: ['chicken', 'rice'], sort: 'best' }));
    expect(pack.manifest.format).toBe(2);
    expect(hits.map(({ recipe }) => recipe.id).join(' ')).toBe(
      'pilaf casserole creamy-bake paella paprika-chicken',
    );
  });

  it('finds a dish by the titles in its text', async () => {
    expect((await backend.search(searchQuery({ dish: 'carbonarra' }))).hits).toMatchObject([
      { recipe: { id: 'carbonara' } },
    ]);
  });

  it('says that it has no courses, and lists what it would without one', async () => {
    const result = await backend.search(
      searchQuery({ include: ['rice'], course: 'soup', countsCourses: true }),
    );
    expect(result).toMatchObject({ total: 6, refinements: ['course_unavailable'] });
    expect(result.byCourse).toBeUndefined();
    expect((await backend.capabilities()).features).not.toContain('course');
  });

  it('keeps every recipe whole', async () => {
    const everything = searchQuery({ sort: 'best', pantry: ['onion', 'rice'] });
    expect(await backend.search(everything)).toEqual(
      await (await openWithoutCourses(supperKitchen)).search(everything),
    );
  });
});

describe('the frozen pack of format 2 that marks guesses', async () => {
  const backend = await openPacked(frozenPack('format-2-guesses'), { vocabulary, recipes: [] });
  const ids = async (fields: Partial<SearchQuery>) =>
    (await backend.search(searchQuery(fields))).hits.map(({ recipe }) => recipe.id);

  it('tells the chicken stock that a stock may be from the one that a line names', async () => {
    expect(await ids({ exclude: ['chicken'] })).toEqual([]);
    expect(await ids({ diets: ['vegetarian'] })).toEqual([]);
    expect(await ids({ diets: ['vegetarian'], checksBrands: true })).toEqual(['soup']);
  });
});
