import type { ParsedRecipe } from '../../domain/recipe.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { Holdings } from '../../ingredients/holdings.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';

/** Measures recipes that did not come from a search. */
export function holdingsOf(
  recipes: readonly ParsedRecipe[],
  terms: readonly string[],
  pantry: readonly string[],
): Holdings {
  const lexicon = new Lexicon(
    vocabulary,
    recipes.flatMap(({ lines }) => lines.flatMap((line) => line.ingredients)),
  );
  const resolve = (typed: readonly string[]): string[] => typed.map((term) => lexicon.resolve(term) ?? term);
  return new Holdings(lexicon, resolve(terms), resolve(pantry));
}
