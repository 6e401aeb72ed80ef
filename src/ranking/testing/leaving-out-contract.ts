import { beforeAll, expect, it } from 'vitest';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import type { SearchBackend } from '../../domain/search-backend.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../ingredients/line-parser.ts';
import type { OpenBackend } from './backend-contract.ts';

const LINES = {
  salad: ['1 lettuce', '2 tbsp olive oil'],
  risotto: ['300 g rice', '1 l stock', '50 g parmesan'],
  pilaf: ['300 g rice', '1 l stock', '1 cup water or chicken stock'],
  pie: ['1 pie crust', '4 apples'],
  chips: ['4 potatoes', '2 tbsp oil'],
  mystery: ['4 potatoes', '1 tsp quibblewort'],
  slaw: ['For the peanut topping:', '1 cabbage'],
  snack: ['1 cup raisins or dry-roasted, unsalted peanuts'],
};

/** With the real vocabulary and parser, since what is stored of a line is what an engine must get right. */
export function describeLeavingOut(open: OpenBackend) {
  let backend: SearchBackend;
  beforeAll(async () => {
    const parser = new LineParser(vocabulary);
    const recipes = Object.entries(LINES).map(([id, lines]) =>
      parser.parseRecipe({ id, title: id, steps: [], lines }),
    );
    backend = await open({ vocabulary, recipes });
  });
  const cautions = async (fields: Partial<SearchQuery>) => {
    const { hits } = await backend.search(searchQuery(fields));
    return Object.fromEntries(hits.map((hit) => [hit.recipe.id, hit.cautions]));
  };

  it('has no caution while nothing is left out', async () => {
    const all = await cautions({});
    expect(Object.keys(all)).toHaveLength(8);
    expect(Object.values(all).flat()).toEqual([]);
  });

  it('removes a food wherever it is named, and names the lines that could not be checked', async () => {
    expect(await cautions({ exclude: ['peanuts'] })).toEqual({
      salad: [],
      risotto: [],
      pilaf: [],
      pie: [],
      chips: [{ cause: 'hides', line: '2 tbsp oil', excluded: 'peanut' }],
      mystery: [{ cause: 'unread', line: '1 tsp quibblewort' }],
    });
  });

  it('removes what a vague food may be, whether or not brands are checked', async () => {
    for (const checksBrands of [false, true]) {
      const kept = Object.keys(await cautions({ exclude: ['pork'], checksBrands }));
      expect(kept.sort()).toEqual(['chips', 'mystery', 'salad', 'slaw', 'snack']);
    }
  });

  it('keeps a diet strict, and on request adds what depends on a brand, with what to check', async () => {
    const strict = { salad: [], chips: [], slaw: [], snack: [] };
    expect(await cautions({ diets: ['vegetarian'] })).toEqual(strict);
    const check = (line: string, food: string) => ({ cause: 'brand', diet: 'vegetarian', line, food });
    expect(await cautions({ diets: ['vegetarian'], checksBrands: true })).toEqual({
      ...strict,
      risotto: [check('1 l stock', 'stock'), check('50 g parmesan', 'parmesan')],
      pie: [check('1 pie crust', 'shortcrust pastry')],
    });
  });

  it('labels no recipe with a diet that depends on a brand', async () => {
    const query = searchQuery({ include: ['parmesan'], diets: ['vegetarian'], checksBrands: true });
    const { hits, obstacles } = await backend.search(query);
    expect(hits.map(({ recipe }) => recipe.diets)).toEqual([[]]);
    expect(obstacles).toEqual([]);
  });

  it('shows a recipe with what its headings name and what its vague foods may be', async () => {
    expect((await backend.view('slaw'))!.lines[0]!.alternatives).toEqual(['peanut']);
    expect((await backend.view('pie'))!.lines[0]).toMatchObject({
      alternatives: ['lard'],
      guesses: ['lard'],
    });
  });
}
