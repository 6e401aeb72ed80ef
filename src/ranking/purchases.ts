import type { SearchQuery } from '../domain/query.ts';
import type { Count } from '../domain/result.ts';
import type { Vocabulary } from '../ingredients/vocabulary.ts';
import { resolveQuery, type QueryContext, type ResolvedQuery } from './resolve-query.ts';
import { byCountThenKey } from './search-result.ts';

const MOST_PURCHASES = 3;

/** So many recipes miss exactly these ingredients. One purchase can only complete a set within one family. */
export interface Shortfall {
  missing: string[];
  recipes: number;
}

/** Purchases look at every recipe that passes the filters, however much it misses and whether or not it matches. */
export function resolvePurchasesQuery(query: SearchQuery, context: QueryContext): ResolvedQuery {
  return { ...resolveQuery({ ...query, maxMissing: null, missing: null }, context), rule: 'everything' };
}

/** The known ingredients that complete the most recipes, none of which serves for another. A group is not sold. */
export function choosePurchases(shortfalls: readonly Shortfall[], vocabulary: Vocabulary): Count[] {
  const { having } = vocabulary;
  const serves = (name: string, other: string): boolean => having.servesFor(name).includes(other);
  const wanted = new Set(
    shortfalls
      .flatMap(({ missing }) => missing)
      .filter((name) => vocabulary.get(name) && !having.isGroup(name)),
  );
  const completes = new Map<string, number>();
  for (const { missing, recipes } of shortfalls) {
    for (const name of having.serversOf(missing[0]!)) {
      if (wanted.has(name) && missing.every((other) => serves(name, other))) {
        completes.set(name, (completes.get(name) ?? 0) + recipes);
      }
    }
  }

  const chosen: Count[] = [];
  for (const purchase of [...completes].map(([key, count]) => ({ key, count })).sort(byCountThenKey)) {
    if (chosen.length === MOST_PURCHASES) break;
    if (!chosen.some(({ key }) => serves(key, purchase.key) || serves(purchase.key, key)))
      chosen.push(purchase);
  }
  return chosen;
}
