import type { ParsedRecipe } from '../../domain/recipe.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { Holdings } from '../../ingredients/holdings.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';
import { restrictionsOf } from '../../ingredients/restrictions.ts';
import type { Standing } from './use-standing.ts';

/** Measures recipes that did not come from a search. Diets and exclusions hide none, but earn cautions. */
export function holdingsOf(
  recipes: readonly ParsedRecipe[],
  terms: readonly string[],
  { pantry, diets, exclude }: Pick<Standing, 'pantry' | 'diets' | 'exclude'>,
): Holdings {
  const lexicon = new Lexicon(
    vocabulary,
    recipes.flatMap(({ lines }) => lines.flatMap((line) => line.ingredients)),
  );
  const resolve = (typed: readonly string[]): string[] => typed.map((term) => lexicon.resolve(term) ?? term);
  const restrictions = restrictionsOf(diets, [...new Set(resolve(exclude))], vocabulary);
  return new Holdings(lexicon, resolve(terms), resolve(pantry), restrictions);
}
