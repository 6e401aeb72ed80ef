import type { SearchQuery } from '../domain/query.ts';
import type { Count } from '../domain/result.ts';
import { areNearTwins, isOftenNamed, type Presence } from './explore.ts';
import { resolveQuery, type QueryContext, type ResolvedQuery } from './resolve-query.ts';
import { byCountThenKey } from './search-result.ts';

const MOST_COMPANIONS = 12;
/** Oil and sugar are in the most recipes of any list, and say the least about what to cook. */
const FOOD_OVER_SEASONING = 3;

/** The recipes that are ready to cook lack nothing, so the filter by `missing` would leave nothing to offer. */
export function resolveCompanionsQuery(query: SearchQuery, context: QueryContext): ResolvedQuery {
  return resolveQuery({ ...query, missing: null }, context);
}

/** What is found in most of the listed recipes and the cook lacks. None is a near twin of a term or of another. */
export function chooseCompanions(
  reach: readonly Presence[],
  { holdings, terms, lexicon: { vocabulary } }: ResolvedQuery,
): Count[] {
  const worth = ({ key, count }: Count): number =>
    vocabulary.part(key) === 'seasoning' ? count : count * FOOD_OVER_SEASONING;
  // Recipes name basmati or long-grain, and a cook thinks of rice. Nobody thinks of "herb".
  const isGeneralFood = (name: string): boolean =>
    vocabulary.lineage(name).length === 1 && vocabulary.part(name) !== 'seasoning';
  const candidates = reach
    .filter(({ key }) => vocabulary.get(key) && !holdings.covered.has(key) && !vocabulary.having.isGroup(key))
    .filter((presence) => isOftenNamed(presence) || isGeneralFood(presence.key))
    .sort((a, b) => worth(b) - worth(a) || b.named - a.named || byCountThenKey(a, b));

  const taken = [...terms];
  const companions: Count[] = [];
  for (const candidate of candidates) {
    if (companions.length === MOST_COMPANIONS) break;
    if (taken.some((name) => areNearTwins(name, candidate.key, vocabulary))) continue;
    taken.push(candidate.key);
    companions.push({ key: candidate.key, count: candidate.count });
  }
  return companions;
}
