import type { Vocabulary } from '../ingredients/vocabulary.ts';
import { FOODS_IN_A_MEAL, type Scoring } from './scoring.ts';

/** The weightiest thing that a recipe requires. */
export const Centre = { none: 0, main: 1, protein: 2 } as const;

export const SHAPES_FOR_A_CENTRE = FOODS_IN_A_MEAL + 1;

/** All that the `best` order asks of a recipe as a whole, as one small number. `foods` leaves out seasonings. */
export function shapeOf(centre: number, foods: number): number {
  return centre * SHAPES_FOR_A_CENTRE + Math.min(foods, FOODS_IN_A_MEAL);
}

/** What each shape adds to a score. */
export function pointsByShape({ meal, plainCost }: Scoring): number[] {
  const points: number[] = [];
  for (const centre of Object.values(Centre)) {
    for (let foods = 0; foods <= FOODS_IN_A_MEAL; foods++) {
      const isPlain = foods <= 1 && centre !== Centre.protein;
      points[shapeOf(centre, foods)] =
        (centre === Centre.none ? 0 : meal * foods) - (isPlain ? plainCost : 0);
    }
  }
  return points;
}

export function centreOf(name: string, vocabulary: Vocabulary): number {
  if (vocabulary.part(name) !== 'main') return Centre.none;
  return vocabulary.isProtein(name) ? Centre.protein : Centre.main;
}
