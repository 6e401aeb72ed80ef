import type { ParsedRecipe, Recipe } from '../../domain/recipe.ts';
import { namesFood } from '../../importers/documents/line-looks.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { isMostlyUnread, LEAST_SHARE_KNOWN } from '../../ingredients/unread-recipe.ts';
import { plainText, recipeCount } from '../terminal.ts';

const MOST_NAMED = 5;

/** A quick look, which spares parsing a whole catalogue of plainly English recipes. */
export function mayBeUnread({ lines, language = 'en' }: Recipe): boolean {
  if (language !== 'en') return true;
  let known = 0;
  for (const line of lines) {
    if (namesFood(line)) known++;
    if (known >= lines.length * LEAST_SHARE_KNOWN) return false;
  }
  return true;
}

/** Names the recipes that came in but that a search by ingredient will miss. */
export function warnOfUnread(recipes: readonly ParsedRecipe[]): void {
  const unread = recipes.filter((recipe) => isMostlyUnread(recipe, vocabulary));
  if (unread.length === 0) return;
  const named = unread
    .slice(0, MOST_NAMED)
    .map(({ title, language }) => (language ? `${title} (${language})` : title));
  if (unread.length > MOST_NAMED) named.push('…');
  console.error(
    `warning: Most ingredients of ${recipeCount(unread.length)} are not recognised, perhaps because Larder cannot read ` +
      `the language. Searching by ingredient and leaving out will miss: ${plainText(named.join('; '))}`,
  );
}
