/** `other` is not a dish: brine, play dough, pet food. Packs and indexes store a course as its place here. */
export const COURSES = [
  'main',
  'side',
  'soup',
  'salad',
  'breakfast',
  'dessert',
  'baking',
  'drink',
  'sauce',
  'other',
] as const;
export type Course = (typeof COURSES)[number];
