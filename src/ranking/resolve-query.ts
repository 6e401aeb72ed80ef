import type { Course } from '../domain/course.ts';
import { fold } from '../domain/fold.ts';
import { LIMITS } from '../domain/limits.ts';
import type { SearchQuery } from '../domain/query.ts';
import type { SearchResult } from '../domain/result.ts';
import { Holdings } from '../ingredients/holdings.ts';
import type { Lexicon } from '../ingredients/lexicon.ts';
import { restrictionsOf } from '../ingredients/restrictions.ts';
import type { DishMatch } from './titles/dish-finder.ts';

/**
 * Which of the filtered recipes are listed: `everything` when no term was given, `nothing` when none is known,
 * those that match `any` term or `all` of them, or the `closest` matches by the rule in docs/ranking.md.
 */
export type ListingRule = 'everything' | 'nothing' | 'any' | 'all' | 'closest';

/** A query with every term turned into a singular name. All engines start from this. */
export interface ResolvedQuery {
  query: SearchQuery;
  rule: ListingRule;
  terms: string[];
  /** Aligned with `terms`. */
  weights: number[];
  /** With all of `useSoon`. */
  pantry: string[];
  useSoon: string[];
  exclusions: string[];
  /** The exclusions, their kinds and all that is made from those. */
  excluded: ReadonlySet<string>;
  holdings: Holdings;
  lexicon: Lexicon;
  ignored: SearchResult['ignored'];
  /** The recipes that go by the query's `dish`, if it has one. */
  dishes?: DishMatch;
  /** The query's, if the catalogue has courses. */
  course: Course | null;
}

/** What a catalogue knows that a query must be read against. */
export interface QueryContext {
  lexicon: Lexicon;
  hasCourses: boolean;
  dishes?: DishMatch;
}

export function resolveQuery(
  query: SearchQuery,
  { lexicon, hasCourses, dishes }: QueryContext,
  rule: 'any' | 'all' | 'closest' = query.matchAny ? 'any' : 'closest',
): ResolvedQuery {
  const unknown = new Map<string, string>();
  const overLimit: string[] = [];

  const resolveAll = (given: readonly string[], most = Infinity): string[] => {
    const seen = new Set<string>();
    const names: string[] = [];
    for (const term of given) {
      const name = lexicon.resolve(term);
      const key = name ?? (fold(term) || term);
      if (seen.has(key)) continue;
      seen.add(key);
      if (seen.size > most) overLimit.push(term);
      else if (name !== undefined) names.push(name);
      else if (!unknown.has(key)) unknown.set(key, term);
    }
    return names;
  };

  const terms = resolveAll(query.include, LIMITS.ingredients);
  const exclusions = resolveAll(query.exclude);
  const restrictions = restrictionsOf(query.diets, exclusions, lexicon.vocabulary);
  const pantry = resolveAll([...query.pantry, ...query.useSoon]);

  const weightOf = new Map<string | undefined, number>();
  for (const { term, weight } of query.weights) {
    const name = lexicon.resolve(term);
    weightOf.set(name, Math.max(weight, weightOf.get(name) ?? 1));
  }

  return {
    query,
    rule: query.include.length === 0 ? 'everything' : terms.length === 0 ? 'nothing' : rule,
    terms,
    weights: terms.map((term) => weightOf.get(term) ?? 1),
    pantry,
    useSoon: resolveAll(query.useSoon),
    exclusions,
    excluded: restrictions.excluded,
    holdings: new Holdings(lexicon, terms, pantry, restrictions),
    lexicon,
    ignored: { unknown: [...unknown.values()], overLimit },
    dishes,
    course: hasCourses ? query.course : null,
  };
}
