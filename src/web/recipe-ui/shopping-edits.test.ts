import { expect, it } from 'vitest';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../ingredients/line-parser.ts';
import { holdingsOf } from './holdings-of.ts';
import { shoppingEdits } from './shopping-edits.ts';

it.each([
  ['2 egg yolks + 1 whole egg', { 'egg yolk': { amount: 4 }, egg: { amount: 2 } }],
  [
    '1 cup flour plus 2 tbsp sugar',
    { flour: { amount: 2, unit: 'cup' }, sugar: { amount: 4, unit: 'tbsp' } },
  ],
  [
    '1 tsp each cumin and paprika',
    { cumin: { amount: 2, unit: 'tsp' }, paprika: { amount: 2, unit: 'tsp' } },
  ],
])('buys each food of "%s" in its own amount', (line, bought) => {
  const recipe = new LineParser(vocabulary).parseRecipe({
    id: 'r',
    title: 'Supper',
    steps: [],
    lines: [line],
  });
  const marked = holdingsOf([recipe], [], { pantry: [], diets: [], exclude: [] }).mark(recipe);
  const records = shoppingEdits(marked, 2, 'test').map(
    (edit) => edit.to(undefined) as { name: string; quantity: unknown },
  );
  expect(Object.fromEntries(records.map(({ name, quantity }) => [name, quantity]))).toEqual(bought);
});

it('buys a fixed amount once, however many servings are made', () => {
  const lines = ['500 g flour', '7 g yeast'];
  const recipe = new LineParser(vocabulary).parseRecipe({
    id: 'r',
    title: 'Loaf',
    steps: [],
    lines,
    fixedLines: ['7 g yeast'],
  });
  const marked = holdingsOf([recipe], [], { pantry: [], diets: [], exclude: [] }).mark(recipe);
  expect(shoppingEdits(marked, 3, 'test').map((edit) => edit.to(undefined))).toMatchObject([
    { quantity: { amount: 1500 }, recipe: { factor: 3 } },
    { quantity: { amount: 7 }, recipe: { factor: 1 } },
  ]);
});
