import type { Diet } from '../domain/diet.ts';

/** What a diet rules out, together with all kinds of it and all that is made from those. */
export const RULED_OUT: Record<Diet, string[]> = {
  vegetarian: ['meat', 'seafood', 'cochineal'],
  vegan: ['meat', 'seafood', 'milk', 'cochineal', 'egg', 'honey', 'bee pollen', 'beeswax'],
  'gluten-free': ['gluten'],
  'dairy-free': ['milk'],
};
