import { describe, expect, it } from 'vitest';
import { vocabulary } from './bundled-vocabulary.ts';
import type { Ingredient } from './ingredient.ts';
import { Lexicon } from './lexicon.ts';
import { LineParser } from './line-parser.ts';
import { Vocabulary } from './vocabulary.ts';

const lexicon = new Lexicon(vocabulary);
const parser = new LineParser(vocabulary);

function food(name: string): Ingredient {
  return { name, plural: name, otherNames: [], kindOf: [], madeFrom: [], diets: [], aisle: 'other' };
}

describe('a typed term', () => {
  it.each([
    ['2% milk', 'milk'],
    ['canned chickpeas', 'chickpea'],
    ['Cooked Rice', 'rice'],
    ['fresh basil', 'basil'],
    ['boneless skinless chicken breast', 'chicken breast'],
    ['boneless, skinless chicken thighs', 'chicken thigh'],
    ['frozen cooked chicken thighs', 'chicken thigh'],
    ['free-range eggs', 'egg'],
    ['fat-free greek yogurt', 'greek yogurt'],
    ['low-sodium chicken broth', 'chicken stock'],
    ['5% fat beef mince', 'ground beef'],
    ['lean ground beef', 'ground beef'],
    ['organic canned whole tomatoes', 'canned tomato'],
    ['diced fresh tomatoes', 'tomato'],
    ['dried thyme leaves', 'dried thyme'],
    ['large sweet potato', 'sweet potato'],
    ['a can of tuna', 'canned tuna'],
    ['1 (14 oz) can chickpeas', 'chickpea'],
    ['500 gram flour', 'flour'],
    ['rice 200g', 'rice'],
    ['half an onion', 'onion'],
    ['2 large peppers', 'bell pepper'],
    ['1 large pepper', 'bell pepper'],
    ['freshly ground pepper', 'black pepper'],
    ['haddock fillets', 'haddock'],
    ['3 cloves garlic', 'garlic'],
    ['breast of chicken', 'chicken breast'],
    ['beans, black', 'black bean'],
    ['rice, basmati', 'basmati rice'],
    ['tomatoes, canned', 'canned tomato'],
    ['tomatoes, chopped', 'tomato'],
    ['peas (frozen)', 'frozen pea'],
  ])('%s is %s, as it is in a line', (term, name) => {
    expect(lexicon.resolve(term)).toBe(name);
    expect(parser.parse(term).ingredients).toEqual([name]);
  });

  it.each([
    ['a word is unknown', ['almond quibble', 'quibble almond', 'quibbled almonds', 'almonds, quibble']],
    ['it is misspelt', ['tomatoe', 'fresh tomatoe', 'choped onion']],
    [
      'it names two foods',
      ['eggs and milk', 'chicken rice', 'salt, pepper', 'cinnamon cloves', 'bacon, steak'],
    ],
    ['it is negated', ['egg-free', 'no nuts', 'without eggs', 'eggless pasta', 'sugar-free jam']],
    ['it is another food', ['vegan lobster', 'imitation lobster', 'gluten-free cheddar', 'broccoli rice']],
    ['it names no food', ['', ',', 'fresh', 'low fat', '2', 'a can of', '__proto__']],
    ['it is too long to be a term', [`${'fresh '.repeat(20)}basil`]],
  ])('stays unknown when %s', (_, terms) => {
    expect(terms.filter((term) => lexicon.resolve(term) !== undefined)).toEqual([]);
  });

  it('does not become the plain food where a vocabulary lacks the other', () => {
    const tiny = new Lexicon(new Vocabulary(['potato', 'rice', 'cauliflower', 'bacon'].map(food)));
    expect(tiny.resolve('2 large potatoes')).toBe('potato');
    for (const term of [
      'sweet potato',
      'cauliflower rice',
      'cauliflower steak',
      'brown rice',
      'vegan bacon',
    ]) {
      expect(tiny.resolve(term), term).toBeUndefined();
    }
  });

  it.each(['fresh', 'chopped dried', 'a tin of'])(
    'agrees with the parser on any food after "%s"',
    (words) => {
      const differing = vocabulary.ingredients
        .map(({ plural }) => `${words} ${plural}`)
        .filter((term) => {
          const name = lexicon.resolve(term);
          const read = [term, `1 ${term}`].flatMap((line) => parser.parse(line).ingredients);
          return name !== undefined && !read.includes(name);
        });
      expect(differing).toEqual([]);
    },
  );
});

describe('a stored name', () => {
  it('keeps its qualifiers', () => {
    expect(lexicon.canonical('fresh basil')).toBe('fresh basil');
  });

  it('is itself when typed', () => {
    expect(new Lexicon(vocabulary, ['wild basil']).resolve('Wild Basil')).toBe('wild basil');
  });
});
