import { describe, expect, it } from 'vitest';
import { vocabulary } from './bundled-vocabulary.ts';
import { Lexicon } from './lexicon.ts';
import { Suggester } from './suggester.ts';

const usage = new Map(
  Object.entries({
    'black pepper': 99,
    'chicken stock': 60,
    milk: 50,
    'chicken breast': 40,
    'canned tomato': 35,
    tomato: 30,
    basil: 20,
  }),
);
const suggester = new Suggester(new Lexicon(vocabulary, usage.keys()), usage);

describe('suggestions for a term with qualifiers', () => {
  it.each([
    ['2% milk', 'milk'],
    ['beans, black', 'black bean'],
    ['2% mi', 'milk'],
    ['fresh bas', 'basil'],
    ['canned chickp', 'chickpea'],
    ['boneless skinless chi', 'chicken breast'],
    ['a tin of tom', 'canned tomato'],
    ['frozen broccoli flo', 'broccoli'],
  ])('start %s with %s', (text, name) => {
    expect(suggester.suggest(text)[0]).toMatchObject({ name, nearMiss: false });
  });

  it('mark a spelling correction as one', () => {
    expect(suggester.suggest('fresh spinnach')[0]).toMatchObject({ name: 'spinach', nearMiss: true });
  });

  it.each(['no nuts', 'sugar-free jam', 'vegan lobster'])('offer nothing certain for %s', (text) => {
    expect(suggester.suggest(text).filter(({ nearMiss }) => !nearMiss)).toEqual([]);
  });

  it.each([
    ['frisches Basilikum', 'basil', 'Basilikum'],
    ['frisches Basi', 'basil', 'Basilikum'],
    ['2 große Eier', 'egg', 'Eier'],
    ['tomates fraîches', 'tomato', 'tomates'],
    ['cebolla picada', 'onion', 'cebolla'],
  ])('read %s in the cook’s language', (text, name, local) => {
    expect(suggester.suggest(text, new Map([[name, [local]]]))[0]).toMatchObject({ name, nearMiss: false });
  });

  it('do not drop a food that is shaped like a participle', () => {
    const spanish = new Map([
      ['ice cream', ['helado']],
      ['onion', ['cebolla']],
    ]);
    expect(suggester.suggest('helado de cebolla', spanish)).toEqual([]);
  });
});
