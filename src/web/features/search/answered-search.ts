import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { SearchQuery } from '../../../domain/query.ts';
import type { Source } from '../../address/search-state.ts';
import type { Options } from '../../backend/queries.ts';
import { Store, useStore } from '../../ui/store.ts';

export interface AnsweredSearch {
  source: Source;
  /** Without its order, which makes no difference to anything that is counted. */
  query: SearchQuery;
}

/** The search whose list is on the screen. */
export const answeredSearch = new Store<AnsweredSearch | undefined>(undefined);

const NO_QUESTION = { queryKey: ['none'], queryFn: skipToken } as const;

/**
 * Asks something more about a search once its list is on the screen, so that neither the backend nor the page makes
 * the list wait. The last answer stays until then. `question` must be the same function each time.
 */
export function useSideAnswer<Answer>(
  question: (answered: AnsweredSearch) => Options<Answer> | undefined,
): UseQueryResult<Answer> {
  const answered = useStore(answeredSearch);
  const options = useMemo(() => {
    const asked = answered && question(answered);
    return asked ? { ...asked, placeholderData: keepPreviousData } : NO_QUESTION;
  }, [answered, question]);
  return useQuery(options as Options<Answer>);
}
