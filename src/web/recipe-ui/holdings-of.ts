import type { ParsedRecipe } from '../../domain/recipe.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { Holdings } from '../../ingredients/holdings.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';
import type { Standing } from './use-standing.ts';

/** Measures recipes that did not come from a search. Diets and exclusions only keep swaps from being offered. */
export function holdingsOf(
  recipes: readonly ParsedRecipe[],
  terms: readonly string[],
  { pantry, diets, exclude }: Standing,
): Holdings {
  const lexicon = new Lexicon(
    vocabulary,
    recipes.flatMap(({ lines }) => lines.flatMap((line) => line.ingredients)),
  );
  const resolve = (typed: readonly string[]): string[] => typed.map((term) => lexicon.resolve(term) ?? term);
  const excluded = new Set(resolve(exclude).flatMap((name) => [...vocabulary.excludedBy(name)]));
  return new Holdings(lexicon, resolve(terms), resolve(pantry), { diets, excluded });
}
