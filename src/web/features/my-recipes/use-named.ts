import { useMemo } from 'react';
import { fold } from '../../../domain/fold.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { DishFinder } from '../../../ranking/titles/dish-finder.ts';
import { titleTextOf } from '../../../ranking/titles/title-words.ts';

/** The recipes that a dish search finds, and those with the text anywhere in their title. All, if it is blank. */
export function useNamed(recipes: readonly ParsedRecipe[], text: string): readonly ParsedRecipe[] {
  const wanted = fold(text);
  const isNeeded = wanted !== '';
  const finder = useMemo(
    () => (isNeeded ? new DishFinder(recipes.map(titleTextOf), vocabulary) : undefined),
    [recipes, isNeeded],
  );
  if (!finder) return recipes;

  const hasText = ({ title }: ParsedRecipe): boolean => fold(title).includes(wanted);
  const match = finder.find(text);
  const isNeedlessCorrection = match.corrected !== undefined && recipes.some(hasText);
  const found = new Set(isNeedlessCorrection ? [] : match.recipes);
  return recipes.filter((recipe, place) => found.has(place) || hasText(recipe));
}
