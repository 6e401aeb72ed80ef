import { expect, it } from 'vitest';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { readList } from '../../recipe-ui/picker/read-list.ts';
import { amountsInText } from './pasted-amounts.ts';

const parser = new LineParser(vocabulary);
const readLine = (line: string) => parser.parse(line, 'en');
const amountsOf = (text: string, names = readList(text, readLine).names) =>
  Object.fromEntries(amountsInText(text, names, readLine));
const TWO_KILOS = [{ amount: 2, unit: 'kg' }];

it.each([
  ['2000 g semolina', { semolina: TWO_KILOS }],
  ['semolina (2 kg)', { semolina: TWO_KILOS }],
  ['semolina, 2 kg', { semolina: TWO_KILOS }],
  ['2 kg sugar, brown', { 'brown sugar': TWO_KILOS }],
  ['rice, 2 kg, salt, 6 eggs', { rice: TWO_KILOS, egg: [{ amount: 6 }] }],
  ['- 1 kg rice\n- 1 kg rice\n- salt', { rice: TWO_KILOS }],
  ['2 kg rice and 3 eggs', { rice: TWO_KILOS, egg: [{ amount: 3 }] }],
  ['1. rice\n2. 00 flour\n3. 2% milk', {}],
])('keeps the amounts of %j', (text, amounts) => {
  expect(amountsOf(text)).toEqual(amounts);
});

it('gives the amount of a half-typed name to the suggestion that was chosen', () => {
  expect(amountsOf('2 kg semo', ['semolina'])).toEqual({ semolina: TWO_KILOS });
});
