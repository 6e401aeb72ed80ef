import { expect, it } from 'vitest';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { readItem } from './read-item.ts';

const german = new Map([['egg', ['Ei', 'Eier']]]);
const parser = new LineParser(vocabulary, new Map([['de', german]]));
const read = (text: string, language = 'en') =>
  readItem(text, german, (line) => parser.parse(line, language));

it.each([
  ['2 Large Eggs', 'egg', { amount: 2 }],
  ['500g flour', 'flour', { amount: 500, unit: 'g' }],
  ['2 cups of milk', 'milk', { amount: 2, unit: 'cup' }],
  ['olive oil', 'olive oil', undefined],
])('reads %s as a food that can merge', (text, name, quantity) => {
  expect(read(text)).toEqual({ name, quantity, line: text });
});

it('reads the cook’s own language', () => {
  expect(read('6 Eier', 'de')).toMatchObject({ name: 'egg', quantity: { amount: 6 } });
});

it.each([
  'Bin bags',
  'toilet roll',
  'kitchen roll',
  'shaving cream',
  'nut-free pesto',
  'cat biscuits',
  'dishwasher salt',
  '2 bottles orange squash',
  'decaf coffee',
  'salt and pepper',
  '2% milk',
  '6 x 330 ml beer',
  'kilo tomatoes',
])('keeps %s as it was typed', (text) => {
  expect(read(text)).toEqual({ name: text });
});
