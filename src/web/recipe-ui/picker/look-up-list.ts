import { fold } from '../../../domain/fold.ts';
import type { Suggestion } from '../../../domain/result.ts';
import { readLine } from '../line-reader.ts';
import { readList, type ReadList } from './read-list.ts';

const MOST_LOOKUPS = 20;

export interface LookedUp extends ReadList {
  /** Likely spellings of what is unknown. */
  guesses?: { typed: string; name: string }[];
}

/** What the vocabulary does not know may still be an ingredient of this catalogue. */
export async function lookUpList(
  text: string,
  suggest: (piece: string) => Promise<Suggestion[]>,
): Promise<LookedUp> {
  const { names, unknown } = readList(text, readLine);
  const suggestions = await Promise.all(unknown.slice(0, MOST_LOOKUPS).map((piece) => suggest(piece)));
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
