import { fold } from '../../../domain/fold.ts';
import type { Source } from '../../address/search-state.ts';
import { queryClient } from '../../backend/backends.ts';
import { dishName, dishOptions, suggestOptions } from '../../backend/queries.ts';
import { currentLanguage } from '../../i18n/language.ts';
import type { Suggestion } from '../../../domain/result.ts';
import type { ReadList } from './read-list.ts';

const MOST_LOOKUPS = 20;

export interface Resolved extends ReadList {
  /** Likely spellings of what is unknown. */
  guesses?: { typed: string; name: string }[];
  /** The text is no ingredient, but the name of a dish. */
  dish?: string;
}

function suggest(text: string, source: Source): Promise<Suggestion[]> {
  return queryClient.fetchQuery(suggestOptions(source, text, currentLanguage.get())).catch(() => []);
}

/** What the vocabulary does not know may still be an ingredient of this catalogue. */
export async function resolveList(text: string, source: Source): Promise<Resolved> {
  const [{ readList }, { readLine }] = await Promise.all([
    import('./read-list.ts'),
    import('../line-reader.ts'),
  ]);
  const { names, unknown } = readList(text, readLine);
  const suggestions = await Promise.all(
    unknown.slice(0, MOST_LOOKUPS).map((piece) => suggest(piece, source)),
  );
  const found = suggestions.map(
    (own, place) =>
      own.find(({ matched, plural }) =>
        [matched, plural].some((name) => fold(name) === fold(unknown[place]!)),
      )?.name,
  );
  return {
    names: [...names, ...found.filter((name) => name !== undefined)],
    unknown: unknown.filter((_, place) => !found[place]),
    guesses: suggestions.flatMap(([best], place) =>
      best && !found[place] ? { typed: unknown[place]!, name: best.name } : [],
    ),
  };
}

/** For Enter before the suggestions have arrived. A spelling correction is never taken unseen. */
export async function resolveTyped(text: string, source: Source, takesDishes: boolean): Promise<Resolved> {
  const [best] = await suggest(text, source);
  if (best && !best.nearMiss) return { names: [best.name], unknown: [] };
  const dish = dishName(text);
  const found =
    takesDishes && (await queryClient.fetchQuery(dishOptions(source, dish)).catch(() => undefined));
  // As in the menu, where a misspelt ingredient comes before a misspelt dish.
  const isDish = found && found.total > 0 && !(best && found.correctedDish);
  return isDish ? { names: [], unknown: [], dish } : resolveList(text, source);
}
