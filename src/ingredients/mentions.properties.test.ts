import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { vocabulary } from './bundled-vocabulary.ts';
import { LineParser } from './line-parser.ts';

const seed = 12;
const parser = new LineParser(vocabulary);

/** What is left out, and foods that carry it. */
const CARRIERS = {
  gluten: ['wheat', 'barley', 'breadcrumbs', 'couscous'],
  crustacean: ['shrimp', 'prawns', 'lobster'],
  egg: ['egg', 'eggs', 'mayonnaise'],
  fish: ['anchovies', 'fish sauce', 'tuna'],
  peanut: ['peanuts', 'peanut butter'],
  soy: ['tofu', 'soy sauce'],
  milk: ['milk', 'butter', 'parmesan', 'sour cream'],
  'tree nut': ['walnuts', 'almonds', 'pine nuts'],
  celery: ['celery', 'celeriac'],
  mustard: ['mustard', 'dijon mustard'],
  sesame: ['sesame seeds', 'tahini'],
  sulphite: ['white wine', 'dried apricots'],
  lupin: ['lupin flour'],
  mollusc: ['mussels', 'squid'],
  pork: ['bacon', 'ham'],
};
const allergen = fc.constantFrom(
  ...Object.entries(CARRIERS).flatMap(([term, foods]) => foods.map((food) => ({ term, food }))),
);

/** No piece negates, compares or makes a longer name with a carrier, so there is never a reason not to count it. */
const PIECES = [
  ...'2|1 1/2 cups|200 g|a|3 tbsp|1 (14 oz) can|few|two|12-ounce'.split('|'),
  ...'onion|carrots|parsley|lemon juice|cumin|potatoes|olive oil|quibblewort|Acme®|Zorbo'.split('|'),
  ...'chopped|large|toasted|dry-roasted|unsalted|skinless|finely grated|optional|to taste|marinated'.split(
    '|',
  ),
  ...'and|or|with|in|from|for|plus|such as|of|to serve|if liked|preferably|made from|for frying'.split('|'),
  ...',|;|:|(|)|-|/|+|&|*|.|Garnish:|Note:'.split('|'),
];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 9, size: 'max' });

describe('a known allergen', () => {
  it('is removed by its exclusion, wherever in a line it is set', () => {
    const property = fc.property(allergen, pieces, fc.nat(), ({ term, food }, others, place) => {
      const line = others.toSpliced(place % (others.length + 1), 0, food).join(' ');
      const { ingredients, alternatives } = parser.parse(line);
      const excluded = vocabulary.excludedBy(term);
      const isRemoved = [...ingredients, ...alternatives].some((name) => excluded.has(name));
      expect(isRemoved, line).toBe(true);
    });
    fc.assert(property, { seed, numRuns: 20_000 });
  });
});
