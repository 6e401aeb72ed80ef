import type { ParsedRecipe } from '../domain/recipe.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A language that is not read still has a few names in common with one that is. */
export const LEAST_SHARE_KNOWN = 0.4;

/** Whether so few of its foods are known that a search will miss it, as it does one in a language with no names here. */
export function isMostlyUnread({ lines }: ParsedRecipe, vocabulary: Vocabulary): boolean {
  const foods = lines.filter(({ ingredients }) => ingredients.length > 0);
  const known = foods.filter(({ ingredients }) => ingredients.some((name) => vocabulary.get(name)));
  return known.length < Math.max(1, foods.length * LEAST_SHARE_KNOWN);
}
