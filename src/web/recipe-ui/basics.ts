import { DEFAULT_PANTRY } from '../storage/records.ts';

/** What nearly every kitchen has. */
export const BASICS = [
  'salt',
  'black pepper',
  'water',
  'vegetable oil',
  'olive oil',
  'vinegar',
  'flour',
  'sugar',
  'butter',
  'baking powder',
  'baking soda',
  'onion',
  'garlic',
];

/** Whether the pantry holds anything but what it starts with. */
export function isStocked(pantry: readonly string[]): boolean {
  return pantry.some((name) => !DEFAULT_PANTRY.includes(name));
}
