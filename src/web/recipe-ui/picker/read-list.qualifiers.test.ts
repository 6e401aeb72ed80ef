import { expect, it } from 'vitest';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { readList } from './read-list.ts';

const parser = new LineParser(vocabulary);

it.each([
  ['2% milk, canned chickpeas, fresh basil', ['milk', 'chickpea', 'basil']],
  ['beans, black\nchicken breast, boneless', ['black bean', 'chicken breast']],
  ['boneless, skinless chicken thighs', ['chicken thigh']],
  ['flour, almonds', ['flour', 'almond']],
])('readList reads %j with its qualifiers', (text, names) => {
  expect(readList(text, (line) => parser.parse(line))).toEqual({ names, unknown: [] });
});
