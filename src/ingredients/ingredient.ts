import type { Diet } from '../domain/diet.ts';
import type { Part } from '../domain/part.ts';
import type { Product } from '../domain/result.ts';

/** The ways in which a kind can fall short of being an ordinary one. docs/ingredients.md has the table. */
export const KIND_MARKS = ['prepared', 'narrow', 'particular', 'special'] as const;
export type KindMark = (typeof KIND_MARKS)[number];

/** One row of the vocabulary. Links hold the `name` of another row. */
export interface Ingredient extends Product {
  otherNames: string[];
  kindOf: string[];
  /** By the name in `kindOf`. A link with no mark is ordinary. */
  kindMarks?: ReadonlyMap<string, KindMark>;
  madeFrom: string[];
  diets: Diet[];
  /** Absent where it is inherited. */
  part?: Part;
}
