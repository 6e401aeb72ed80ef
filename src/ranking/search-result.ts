import type { ParsedRecipe } from '../domain/recipe.ts';
import type { Authority, Count, Refinement, SearchResult } from '../domain/result.ts';
import { toHits } from './hits.ts';
import { clashes, whyEmpty } from './obstacles.ts';
import type { ResolvedQuery } from './resolve-query.ts';

/** A search lists as many matches as it can while still offering this many recipes. */
export const ENOUGH_RECIPES = 5;
export const MOST_DOMAIN_FACETS = 100;

/** What an engine works out. The rest of a result is the same for every engine. */
export interface Ranked {
  total: number;
  page: ParsedRecipe[];
  domains: Count[];
  /** Whether a listed recipe lacks a term, before the filters by site and by `missing`. */
  hasPartialMatch: boolean;
  byMissing?: number[];
  byCourse?: number[];
}

export function byCountThenKey(a: Count, b: Count): number {
  return b.count - a.count || (a.key < b.key ? -1 : 1);
}

/** `isUsed` says whether any recipe of the catalogue has a term. */
export function searchResult(
  resolved: ResolvedQuery,
  ranked: Ranked,
  authority: Authority,
  isUsed: (term: string) => boolean,
): SearchResult {
  const { query, rule, terms, ignored, dishes } = resolved;
  const conditions: [Refinement, boolean][] = [
    ['empty_query', rule === 'everything' && !dishes],
    ['match_any', rule === 'closest' && ranked.hasPartialMatch],
    ['ingredient_limit', ignored.overLimit.length > 0],
    ['unknown_ingredient', ignored.unknown.length > 0],
    ['equipment_search_unavailable', query.equipment.length > 0],
    ['dish_corrected', dishes?.corrected !== undefined],
    ['unknown_dish', dishes?.recipes.length === 0],
    ['course_unavailable', query.course !== resolved.course],
  ];
  return {
    authority,
    total: ranked.total,
    hits: toHits(resolved, ranked.page),
    domains: ranked.domains.toSorted(byCountThenKey).slice(0, MOST_DOMAIN_FACETS),
    ...(ranked.byMissing && { byMissing: ranked.byMissing }),
    ...(ranked.byCourse && { byCourse: ranked.byCourse }),
    ...(dishes?.corrected && { correctedDish: dishes.corrected }),
    obstacles: ranked.total === 0 ? whyEmpty(resolved, isUsed) : clashes(resolved),
    refinements: conditions.filter(([, applies]) => applies).map(([code]) => code),
    terms,
    ignored,
  };
}
