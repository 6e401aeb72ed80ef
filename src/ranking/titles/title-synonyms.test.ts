import { expect, it } from 'vitest';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { titleSynonyms } from './title-synonyms.ts';

const synonyms = (name: string) => titleSynonyms(name.split(' '), vocabulary).map((words) => words.join(' '));

it.each([
  ['aubergine', 'eggplant'],
  ['courgettes', 'zucchini'],
  ['spring onion', 'scallion'],
  ['green onion', 'spring onion'],
  ['chicken broth', 'chicken stock'],
  ['lasagna', 'lasagne'],
  ['dal', 'dhal'],
])('a title may call %s %s', (name, synonym) => {
  expect(synonyms(name)).toContain(synonym);
});

it.each([
  ['potato chips', 'crisps'],
  ['hamburger', 'ground beef'],
  ['dal', 'lentil'],
  ['mango salsa', 'peach salsa'],
  ['lobster bisque', 'shrimp bisque'],
])('a search for %s does not find %s, though the vocabulary has them as one', (name, other) => {
  expect(vocabulary.find(name)).toBe(vocabulary.find(other));
  expect(synonyms(name)).not.toContain(other);
});
