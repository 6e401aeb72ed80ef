import { describe, expect, it } from 'vitest';
import british from '../../../../locales/en_GB/ingredients.json';
import { readLocalNames } from '../../../domain/local-names.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { readList } from './read-list.ts';

// As `readLine` builds it for `en_GB`.
const parser = new LineParser(vocabulary, new Map([['en', readLocalNames(british)]]));

describe("a British cook's list", () => {
  it.each([
    ['aubergines, rocket, prawns, double cream', ['eggplant', 'arugula', 'shrimp', 'heavy cream']],
    ['chips, crisps, biscuits, jelly', ['french fries', 'potato chip', 'cookie', 'flavoured gelatin']],
    ['500g mince\n1 large marrow\n2 tbsp tomato purée', ['ground beef', 'vegetable marrow', 'tomato paste']],
    ['1 marrow, peeled', ['vegetable marrow']],
    ['1 tsp coriander\n1 bunch coriander', ['ground coriander', 'cilantro']],
    ['lemonade; cloudy lemonade; orangeade', ['lemon-lime soda', 'lemonade', 'orange soda']],
    ['redcurrant jelly, bone marrow, chocolate chips', ['redcurrant jelly', 'bone marrow', 'chocolate chip']],
    ['salt and pepper, 2 red peppers', ['salt', 'black pepper', 'red bell pepper']],
    ['eggs courgettes plain flour', ['egg', 'zucchini', 'flour']],
    ['eggplant, cilantro, heavy cream, scallions', ['eggplant', 'cilantro', 'heavy cream', 'spring onion']],
  ])('reads %j', (text, names) => {
    expect(readList(text, (line) => parser.parse(line, 'en'))).toEqual({ names, unknown: [] });
  });
});
