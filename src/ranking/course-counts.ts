import { COURSES } from '../domain/course.ts';
import { afterListing } from './facets.ts';
import type { ResolvedQuery } from './resolve-query.ts';
import { ENOUGH_RECIPES } from './search-result.ts';
import { MATCHES_SHIFT, MISSING_MASK, type Tally } from './tally.ts';

/** For each course, the most matches that enough of its recipes reach, or 1. */
function commonMatchesByCourse({ counts }: Tally, courses: Uint8Array): number[] {
  const highest = COURSES.map(() => new Int32Array(ENOUGH_RECIPES).fill(1));
  for (let recipe = 0; recipe < counts.length; recipe++) {
    const matches = counts[recipe]! >> MATCHES_SHIFT;
    const ofCourse = highest[courses[recipe]!]!;
    if (matches <= ofCourse[0]!) continue;
    ofCourse[0] = matches;
    ofCourse.sort();
  }
  return highest.map((ofCourse) => ofCourse[0]!);
}

/**
 * How many recipes each course would show if it were chosen, in the order of `COURSES`. A course filters before the
 * closest matches are picked, so each has closest matches of its own. The tally must not yet be filtered by course.
 */
export function countCourses(
  { rule, terms, query }: ResolvedQuery,
  tally: Tally,
  courses: Uint8Array,
  room: Uint32Array,
): number[] {
  const sums = COURSES.map(() => 0);
  if (rule === 'nothing') return sums;
  const { counts } = tally;
  const least =
    rule === 'closest'
      ? commonMatchesByCourse(tally, courses)
      : COURSES.map(() => ({ everything: 0, any: 1, all: terms.length })[rule]);

  let size = 0;
  for (let recipe = 0; recipe < counts.length; recipe++) {
    const matches = counts[recipe]! >> MATCHES_SHIFT;
    const needed = least[courses[recipe]!]!;
    const isMostlyHad = needed < terms.length && matches >= 1 && matches >= (counts[recipe]! & MISSING_MASK);
    if (matches >= needed || isMostlyHad) room[size++] = recipe;
  }
  for (const recipe of afterListing(tally, room.subarray(0, size), query)) sums[courses[recipe]!]!++;
  return sums;
}
