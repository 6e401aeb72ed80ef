import { describe, expect, it } from 'vitest';
import { loadCookbook } from '../cookbook/cookbook.ts';
import type { Diet } from '../domain/diet.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { Lexicon } from './lexicon.ts';
import { LineParser } from './line-parser.ts';
import { ALLERGENS } from './testing/exclusion-cases.ts';
import allergenCases from './testing/fixtures/allergen-cases.json';
import havingCases from './testing/fixtures/having-cases.json';
import cases from './testing/fixtures/ingredient-cases.json';
import { MENTIONS, type Case } from './testing/mention-cases.ts';
import { englishNames } from './vocabulary.ts';

/** Lines where a food's name stands inside the name of something else. */
const TRAPS: Case[] = [
  { line: '1 can butter beans', notFoundBy: ['butter'], fitsDiets: ['vegan'] },
  { line: '2 celeriac steaks', foundBy: ['celeriac'], notFoundBy: ['steak'], fitsDiets: ['vegan'] },
  { line: '2 quibblefish steaks', notFoundBy: ['steak'], breaksDiets: ['vegetarian'] },
  { line: '2 tbsp shea butter', notFoundBy: ['butter'], keptWhenExcluding: ['milk'] },
  {
    line: '1 cup almond quibble',
    notFoundBy: ['almond'],
    removedByExcluding: ['tree nut'],
    breaksDiets: ['vegan'],
  },
  {
    line: '4 slices bacon focaccia',
    foundBy: ['focaccia'],
    notFoundBy: ['bacon'],
    removedByExcluding: ['pork'],
  },
  { line: '500 g meat ravioli', foundBy: ['ravioli'], removedByExcluding: ['meat'] },
  { line: '12 olives stuffed with anchovies', foundBy: ['olive'], breaksDiets: ['vegetarian'] },
  { line: '200 g full-fat yogurt', fitsDiets: ['vegetarian'] },
  { line: '100 g goat ricotta', fitsDiets: ['vegetarian'] },
  { line: '200 g mushrooms, such as oyster', fitsDiets: ['vegan'] },
  { line: '200 g vegan lobster', notFoundBy: ['lobster'], keptWhenExcluding: ['shellfish'] },
  { line: '200 g imitation lobster', notFoundBy: ['lobster'], breaksDiets: ['vegetarian'] },
  { line: '100 g vegetarian gruyère', fitsDiets: ['vegetarian'], breaksDiets: ['dairy-free'] },
  {
    line: '100 g cashew cheese',
    notFoundBy: ['cheddar'],
    removedByExcluding: ['cashew'],
    fitsDiets: ['dairy-free'],
  },
  { line: '300 g gluten-free macaroni', fitsDiets: ['gluten-free'] },
  { line: '1 sheet vegan puff pastry', removedByExcluding: ['wheat'] },
  { line: 'ginger the size of a walnut', keptWhenExcluding: ['walnut'] },
  { line: 'egg-sized piece of ginger', fitsDiets: ['vegan'] },
  { line: '2 tbsp pumpkin seed butter', notFoundBy: ['butter'], keptWhenExcluding: ['milk'] },
  { line: '1 cup almond yogurt', removedByExcluding: ['almond'], fitsDiets: ['dairy-free'] },
];

/** Lines with a food that is not the ingredient's name. */
const HIDDEN: Case[] = [
  { line: '4 breaded chicken cutlets', foundBy: ['chicken'], removedByExcluding: ['gluten'] },
  { line: '2 battered cod fillets', removedByExcluding: ['gluten', 'egg'] },
  { line: '4 slices bread, toasted and buttered', notFoundBy: ['butter'], removedByExcluding: ['milk'] },
  { line: '1 cup creamed spinach', breaksDiets: ['vegan', 'dairy-free'] },
  { line: '1 jar pasta sauce with meat', removedByExcluding: ['pork'], breaksDiets: ['vegetarian'] },
  { line: '12 cheese straws', removedByExcluding: ['milk'] },
  { line: '1 turkey gizzard', removedByExcluding: ['turkey'] },
  { line: "1 pig's tongue", removedByExcluding: ['pork'] },
];

/** A vague line goes with anything it may be, and still matches by kind. */
const VAGUE: Case[] = [
  { line: '1 jar vegetable pickles', removedByExcluding: ['celery'] },
  {
    line: '1 cup nuts',
    foundBy: ['nuts', 'walnut'],
    removedByExcluding: ['peanut', 'tree nut', 'walnut'],
    fitsDiets: ['vegan'],
  },
  { line: '1 cup mixed nuts', removedByExcluding: ['peanut', 'cashew', 'pistachio'] },
  { line: '1 cup almonds', keptWhenExcluding: ['peanut', 'walnut'] },
  { line: '1 cup almonds or other nuts', removedByExcluding: ['peanut'] },
  { line: '4 slices nut bread', removedByExcluding: ['peanut', 'walnut'] },
  { line: '1 cup granola', removedByExcluding: ['almond', 'hazelnut'] },
  { line: '2 tbsp mixed seeds', removedByExcluding: ['sesame'] },
  {
    line: '200 g noodles',
    foundBy: ['noodles', 'rice noodles', 'udon'],
    notFoundBy: ['egg'],
    removedByExcluding: ['gluten', 'wheat', 'egg'],
  },
  { line: '200 g rice noodles', keptWhenExcluding: ['gluten', 'egg'], fitsDiets: ['gluten-free'] },
  { line: '8 tortillas', foundBy: ['corn tortilla'], removedByExcluding: ['gluten'] },
  { line: '8 corn tortillas', keptWhenExcluding: ['gluten'] },
  {
    line: '1 kg shellfish',
    notFoundBy: ['shrimp'],
    removedByExcluding: ['crustacean', 'mollusc'],
    keptWhenExcluding: ['fish'],
  },
  { line: '1 kg seafood', removedByExcluding: ['crustacean', 'mollusc', 'fish'] },
  { line: '1 kg mussels', keptWhenExcluding: ['crustacean'] },
  { line: '500 g meat', notFoundBy: ['pork'], removedByExcluding: ['pork', 'beef', 'chicken'] },
  { line: '500 g white meat chicken', keptWhenExcluding: ['pork'] },
  {
    line: '500 g ground meat',
    foundBy: ['ground beef', 'ground lamb'],
    notFoundBy: ['beef'],
    removedByExcluding: ['pork', 'beef', 'red meat', 'meat', 'chicken'],
  },
  {
    line: '500 g ground beef',
    foundBy: ['ground meat', 'beef'],
    notFoundBy: ['ground pork'],
    keptWhenExcluding: ['pork'],
  },
  { line: '500 g ground pork', foundBy: ['ground meat', 'pork'], removedByExcluding: ['pork'] },
  { line: '500 g ground turkey', foundBy: ['ground meat'], keptWhenExcluding: ['red meat'] },
  { line: '200 g dried fruit', foundBy: ['prunes'], removedByExcluding: ['sulphite', 'raisin', 'grape'] },
  { line: '200 g dates', foundBy: ['dried fruit'], keptWhenExcluding: ['sulphite', 'raisin'] },
  { line: '500 g liver', removedByExcluding: ['pork'] },
  { line: '1 pork kidney', removedByExcluding: ['pork'], keptWhenExcluding: ['beef', 'lamb'] },
  { line: '1 l stock', foundBy: ['vegetable stock'], removedByExcluding: ['chicken', 'pork'] },
  { line: '1 l vegetable stock or broth', fitsDiets: ['vegan'] },
  { line: '1 l vegetable stock or any other stock', removedByExcluding: ['chicken'] },
  {
    line: '1 cup non-dairy milk',
    removedByExcluding: ['soy', 'tree nut', 'gluten'],
    keptWhenExcluding: ['milk'],
  },
  { line: '2 tbsp fat', removedByExcluding: ['pork', 'milk'] },
];

const parser = new LineParser(vocabulary);

describe('what a line means for a search', () => {
  it.each<Case>([...cases, ...havingCases, ...allergenCases, ...MENTIONS, ...TRAPS, ...HIDDEN, ...VAGUE])(
    '$line',
    ({ line, kind, ...expected }) => {
      const { ingredients, alternatives } = parser.parse(line);
      const held = [...ingredients, ...alternatives];
      const lexicon = new Lexicon(vocabulary, held);
      const resolve = (term: string): string => {
        const name = lexicon.resolve(term);
        if (!name) throw new Error(`"${term}" is unknown`);
        return name;
      };
      const finds = (term: string): boolean =>
        vocabulary.having.servesFor(resolve(term)).some((name) => ingredients.includes(name));
      const removes = (term: string): boolean =>
        held.some((name) => vocabulary.excludedBy(resolve(term)).has(name));
      const fits = (diet: string): boolean => held.every((name) => vocabulary.fits(name, diet as Diet));

      const mayBeNoFood = /equipment/.test(kind ?? '');
      expect(ingredients.length > 0 || mayBeNoFood).toBe(true);
      expect({
        foundBy: expected.foundBy?.filter(finds),
        notFoundBy: expected.notFoundBy?.filter((term) => !finds(term)),
        removedByExcluding: expected.removedByExcluding?.filter(removes),
        keptWhenExcluding: expected.keptWhenExcluding?.filter((term) => !removes(term)),
        fitsDiets: expected.fitsDiets?.filter(fits),
        breaksDiets: expected.breaksDiets?.filter((diet) => !fits(diet)),
      }).toEqual(expected);
    },
  );
});

describe('a line that opens with "crust"', () => {
  it.each([
    [
      ['crust', '6 peaches', '3 almonds'],
      ['shortcrust pastry', 'lard'],
    ],
    [
      ['1 cup currants', 'Crust for a deep dish'],
      ['shortcrust pastry', 'lard'],
    ],
    [
      ['6 apples', 'crust'],
      ['shortcrust pastry', 'lard'],
    ],
    [
      ['Crust', '6 apples', '1 cup sugar'],
      ['shortcrust pastry', 'lard'],
    ],
    [['12 oz crusts of bread', '1 egg'], []],
    [['Crust', '2 cups rice flour', '1 cup butter'], []],
    [['Crust', '2 cups ground almonds', '1 egg'], []],
  ])('among %j counts as %j', (lines, counted) => {
    const recipe = parser.parseRecipe({ id: 'pie', title: 'Pie', steps: [], lines });
    expect(recipe.lines.flatMap(({ alternatives }) => alternatives)).toEqual(counted);
  });
});

describe('an allergen', () => {
  // "Soy cheese" as another name for vegan cheese would lose its soy.
  it.each('soy peanut sesame cashew walnut hazelnut pecan pistachio coconut celery mustard wheat'.split(' '))(
    'is not lost in a longer name of the vocabulary: %s',
    (allergen) => {
      const excluded = vocabulary.excludedBy(allergen);
      const naming = vocabulary.ingredients
        .flatMap(englishNames)
        .filter((name) => name.split(' ').includes(allergen));
      const survives = (name: string) => {
        const { ingredients, alternatives } = parser.parse(`1 cup ${name}`);
        return ![...ingredients, ...alternatives].some((food) => excluded.has(food));
      };
      expect(naming.length).toBeGreaterThan(1);
      expect(naming.filter(survives)).toEqual([]);
    },
  );

  it.each(ALLERGENS)(
    'is found in the lines that carry it, and no others: $names',
    ({ names, removes, keeps }) => {
      const excluded = vocabulary.excludedBy(vocabulary.find(names.split(', ')[0]!)!.name);
      const survives = (food: string): boolean => {
        const { ingredients, alternatives } = parser.parse(`2 tbsp ${food}, plus more to serve`);
        return ![...ingredients, ...alternatives].some((name) => excluded.has(name));
      };
      expect(`${removes}, ${keeps}`.split(', ').filter(survives)).toEqual(keeps.split(', '));
    },
  );
});

describe('the cookbook', () => {
  it('has no line that the vocabulary does not know', () => {
    const lines = loadCookbook().flatMap((recipe) => parser.parseRecipe(recipe).lines);
    const unread = lines.filter(({ text, ingredients, alternatives }) =>
      ingredients.length === 0
        ? !text.endsWith(':')
        : [...ingredients, ...alternatives].some((name) => !vocabulary.get(name)),
    );
    expect(lines.length).toBeGreaterThan(2000);
    expect(unread).toEqual([]);
  });
});
