import type { Sort } from '../domain/query.ts';
import type { ResolvedQuery } from './resolve-query.ts';
import { MATCHES_SHIFT, MISSING_MASK, type Tally } from './tally.ts';
import { TopK, type Compare } from './top-k.ts';

/** Room for `matches`, which the limit on terms keeps far below this. */
const MATCHES_BITS = 15;

/** What recipes are ordered by, with one number a recipe in each array. */
export interface Keys {
  tally: Tally;
  /** Read only by the `best` order. */
  scores: Int32Array;
  /** Room, which is filled for the recipes that could enter the page. */
  exact: Int32Array;
}

function comparison({ query, terms }: ResolvedQuery, { tally, scores, exact }: Keys): Compare {
  const { counts, extraWeights } = tally;
  const { minutes, ratingRanks } = tally.index;
  const weight = (recipe: number): number => (counts[recipe]! >> MATCHES_SHIFT) + extraWeights[recipe]!;
  const byMatches: Compare = (a, b) => weight(b) - weight(a) || exact[b]! - exact[a]!;
  const byMissing: Compare = (a, b) => (counts[a]! & MISSING_MASK) - (counts[b]! & MISSING_MASK);
  const byRating: Compare = (a, b) => ratingRanks[b]! - ratingRanks[a]! || a - b;

  switch (query.sort) {
    case 'best':
      return (a, b) => scores[b]! - scores[a]! || byMissing(a, b) || exact[b]! - exact[a]! || byRating(a, b);
    case 'relevance':
      return terms.length === 0 ? byRating : (a, b) => byMatches(a, b) || byMissing(a, b) || byRating(a, b);
    case 'ingredients':
      return (a, b) => byMissing(a, b) || byMatches(a, b) || byRating(a, b);
    case 'duration':
      return (a, b) => minutes[a]! - minutes[b]! || byMissing(a, b) || byMatches(a, b) || byRating(a, b);
  }
}

/** From `place` on, the first of `listed` that does not lose to the recipe `last` on a sort's leading keys alone. */
type Skip = (keys: Keys, listed: Uint32Array, place: number, last: number) => number;

// Nearly every recipe is turned away by one of these loops, which unlike a comparison call no function.
const SKIPS: Record<Sort, Skip> = {
  best({ scores }, listed, place, last) {
    const least = scores[last]!;
    while (place < listed.length && scores[listed[place]!]! < least) place++;
    return place;
  },
  relevance({ tally: { counts, extraWeights, hasExtraWeights } }, listed, place, last) {
    const least = (counts[last]! >> MATCHES_SHIFT) + extraWeights[last]!;
    for (; place < listed.length; place++) {
      const recipe = listed[place]!;
      if ((counts[recipe]! >> MATCHES_SHIFT) + (hasExtraWeights ? extraWeights[recipe]! : 0) >= least) break;
    }
    return place;
  },
  ingredients({ tally: { counts, hasExtraWeights } }, listed, place, last) {
    const most = missingThenMatches(counts[last]!, hasExtraWeights);
    while (place < listed.length && missingThenMatches(counts[listed[place]!]!, hasExtraWeights) > most)
      place++;
    return place;
  },
  duration({ tally: { counts, hasExtraWeights, index } }, listed, place, last) {
    const { minutes } = index;
    const longest = minutes[last]!;
    const most = missingThenMatches(counts[last]!, hasExtraWeights);
    for (; place < listed.length; place++) {
      const recipe = listed[place]!;
      const time = minutes[recipe]!;
      if (time > longest) continue;
      if (time < longest || missingThenMatches(counts[recipe]!, hasExtraWeights) <= most) break;
    }
    return place;
  },
};

/** One number that orders by `missing` ↑ and then `matches` ↓, or by `missing` alone when weights outrank matches. */
function missingThenMatches(count: number, hasExtraWeights: boolean): number {
  return (((count & MISSING_MASK) << MATCHES_BITS) - (hasExtraWeights ? 0 : count >> MATCHES_SHIFT)) | 0;
}

/** The query's page of the listed recipes, in order. */
export function pageOf(resolved: ResolvedQuery, keys: Keys, listed: Uint32Array): number[] {
  const { offset, limit, sort } = resolved.query;
  if (limit === 0 || offset >= listed.length) return [];
  const { tally, exact } = keys;
  const { counts, exactInBundle } = tally;
  const { starts, items } = tally.index.bundlesOfRecipe;
  const compare = comparison(resolved, keys);
  const top = new TopK(offset + limit, compare);
  const skip = SKIPS[sort];

  let last = -1;
  for (let place = 0; place < listed.length; place++) {
    if (last >= 0) place = skip(keys, listed, place, last);
    if (place === listed.length) break;
    const recipe = listed[place]!;
    // Most of the rest lose even if all their matches are exact, and then need no counting.
    exact[recipe] = counts[recipe]! >> MATCHES_SHIFT;
    if (last >= 0 && compare(recipe, last) > 0) continue;
    let sum = 0;
    for (let at = starts[recipe]!; at < starts[recipe + 1]!; at++) sum += exactInBundle[items[at]!]!;
    exact[recipe] = sum;
    top.offer(recipe);
    last = top.last;
  }
  return top.sorted().slice(offset);
}
