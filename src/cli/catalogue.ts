import { loadCookbook } from '../cookbook/cookbook.ts';
import type { ParsedRecipe } from '../domain/recipe.ts';
import { vocabulary } from '../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../ingredients/line-parser.ts';
import { loadNamesByLanguage } from '../server/locale-files.ts';
import { LOCALES_FOLDER } from '../server/package-paths.ts';
import { loadRecipes } from './sources/load-recipes.ts';
import { warnOfUnread } from './sources/unread-warning.ts';

export function lineParser(localesFolder = LOCALES_FOLDER): LineParser {
  return new LineParser(vocabulary, loadNamesByLanguage(localesFolder));
}

/** The recipes at `paths` with their lines read, or the bundled cookbook when there are no paths. */
export async function loadCatalogue(
  paths: readonly string[] = [],
  localesFolder?: string,
): Promise<ParsedRecipe[]> {
  const parser = lineParser(localesFolder);
  const recipes = paths.length > 0 ? await loadRecipes([...paths]) : loadCookbook();
  const parsed = recipes.map((recipe) => parser.parseRecipe(recipe));
  warnOfUnread(parsed);
  return parsed;
}
