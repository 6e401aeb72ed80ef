import { expect, it } from 'vitest';
import { hasUnreadAmount } from './unscaled.ts';

it.each([
  '2-inch piece of ginger',
  'handful of basil',
  'can of tomatoes',
  'flour 3 fistfuls',
  'sugar, about six lumps',
  'två dl mjölk',
  '1/0 cup milk, or 2 tbsp cream 1,2,3 g',
])('finds an amount that is not scaled in "%s"', (line) => {
  expect(hasUnreadAmount(line)).toBe(true);
});

it.each([
  '2 onions, cut into 1-inch pieces',
  '1 (14 oz) can tomatoes',
  '12-ounce can of peaches',
  'salt to taste',
  '2% milk',
  '00 flour',
  'five-spice powder',
  'lemon, cut into 8',
  'water at 40 degrees',
  'pound cake',
])('finds none in "%s"', (line) => {
  expect(hasUnreadAmount(line)).toBe(false);
});
