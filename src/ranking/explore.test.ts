import { expect, it } from 'vitest';
import { searchQuery } from '../domain/query.ts';
import { vocabulary } from '../ingredients/bundled-vocabulary.ts';
import { openInMemory } from './testing/open-in-memory.ts';

it('asks about the name that recipes use, even where a rare kind of it would split them more evenly', async () => {
  const names = [...Array(9).fill('sugar'), 'demerara sugar', ...Array(10).fill('quibblewort')];
  const recipes = names.map((name, place) => ({
    id: `r${place}`,
    title: 'Dish',
    steps: [],
    lines: [{ text: name, ingredients: [name], alternatives: [], optional: false }],
  }));
  const backend = await openInMemory({ vocabulary, recipes });
  expect((await backend.explore(searchQuery())).products).toEqual([{ key: 'sugar', count: 9 }]);
});
