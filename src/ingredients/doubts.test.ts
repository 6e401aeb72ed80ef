import { describe, expect, it } from 'vitest';
import { DIETS, type Diet } from '../domain/diet.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { ALSO_SOLD_TO_FIT, MAY_HIDE_IN, WITH_ITS_KINDS } from './doubts.ts';
import { MAY_BE } from './lines/vague-names.ts';
import { RULED_OUT } from './ruled-out.ts';

const { doubts } = vocabulary;

describe('the tables of doubts', () => {
  it('name only rows of the vocabulary', () => {
    const names = [...MAY_HIDE_IN].flat(2).concat([...ALSO_SOLD_TO_FIT.values()].flat());
    expect(names.filter((name) => !vocabulary.get(name.replace(WITH_ITS_KINDS, '')))).toEqual([]);
    expect([...ALSO_SOLD_TO_FIT.keys()]).toEqual(DIETS);
  });

  it.each<Diet>(['vegetarian', 'gluten-free', 'dairy-free'])(
    'say of every food in doubt for %s what it may hold, so that leaving that out removes it or earns a caution',
    (diet) => {
      const ruledOut = new Set(RULED_OUT[diet].flatMap((food) => [...vocabulary.excludedBy(food)]));
      const unexplained = vocabulary.ingredients
        .map(({ name }) => name)
        .filter((name) => !vocabulary.fits(name, diet))
        .filter(
          (name) =>
            ![name, ...(MAY_BE.get(name) ?? []), ...doubts.mayHide(name)].some((food) => ruledOut.has(food)),
        );
      expect(unexplained).toEqual([]);
    },
  );
});

describe('a food', () => {
  it.each<[string, Diet, boolean]>([
    ['parmesan', 'vegetarian', true],
    ['parmesan', 'vegan', false],
    ['stock', 'vegetarian', true],
    ['chicken stock', 'vegetarian', false],
    ['chicken stock', 'gluten-free', true],
    ['red wine', 'vegan', true],
    ['oats', 'gluten-free', true],
    ['flour', 'gluten-free', false],
    ['cochineal', 'vegetarian', false],
    ['beeswax', 'vegan', false],
    ['carrot', 'vegan', false],
    ['quibblewort', 'vegan', false],
  ])('%s depends on its brand to be %s: %s', (name, diet, depends) => {
    expect(doubts.dependsOnBrand(name, diet)).toBe(depends);
  });

  it.each([
    ['oil', 'peanut', true],
    ['olive oil', 'peanut', false],
    ['spaghetti', 'egg', true],
    ['parmesan', 'rennet', true],
    ['cheddar', 'rennet', false],
    ['bread', 'milk', true],
    ['baking powder', 'wheat', true],
  ])('%s may hide %s: %s', (name, hidden, mayHide) => {
    expect(doubts.mayHide(name).includes(hidden)).toBe(mayHide);
  });
});
