import { SORTS, type Sort } from '../../domain/query.ts';
import type { SearchState } from '../address/search-state.ts';
import { settings } from '../backend/backends.ts';
import { useCapabilities } from '../backend/queries.ts';

export interface Sorts {
  /** Those that the backend has. */
  offered: Sort[];
  /** For a search whose address does not settle it. */
  usual: Sort;
  inUse: Sort;
}

export function hostsSort(): Sort {
  return settings.get().config.defaultSort ?? 'best';
}

export function useSorts({ source, sort }: SearchState): Sorts {
  const hasBest = useCapabilities(source).features.includes('best');
  const offered = SORTS.filter((name) => name !== 'best' || hasBest);
  const orRelevance = (wanted: Sort): Sort => (offered.includes(wanted) ? wanted : 'relevance');
  const usual = orRelevance(hostsSort());
  return { offered, usual, inUse: orRelevance(sort ?? usual) };
}
