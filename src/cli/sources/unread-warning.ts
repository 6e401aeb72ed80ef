import type { Recipe } from '../../domain/recipe.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import type { LineParser } from '../../ingredients/line-parser.ts';
import { isKnownLine, isMostlyUnread } from '../../ingredients/unread-recipe.ts';
import { plainText, recipeCount } from '../terminal.ts';

const MOST_NAMED = 5;
/** A recipe that opens with this many known lines is in a language that is read, and the rest need not be. */
const OPENING_LINES = 2;

/** Names the recipes that came in but that a search by ingredient will miss. */
export function unreadWarning(recipes: readonly Recipe[], parser: LineParser): string | undefined {
  const opensKnown = ({ lines, language }: Recipe): boolean =>
    lines.slice(0, OPENING_LINES).every((line) => isKnownLine(parser.parse(line, language), vocabulary));
  const unread = recipes.filter(
    (recipe) => !opensKnown(recipe) && isMostlyUnread(parser.parseRecipe(recipe), vocabulary),
  );
  if (unread.length === 0) return undefined;
  const named = unread
    .slice(0, MOST_NAMED)
    .map(({ title, language }) => (language ? `${title} (${language})` : title));
  if (unread.length > MOST_NAMED) named.push('…');
  return plainText(
    `warning: Most ingredients of ${recipeCount(unread.length)} are not recognised, perhaps because Larder cannot read ` +
      `their language. Searching by ingredient and leaving out will miss them: ${named.join('; ')}`,
  );
}
