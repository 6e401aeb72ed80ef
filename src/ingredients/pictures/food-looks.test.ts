import { describe, expect, it } from 'vitest';
import { vocabulary } from '../bundled-vocabulary.ts';
import { lookGroups } from './bundled-looks.ts';
import { foodLooks } from './food-looks.ts';

const looks = new Map(lookGroups.flatMap(([look, names]) => names.map((name) => [name, look] as const)));
const ANIMALS =
  'cow pig ewe goat deer rabbit chicken turkey duck goose bacon cut-of-meat meat-on-bone poultry-leg hot-dog bone fish shrimp crab lobster oyster squid octopus snail'.split(
    ' ',
  );

describe('a food’s picture', () => {
  it.each([
    ['lemon juice', 'lemon', 'is inherited'],
    ['red lentil', 'beans', 'is inherited over two steps'],
    ['canned tuna', 'fish', 'is its own before its aisle’s'],
    ['zucchini', 'seedling', 'is its aisle’s, and no cucumber'],
    ['red cabbage', 'seedling', 'is its aisle’s, where the green cabbage would mislead'],
    ['frozen berries', 'snowflake', 'is that of its own aisle, and not of the berry’s'],
    ['oat milk', 'sheaf-of-rice', 'is no glass of milk'],
  ])('of %s is %s: it %s', (name, picture) => {
    expect(looks.get(name)?.picture).toBe(picture);
  });

  it('is there for every food', () => {
    expect(looks.size).toBe(vocabulary.ingredients.length);
  });

  it.each([
    ['vegetarian', ANIMALS],
    ['vegan', ['egg', 'glass-of-milk', 'cheese-wedge', 'butter', 'honey-pot']],
  ] as const)('shows nothing that a %s food is free of', (diet, pictures) => {
    const misled = [...looks].filter(
      ([name, { picture }]) =>
        vocabulary.fits(name, diet) && (pictures as readonly string[]).includes(picture),
    );
    expect(misled).toEqual([]);
  });

  it('is of meat and not of the animal on a plate, and of no jar', () => {
    expect(looks.get('ground beef')).toMatchObject({ picture: 'cow', served: 'cut-of-meat' });
    expect(looks.get('vinegar')).toMatchObject({ picture: 'jar', served: undefined });
  });
});

it('refuses a row for a food that the vocabulary lacks', () => {
  expect(() => foodLooks(vocabulary, 'name,picture\nmoon dust,salt')).toThrow('"moon dust" is not a name');
});
