import { CancelledError } from '@tanstack/react-query';
import type { Source } from '../../address/search-state.ts';
import { queryClient } from '../../backend/backends.ts';
import { dishName, dishOptions, suggestOptions, type Options } from '../../backend/queries.ts';
import { currentLanguage } from '../../i18n/language.ts';
import type { Suggestion } from '../../../domain/result.ts';
import type { LookedUp } from './look-up-list.ts';

export interface Resolved extends LookedUp {
  /** The text is no ingredient, but the name of a dish. */
  dish?: string;
}

/** The menu may be asking the same, and its question is cancelled as it closes. */
function answerTo<Answer>(question: Options<Answer>): Promise<Answer> {
  return queryClient.fetchQuery(question).catch((error: unknown) => {
    if (error instanceof CancelledError) return queryClient.fetchQuery(question);
    throw error;
  });
}

function suggest(text: string, source: Source): Promise<Suggestion[]> {
  return answerTo(suggestOptions(source, text, currentLanguage.get())).catch(() => []);
}

export async function resolveList(text: string, source: Source): Promise<Resolved> {
  const { lookUpList } = await import('./look-up-list.ts');
  return lookUpList(text, (piece) => suggest(piece, source));
}

/** For Enter before the suggestions have arrived. A spelling correction is never taken unseen. */
export async function resolveTyped(text: string, source: Source, takesDishes: boolean): Promise<Resolved> {
  const [best] = await suggest(text, source);
  if (best && !best.nearMiss) return { names: [best.name], unknown: [] };
  const dish = dishName(text);
  const found = takesDishes && (await answerTo(dishOptions(source, dish)).catch(() => undefined));
  // As in the menu, where a misspelt ingredient comes before a misspelt dish.
  const isDish = found && found.total > 0 && !(best && found.correctedDish);
  return isDish ? { names: [], unknown: [], dish } : resolveList(text, source);
}
