import { asWritten, isReadByAnOlderRelease, type ParsedRecipe } from '../../../domain/recipe.ts';
import { primaryLanguage } from '../../../ingredients/amounts/notation.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { Rereader } from '../../../ingredients/reread.ts';
import type { NameSource } from './name-source.ts';

function knownLines({ lines }: ParsedRecipe): number {
  return lines.filter(({ ingredients }) => ingredients.some((name) => vocabulary.get(name))).length;
}

/** The recipes with today's reading. One whose language is out of reach stays as it is, for a later visit. */
export async function withTodaysReading(
  recipes: readonly ParsedRecipe[],
  source: Pick<NameSource, 'names'>,
): Promise<ParsedRecipe[]> {
  const languageOf = ({ language }: ParsedRecipe): string => primaryLanguage(language);
  const languages = new Set(recipes.filter(isReadByAnOlderRelease).map(languageOf));
  languages.delete('en');
  const fetched = await Promise.all(
    [...languages].map(async (tag) => [tag, await source.names(tag)] as const),
  );
  const names = new Map(fetched.filter(([, local]) => local.size > 0));
  const rereader = new Rereader(vocabulary, new LineParser(vocabulary, names));
  const inEnglish = new LineParser(vocabulary);

  return recipes.map((recipe) => {
    if (!isReadByAnOlderRelease(recipe)) return recipe;
    const language = languageOf(recipe);
    if (language === 'en' || names.has(language)) return rereader.reread(recipe);
    // A language that the site lacks was read as English before, too. If English now knows less, it was not.
    const english = inEnglish.parseRecipe(asWritten(recipe));
    return knownLines(english) < knownLines(recipe) ? recipe : rereader.reread(recipe);
  });
}
