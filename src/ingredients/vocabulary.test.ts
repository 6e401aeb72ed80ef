import { describe, expect, it } from 'vitest';
import type { Diet } from '../domain/diet.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { MAY_BE } from './lines/vague-names.ts';
import { RULED_OUT } from './ruled-out.ts';
import { ALLERGENS, UMBRELLAS } from './testing/exclusion-cases.ts';
import {
  cycles,
  danglingLinks,
  dietContradictions,
  namesUsedTwice,
  vagueNameFaults,
} from './testing/vocabulary-checks.ts';
import { readVocabularyFile } from './vocabulary-file.ts';
import { Vocabulary } from './vocabulary.ts';

function tiny(...rows: string[]): Vocabulary {
  const csv = ['name,plural,other names,kind of,made from,diets', ...rows].join('\n');
  return new Vocabulary(readVocabularyFile('other.csv', csv));
}

function resolve(term: string): string {
  const ingredient = vocabulary.find(term);
  if (!ingredient) throw new Error(`The vocabulary does not know "${term}"`);
  return ingredient.name;
}

const list = (terms: string): string[] => terms.split(/,\s+/);

function survivors(excluded: string, terms: string): string[] {
  const removed = vocabulary.excludedBy(resolve(excluded));
  return list(terms).filter((term) => !removed.has(resolve(term)));
}

describe('the checks', () => {
  it('find a dangling link in either column, even one to a synonym', () => {
    expect(danglingLinks(tiny('pork,,pig,,,', 'ham,,,,pig,', 'brie,,,cheese,,'))).toEqual([
      'ham links to "pig", which is not in the name column',
      'brie links to "cheese", which is not in the name column',
    ]);
  });

  it('find a cycle of one step, or through both relations', () => {
    expect(cycles(tiny('milk,,,milk,,'))).toEqual(['milk leads back to itself through milk']);
    expect(cycles(tiny('milk,,,,brie,', 'cheese,,,,milk,', 'brie,,,cheese,,', 'tart,,,,brie,'))).toEqual([
      'milk leads back to itself through brie',
      'cheese leads back to itself through milk',
      'brie leads back to itself through cheese',
    ]);
  });

  it.each([
    ['a repeated row', 'leek,,,,,', 'leek,,,,,'],
    ['case and accents', 'crème fraîche,,,,,', 'sour cream,,Creme-Fraiche,,,'],
    ['a plural', 'goose,geese,,,,', 'geese,,,,,'],
    ['a shared stem', 'cherry,,,,,', 'berry,,cherries,,,'],
  ])('find a name used twice: %s', (_, first, second) => {
    expect(namesUsedTwice(tiny(first, second))).toHaveLength(1);
  });

  it('find a diet that a source or a parent contradicts, at any depth', () => {
    const faulty = tiny(
      'milk,,,,,vegetarian',
      'cheese,,,,milk,vegetarian',
      'brie,,,cheese,,dairy-free',
      'parmesan,,,cheese,,',
      'pesto,,,,parmesan,vegetarian',
    );
    expect(dietContradictions(faulty)).toEqual([
      'pesto is marked vegetarian but comes from parmesan',
      'brie is marked dairy-free but comes from milk',
    ]);
  });

  it('find a vague name that may be something absent, or something against its diet', () => {
    const subject = tiny('noodle,,,,,vegan', 'egg noodle,,,noodle,,vegetarian; dairy-free', 'nut,,,,,');
    const mayBe = new Map([
      ['noodle', ['egg noodle']],
      ['nut', ['peanut']],
    ]);
    expect(vagueNameFaults(subject, mayBe)).toEqual([
      'noodle is marked vegan but may be egg noodle',
      'may-be.csv has "peanut", which is not in the name column',
    ]);
  });

  it('let a kind fit a diet that its parent may not', () => {
    expect(dietContradictions(tiny('stock,,,,,', 'vegetable stock,,,stock,,vegan'))).toEqual([]);
  });
});

describe('the bundled vocabulary', () => {
  it('has at least 1,500 ingredients', () => {
    expect(vocabulary.ingredients.length).toBeGreaterThanOrEqual(1500);
  });

  it.each([
    ['dangling links', danglingLinks],
    ['cycles', cycles],
    ['name used twice', namesUsedTwice],
    ['diet contradictions', dietContradictions],
  ])('has no %s', (_, check) => {
    expect(check(vocabulary)).toEqual([]);
  });

  it('agrees with the list of vague names', () => {
    expect(vagueNameFaults(vocabulary, MAY_BE)).toEqual([]);
  });

  it('holds everything that a diet rules out', () => {
    const roots = Object.values(RULED_OUT).flat();
    expect(roots.filter((root) => !vocabulary.get(root))).toEqual([]);
  });

  it.each([
    ['aubergines', 'eggplant'],
    ['courgette', 'zucchini'],
    ['scallions', 'spring onion'],
    ['prawns', 'shrimp'],
    ['icing sugar', "confectioners' sugar"],
    ['bicarbonate of soda', 'saleratus'],
    ['bay leaves', 'bay leaf'],
    ['geese', 'goose'],
    ['pepper', 'black pepper'],
    ['peppers', 'bell pepper'],
  ])('reads %s as %s', (term, same) => {
    expect(resolve(term)).toBe(resolve(same));
  });

  it.each([
    ['egg yolk', 'egg', true],
    ['lemon zest', 'lemon', true],
    ['cheddar', 'cheese', true],
    ['tuna steak', 'tuna', true],
    ['ground chicken', 'ground meat', true],
    ['parsley', 'fresh herbs', true],
    ['kale', 'greens', true],
    ['sesame', 'seeds', true],
    ['chickpeas', 'pulses', true],
    ['lime', 'citrus', true],
    ['parsnip', 'root vegetables', true],
    ['courgette', 'summer squash', true],
    ['mackerel', 'oily fish', true],
    ['mackerel', 'fish', true],
    ['kipper', 'smoked fish', true],
    ['beef stock cube', 'stock cube', true],
    ['parsley', 'mixed herbs', false],
    ['tuna steak', 'steak', false],
    ['cheddar', 'mozzarella', false],
    ['peanut butter', 'butter', false],
    ['almond milk', 'milk', false],
    ['gluten-free flour', 'flour', false],
    ['chicken stock', 'chicken', false],
    ['sweet potato', 'potato', false],
  ])('relates %s to %s: %s', (one, other, related) => {
    expect(vocabulary.related(resolve(one)).includes(resolve(other))).toBe(related);
  });

  it.each<[Diet, string, string]>([
    ['vegetarian', 'honey, egg, cheddar, vegetable stock', 'parmesan, gelatine, worcestershire, pesto, suet'],
    ['vegan', 'tofu, peanut butter, coconut milk, vegan butter', 'honey, mayonnaise, dark chocolate, bread'],
    ['gluten-free', 'rice, buckwheat, cornflour, gluten-free oats', 'oats, soy sauce, stock, baking powder'],
    ['dairy-free', 'egg, coconut cream, cocoa butter, cream of tartar', 'ghee, margarine, chocolate, naan'],
  ])('knows what is %s, and doubts what depends on the brand', (diet, fitting, others) => {
    const fits = (term: string): boolean => vocabulary.fits(resolve(term), diet);
    expect(list(`${fitting}, ${others}`).filter(fits)).toEqual(list(fitting));
  });
});

describe('exclusion', () => {
  it('covers the 14 allergens of EU labels', () => {
    expect(new Set(ALLERGENS.map(({ names }) => resolve(list(names)[0]!))).size).toBe(14);
  });

  it.each([...ALLERGENS, ...UMBRELLAS])(
    'of $names removes its carriers only',
    ({ names, removes, keeps }) => {
      for (const name of list(names)) {
        expect(survivors(name, `${removes}, ${keeps}`), name).toEqual(list(keeps));
      }
    },
  );
});
