import type { SearchQuery } from '../domain/query.ts';
import type { Count } from '../domain/result.ts';
import type { Vocabulary } from '../ingredients/vocabulary.ts';
import { resolveQuery, type QueryContext, type ResolvedQuery } from './resolve-query.ts';
import { byCountThenKey } from './search-result.ts';

const MOST_QUESTIONS = 10;
const CHOICES_BEFORE_RESULTS = 3;
/** Demerara sugar serves for every line of sugar, but a cook expects to be asked about the sugar. */
const MOST_FOUND_FOR_ONE_NAMED = 5;

/** An ingredient, with the number of remaining recipes in which it would be found. */
export interface Presence extends Count {
  /** How many of them have that very ingredient. */
  named: number;
}

export function isOftenNamed({ count, named }: Presence): boolean {
  return count <= named * MOST_FOUND_FOR_ONE_NAMED;
}

/** Exploring keeps the recipes that match every "yes", and holds them back until the third choice. */
export function resolveExploreQuery(query: SearchQuery, context: QueryContext): ResolvedQuery {
  const showsResults = query.include.length + query.exclude.length >= CHOICES_BEFORE_RESULTS;
  return resolveQuery({ ...query, limit: showsResults ? query.limit : 0 }, context, 'all');
}

/** Whether a cook who is asked about both would feel asked the same thing twice: olive oil, then vegetable oil. */
export function areNearTwins(one: string, other: string, vocabulary: Vocabulary): boolean {
  const { having } = vocabulary;
  const standsIn = (name: string, askedFor: string): boolean =>
    having.servesFor(name).includes(askedFor) ||
    having.swapsWith(name).some((swap) => swap.askedFor === askedFor);
  const lineage = vocabulary.lineage(one);
  const areKin = vocabulary.lineage(other).some((name) => lineage.includes(name));
  return areKin || standsIn(one, other) || standsIn(other, one);
}

/**
 * Of the known ingredients and how many of `total` recipes each is found in, those nearest to half. None is a near
 * twin of an answer or of another question.
 */
export function chooseQuestions(
  reach: readonly Presence[],
  total: number,
  { holdings, terms, exclusions, lexicon: { vocabulary } }: ResolvedQuery,
): Count[] {
  const unevenness = ({ count }: Count): number => Math.abs(total - 2 * count);
  const candidates = reach
    .filter(
      ({ key, count }) => count < total && !holdings.covered.has(key) && !vocabulary.having.isGroup(key),
    )
    .filter(isOftenNamed)
    .sort((a, b) => unevenness(a) - unevenness(b) || b.named - a.named || byCountThenKey(a, b));

  const asked = [...terms, ...exclusions];
  const questions: Count[] = [];
  for (const candidate of candidates) {
    if (questions.length === MOST_QUESTIONS) break;
    if (asked.some((name) => areNearTwins(name, candidate.key, vocabulary))) continue;
    asked.push(candidate.key);
    questions.push({ key: candidate.key, count: candidate.count });
  }
  return questions;
}
