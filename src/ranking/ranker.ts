import type { BestNumbers } from '../domain/best-numbers.ts';
import { countCourses } from './course-counts.ts';
import type { Presence } from './explore.ts';
import { afterListing, narrow } from './facets.ts';
import { hasPartialMatch, list } from './listing.ts';
import { pageOf } from './order.ts';
import type { Shortfall } from './purchases.ts';
import type { RecipeIndex } from './recipe-index.ts';
import type { ResolvedQuery } from './resolve-query.ts';
import { Scores } from './scores.ts';
import { costsOf, scoringOf } from './scoring.ts';
import type { Ranked } from './search-result.ts';
import { MISSING_MASK, Tally } from './tally.ts';

/** Runs queries over one index, reusing its working memory. */
export class Ranker {
  private readonly tally: Tally;
  private readonly scores: Scores;
  private readonly listRoom: Uint32Array;
  private readonly exactRoom: Int32Array;

  constructor(
    private readonly index: RecipeIndex,
    private readonly bestNumbers: BestNumbers,
  ) {
    this.scores = new Scores(index, costsOf(bestNumbers));
    this.tally = new Tally(index);
    this.listRoom = new Uint32Array(index.size);
    this.exactRoom = new Int32Array(index.size);
  }

  /** The page holds recipe numbers. */
  rank(resolved: ResolvedQuery): Omit<Ranked, 'page'> & { page: number[] } {
    const { tally, scores } = this;
    const { courses } = this.index;
    tally.count(resolved);
    const byCourse =
      resolved.query.countsCourses && courses
        ? countCourses(resolved, tally, courses, this.listRoom)
        : undefined;
    const listed = this.list(resolved);
    const isPartial = hasPartialMatch(resolved, tally, listed);
    const { shown, ...facets } = narrow(tally, listed, resolved.query);
    if (resolved.query.sort === 'best')
      scores.count(resolved, scoringOf(resolved, this.bestNumbers), tally, shown);
    return {
      total: shown.length,
      page: pageOf(resolved, { tally, scores: scores.values, exact: this.exactRoom }, shown),
      hasPartialMatch: isPartial,
      byCourse,
      ...facets,
    };
  }

  /** Each ingredient that a shown recipe ranks, with the number of shown recipes in which it would be found. */
  reach(resolved: ResolvedQuery): Presence[] {
    const { index } = this;
    const { starts, items } = index.bundlesOfRecipe;
    const uses = new Uint32Array(index.bundleCount);
    for (const recipe of this.shown(resolved)) {
      for (let at = starts[recipe]!; at < starts[recipe + 1]!; at++) uses[items[at]!]!++;
    }
    const recipesIn = (bundles: Iterable<number>): number =>
      [...bundles].reduce((sum, bundle) => sum + uses[bundle]!, 0);
    return index.names.flatMap((key) => {
      const named = index.lexicon.vocabulary.get(key) ? recipesIn(index.bundlesRanking(key)) : 0;
      return named > 0 ? { key, named, count: recipesIn(index.reachOf(key).bundles) } : [];
    });
  }

  /** The shown recipes whose missing ingredients are all of one family, grouped by what they miss. */
  shortfalls(resolved: ResolvedQuery): Shortfall[] {
    const { index } = this;
    const { counts } = this.tally;
    const { starts, items } = index.bundlesOfRecipe;
    const shortfalls: (Shortfall | undefined)[] = new Array(index.bundleCount);
    for (const recipe of this.shown(resolved)) {
      const missingCount = counts[recipe]! & MISSING_MASK;
      if (missingCount === 0) continue;
      for (let at = starts[recipe]!; at < starts[recipe + 1]!; at++) {
        const shortfall = (shortfalls[items[at]!] ??= {
          missing: index.requiredIn(items[at]!).filter((name) => !resolved.holdings.covered.has(name)),
          recipes: 0,
        });
        if (shortfall.missing.length === missingCount) shortfall.recipes++;
        if (shortfall.missing.length > 0) break;
      }
    }
    return shortfalls.filter((shortfall) => shortfall !== undefined).filter(({ recipes }) => recipes > 0);
  }

  private shown(resolved: ResolvedQuery): Uint32Array {
    this.tally.count(resolved);
    return afterListing(this.tally, this.list(resolved), resolved.query);
  }

  /** The tally must be of this query. */
  private list(resolved: ResolvedQuery): Uint32Array {
    this.tally.keepCourse(resolved.course);
    return list(resolved, this.tally, this.listRoom);
  }
}
