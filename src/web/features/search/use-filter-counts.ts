import type { SearchResult } from '../../../domain/result.ts';
import { searchOptions, type Options } from '../../backend/queries.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';

function countsQuestion({ source, query }: AnsweredSearch): Options<SearchResult> {
  return searchOptions(source, { ...query, countsCourses: true, limit: 0 });
}

/** The counts beside the filters. */
export function useFilterCounts(): Pick<SearchResult, 'domains' | 'byCourse'> {
  return useSideAnswer(countsQuestion) ?? { domains: [] };
}
