import type { SearchQuery, Sort } from '../../domain/query.ts';

/** All that a cook can set on the search page. */
export interface SearchState extends Omit<
  SearchQuery,
  'pantry' | 'useSoon' | 'weights' | 'countsMissing' | 'countsCourses' | 'sort' | 'offset' | 'limit'
> {
  /** Absent on the start page, where the host's choice holds. */
  sort?: Sort;
  /** The included terms that need using up. */
  useFirst: string[];
  source: Source;
  /** Standing preferences are set aside for this search. */
  skipPreferences: boolean;
  pages: number;
}

export type Source = 'catalogue' | 'mine';

export const MOST_PAGES = 100;

export const NO_FILTERS = {
  course: null,
  exclude: [],
  diets: [],
  checksBrands: false,
  domains: [],
  excludedDomains: [],
  equipment: [],
  maxMissing: null,
  maxTime: null,
} satisfies Partial<SearchState>;

export const EMPTY_SEARCH: SearchState = {
  ...NO_FILTERS,
  dish: '',
  include: [],
  useFirst: [],
  matchAny: false,
  missing: null,
  source: 'catalogue',
  skipPreferences: false,
  pages: 1,
};
