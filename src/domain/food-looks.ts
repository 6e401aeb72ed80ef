import type { Aisle } from './aisle.ts';
import type { Course } from './course.ts';
import type { Part } from './part.ts';

// A picture goes by its name in Fluent Emoji's flat set.

/** For a food that has no picture of its own. None shows a food that could be taken for it. */
export const AISLE_PICTURES: Record<Aisle, string> = {
  fruit_and_veg: 'seedling',
  bakery: 'bread',
  meat_and_deli: 'cut-of-meat',
  fish_and_seafood: 'fish',
  dairy: 'glass-of-milk',
  dry_goods: 'sheaf-of-rice',
  tins_and_jars: 'jar',
  oil_and_vinegar_and_condiments: 'jar',
  herbs_and_spices: 'salt',
  baking: 'bowl-with-spoon',
  drinks: 'cup-with-straw',
  frozen: 'snowflake',
  other: 'basket',
};

/** None shows meat, fish or egg, which a dish of that course may well not hold. */
export const COURSE_PICTURES: Record<Course, string> = {
  main: 'fork-and-knife',
  side: 'spoon',
  soup: 'bowl-with-spoon',
  salad: 'green-salad',
  breakfast: 'sun',
  dessert: 'shortcake',
  baking: 'bread',
  drink: 'tropical-drink',
  sauce: 'jar',
  other: 'basket',
};

/** Beside the pictures, a copy of them all for the service worker to keep. */
export const ALL_PICTURES_FILE = 'all.json';

export interface FoodLook {
  picture: string;
  /** Its picture on a dish's plate. None where `picture` only shows how the food is kept or where it is bought. */
  served?: string;
  part: Part;
}

/** The foods that share one look. */
export type LookGroup = [look: FoodLook, names: string[]];
