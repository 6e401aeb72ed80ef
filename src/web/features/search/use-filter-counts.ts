import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { SearchResult } from '../../../domain/result.ts';
import { useAddress } from '../../address/history.ts';
import { searchOptions } from '../../backend/queries.ts';
import { toQuery } from '../../recipe-ui/to-query.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';

/** The counts beside the filters. They have a request of their own, so that the list never waits for them. */
export function useFilterCounts(cap: number): Pick<SearchResult, 'domains' | 'byCourse'> {
  const { search } = useAddress();
  const query = toQuery({ ...search, include: search.include.slice(0, cap) }, useStanding());
  const options = searchOptions(search.source, { ...query, countsCourses: true });
  return useQuery({ ...options, placeholderData: keepPreviousData }).data ?? { domains: [] };
}
