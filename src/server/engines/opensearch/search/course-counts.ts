import * as v from 'valibot';
import type { BestNumbers } from '../../../../domain/best-numbers.ts';
import { COURSES } from '../../../../domain/course.ts';
import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import { ENOUGH_RECIPES } from '../../../../ranking/search-result.ts';
import { readReply } from '../cluster/cluster.ts';
import type { Reading } from './live-index.ts';
import { SearchRequests } from './search-requests.ts';

const BY_COURSE = { terms: { field: 'course', size: COURSES.length } };

const HighestSchema = v.object({
  buckets: v.array(
    v.object({
      key: v.number(),
      highest: v.object({ hits: v.object({ hits: v.array(v.object({ _score: v.number() })) }) }),
    }),
  ),
});
const CountsSchema = v.object({ buckets: v.array(v.object({ key: v.number(), doc_count: v.number() })) });

/** For each course, the most matches that enough of its recipes reach, or 1. */
async function commonMatchesByCourse({ search }: Reading, requests: SearchRequests): Promise<number[]> {
  const highest = { top_hits: { size: ENOUGH_RECIPES, _source: false } };
  const aggs = { courses: { ...BY_COURSE, aggs: { highest } } };
  const { aggregations } = await search({ ...requests.mostMatches(), size: 0, aggs });
  const { buckets } = readReply(HighestSchema, aggregations.courses);
  return COURSES.map((_, course) => {
    const hits = buckets.find(({ key }) => key === course)?.highest.hits.hits;
    return hits?.[ENOUGH_RECIPES - 1]?._score ?? 1;
  });
}

/** How many recipes each course would show if it were chosen, in the order of `COURSES`. At most two requests. */
export async function countCourses(
  reading: Reading,
  resolved: ResolvedQuery,
  numbers: BestNumbers,
): Promise<number[]> {
  const { rule, terms } = resolved;
  if (rule === 'nothing') return COURSES.map(() => 0);
  const requests = new SearchRequests(reading.snapshot, { ...resolved, course: null }, numbers);
  const least =
    rule === 'closest' && terms.length > 1
      ? await commonMatchesByCourse(reading, requests)
      : COURSES.map(() => (rule === 'any' ? 1 : terms.length));

  const should = [...new Set(least)].map((matches) => {
    const courses = [...least.keys()].filter((course) => least[course] === matches);
    return { bool: { filter: [{ terms: { course: courses } }, requests.listedWith(matches)] } };
  });
  const query = { bool: { should, minimum_should_match: 1, filter: requests.afterListing() ?? [] } };
  const { aggregations } = await reading.search({ query, size: 0, aggs: { courses: BY_COURSE } });
  const { buckets } = readReply(CountsSchema, aggregations.courses);
  return COURSES.map((_, course) => buckets.find(({ key }) => key === course)?.doc_count ?? 0);
}
