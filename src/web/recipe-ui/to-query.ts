import { LIMITS } from '../../domain/limits.ts';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import type { SearchState } from '../address/search-state.ts';
import type { Standing } from './use-standing.ts';

const USE_FIRST_WEIGHT = 3;

function withStanding<Item>({ skipPreferences }: SearchState, own: Item[], kept: Item[]): Item[] {
  return skipPreferences ? own : [...new Set([...own, ...kept])];
}

/** The first page of a search, with the cook's pantry and standing preferences added. */
export function toQuery(search: SearchState, standing: Standing): SearchQuery {
  const { useFirst, source, skipPreferences, pages, sort = 'relevance', ...fields } = search;
  return searchQuery({
    ...fields,
    sort,
    diets: withStanding(search, search.diets, standing.diets),
    checksBrands:
      search.checksBrands || (standing.checksBrands && standing.diets.length > 0 && !skipPreferences),
    exclude: withStanding(search, search.exclude, standing.exclude).slice(0, LIMITS.listLength),
    pantry: standing.pantry.slice(0, LIMITS.listLength),
    useSoon: standing.useSoon.slice(0, LIMITS.listLength),
    weights: useFirst
      .filter((term) => search.include.includes(term))
      .map((term) => ({ term, weight: USE_FIRST_WEIGHT })),
  });
}

/** What `toQuery` cuts. Two tabs or a merged backup can overfill a list, and the API would refuse every search. */
export function pastListLimit(search: SearchState, standing: Standing): string[] {
  return [withStanding(search, search.exclude, standing.exclude), standing.pantry].flatMap((list) =>
    list.slice(LIMITS.listLength),
  );
}
