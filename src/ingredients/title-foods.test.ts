import { expect, it } from 'vitest';
import { vocabulary } from './bundled-vocabulary.ts';
import { LineParser } from './line-parser.ts';
import { TitleFoods } from './title-foods.ts';

const german = new Map([
  ['salmon', ['Lachs']],
  ['tomato', ['Tomate', 'Tomaten']],
  ['cream', ['Sahne']],
]);
const parser = new LineParser(vocabulary, new Map([['de', german]]));

function named(title: string, lines: string, language?: string): string {
  const recipe = parser.parseRecipe({ id: 'a', title, steps: [], lines: lines.split(', '), language });
  return [...new TitleFoods(vocabulary).of(recipe)].sort().join(', ');
}

it.each([
  ['Salmon pie', 'salmon, potatoes', 'salmon'],
  ['AUBERGINES, stuffed', 'eggplant, rice', 'eggplant'],
  ['Chicken pasta', 'chicken thighs, penne, chicken stock', 'chicken thigh, penne'],
  ['Chicken soup', 'chicken stock, noodles', ''],
  ['Peanut butter cookies', 'butter, peanut butter, peanuts', 'peanut butter'],
  ['Sweet potato mash', 'potato, sweet potato', 'sweet potato'],
  ['Stuffed peppers', 'black pepper, green bell peppers', 'green bell pepper'],
  ['Lemon cake', 'lemon zest, lemon juice', 'lemon zest'],
  ['Maple salmon', 'salmon, maple syrup', 'maple syrup, salmon'],
  ['Baked red rice in a sweet sauce', 'baking powder, red wine, soy sauce', ''],
  ['Quibblewort surprise', '2 quibbleworts, egg', 'quibbleworts'],
  ['', 'egg', ''],
])('finds in "%s", of %s: %s', (title, lines, expected) => {
  expect(named(title, lines)).toBe(expected);
});

it('finds the foods of a title in another language, also inside a compound', () => {
  const lines = '200 g frischer Lachs, 4 Tomaten, 100 ml Sahne';
  expect(named('Lachs in Tomatensoße', lines, 'de')).toBe('salmon, tomato');
});
