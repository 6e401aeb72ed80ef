import { describe, expect, it } from 'vitest';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { holdingsOf } from '../../recipe-ui/holdings-of.ts';
import { shoppingEdits } from '../../recipe-ui/shopping-edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import { mergeItems } from './merge-items.ts';

const parser = new LineParser(vocabulary, new Map());

/** What a recipe for four puts on the list. */
function needs(lines: string[], { origin = 'meal', servings = 4, pantry = [] as string[] } = {}) {
  const recipe: ParsedRecipe = {
    id: 'r',
    title: 'Supper',
    steps: [],
    servings: 4,
    lines: lines.map((line) => parser.parse(line, 'en')),
  };
  const edits = shoppingEdits(
    holdingsOf([recipe], [], { pantry, diets: [], exclude: [] }).mark(recipe),
    servings,
    origin,
  );
  return edits.map(({ to }) => to(undefined) as RecordOf<'shopping'>);
}
const amountsOf = (records: RecordOf<'shopping'>[]) =>
  mergeItems(records).map(({ name, amounts }) => [name, ...amounts]);

describe('the shopping list', () => {
  it.each([
    ['2 Large Eggs', '2 eggs', ['egg', { amount: 4 }]],
    ['500 g flour', '1 kg flour', ['flour', { amount: 1.5, unit: 'kg' }]],
    ['0.1 l milk', '0.2 l milk', ['milk', { amount: 300, unit: 'ml' }]],
    ['1 tbsp sugar', '3 tsp sugar', ['sugar', { amount: 2, unit: 'tbsp' }]],
    ['2-3 carrots', '1 carrot', ['carrot', { amount: 3, upTo: 4 }]],
    ['1 aubergine', '2 eggplants', [vocabulary.find('eggplant')!.name, { amount: 3 }]],
    ['200 g flour', '1 cup flour', ['flour', { amount: 200, unit: 'g' }, { amount: 1, unit: 'cup' }]],
    ['2 onions', '100 g onion', ['onion', { amount: 2 }, { amount: 100, unit: 'g' }]],
    ['parsley', 'parsley, chopped', ['parsley']],
  ])('makes one line of %s and %s', (first, second, line) => {
    expect(amountsOf([...needs([first]), ...needs([second], { origin: 'other' })])).toEqual([line]);
  });

  it('scales each meal to its own servings', () => {
    const lines = ['2-3 eggs', '400 g rice'];
    expect(
      amountsOf([...needs(lines, { servings: 2 }), ...needs(lines, { servings: 10, origin: 'other' })]),
    ).toEqual([
      ['egg', { amount: 6, upTo: 9 }],
      ['rice', { amount: 1.2, unit: 'kg' }],
    ]);
  });

  it('leaves out headings, what is optional, and what the pantry covers also by kind', () => {
    const lines = ['For the sauce:', '1 tsp salt', '1 red onion', '2 leeks', 'parsley (optional)'];
    expect(amountsOf(needs(lines, { pantry: ['salt', 'onion'] }))).toEqual([['leek', { amount: 2 }]]);
  });

  it('gives a meal the same records each time, and one for each of its lines', () => {
    const ids = (servings: number) => needs(['1 egg', '2 eggs'], { servings }).map(({ id }) => id);
    expect(new Set([...ids(4), ...ids(8)]).size).toBe(2);
  });

  it('keeps what is ticked apart, and takes any name in any case', () => {
    const item = (id: string, name: string, done = false) => ({ id, name, done });
    const records = [
      item('1', 'Bin bags'),
      item('2', 'bin bags', true),
      item('3', 'BIN BAGS'),
      item('4', '__proto__'),
    ];
    expect(mergeItems(records)).toEqual([
      { name: 'Bin bags', done: false, amounts: [], records: [records[0], records[2]] },
      { name: 'bin bags', done: true, amounts: [], records: [records[1]] },
      { name: '__proto__', done: false, amounts: [], records: [records[3]] },
    ]);
  });
});
