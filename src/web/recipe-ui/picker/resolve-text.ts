import { CancelledError } from '@tanstack/react-query';
import type { Course } from '../../../domain/course.ts';
import { fold } from '../../../domain/fold.ts';
import type { Source } from '../../address/search-state.ts';
import { queryClient } from '../../backend/backends.ts';
import { dishName, dishOptions, suggestOptions, type Options } from '../../backend/queries.ts';
import { currentLanguage } from '../../i18n/language.ts';
import type { Suggestion } from '../../../domain/result.ts';
import type { LookedUp } from './look-up-list.ts';
import type { DishChange } from './use-dish-options.ts';

export interface Resolved extends LookedUp {
  /** The text is no ingredient, but a dish or a course. */
  instead?: DishChange;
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

/**
 * For Enter before the suggestions have arrived: what would head the menu. A spelling correction of an ingredient is
 * never taken unseen. `course` is the one that the text names, if any.
 */
export async function resolveTyped(
  text: string,
  source: Source,
  { takesDishes, course }: { takesDishes: boolean; course?: Course },
): Promise<Resolved> {
  const [best] = await suggest(text, source);
  if (course && fold(best?.matched ?? '') !== fold(text))
    return { names: [], unknown: [], instead: { course } };
  if (best && !best.nearMiss) return { names: [best.name], unknown: [] };
  const dish = dishName(text);
  const found = takesDishes && (await answerTo(dishOptions(source, dish)).catch(() => undefined));
  const isDish = found && found.total > 0 && !(best && found.correctedDish);
  return isDish ? { names: [], unknown: [], instead: { dish } } : resolveList(text, source);
}
