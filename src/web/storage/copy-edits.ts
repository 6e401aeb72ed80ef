import type { ParsedRecipe } from '../../domain/recipe.ts';
import { amend, put, remove, type Edit } from './edits.ts';
import type { RecordOf } from './records.ts';

interface Copies {
  saved: readonly RecordOf<'saved'>[];
  meals: readonly RecordOf<'meals'>[];
}

/** A meal's number counts servings, pieces or batches. Where that changes, it is the same share of the recipe. */
function servingsFor({ servings, recipe }: RecordOf<'meals'>, original: ParsedRecipe): number {
  const countsPeople = (version: ParsedRecipe): boolean => version.servings !== undefined && !version.yield;
  if (countsPeople(recipe) && countsPeople(original)) return servings;
  return (servings / (recipe.servings ?? 1)) * (original.servings ?? 1);
}

/** Makes every saved and planned copy of the recipe `id` a copy of `original`, which may have another id by now. */
export function copyEdits(id: string, original: ParsedRecipe, { saved, meals }: Copies): Edit[] {
  const ofSaved = saved
    .filter(({ recipe }) => recipe.id === id)
    .flatMap((record) => [
      ...(record.id === original.id ? [] : [remove('saved', record.id)]),
      put('saved', { ...record, id: original.id, recipe: original }),
    ]);
  const ofMeals = meals
    .filter(({ recipe }) => recipe.id === id)
    .map((meal) => amend('meals', meal.id, { recipe: original, servings: servingsFor(meal, original) }));
  return [...ofSaved, ...ofMeals];
}
