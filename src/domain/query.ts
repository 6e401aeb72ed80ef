import type { Course } from './course.ts';
import type { Diet } from './diet.ts';

export const SORTS = ['best', 'relevance', 'ingredients', 'duration'] as const;
export type Sort = (typeof SORTS)[number];

export interface SearchQuery {
  /** Words of the dish's title, cuisine or tags; empty for any dish. */
  dish: string;
  course: Course | null;
  /** Asks for the result's `byCourse`. */
  countsCourses: boolean;
  include: string[];
  exclude: string[];
  pantry: string[];
  /** What the cook has that will spoil soon. It counts as pantry, and raises its recipes in the `best` order. */
  useSoon: string[];
  /** Included terms that weigh more than 1. */
  weights: { term: string; weight: number }[];
  diets: Diet[];
  /** The diets also let through what fits only with the right brand. */
  checksBrands: boolean;
  /** Source sites to keep; empty keeps all. */
  domains: string[];
  excludedDomains: string[];
  /** Never searched: asking for any earns a refinement that says so. */
  equipment: string[];
  maxMissing: number | null;
  /** Keeps, of the recipes that are listed, those that miss exactly so many ingredients. */
  missing: number | null;
  /** Asks for the result's `byMissing`. */
  countsMissing: boolean;
  /** Minutes. */
  maxTime: number | null;
  matchAny: boolean;
  sort: Sort;
  offset: number;
  limit: number;
}

export function searchQuery(fields: Partial<SearchQuery> = {}): SearchQuery {
  return {
    dish: '',
    course: null,
    countsCourses: false,
    include: [],
    exclude: [],
    pantry: [],
    useSoon: [],
    weights: [],
    diets: [],
    checksBrands: false,
    domains: [],
    excludedDomains: [],
    equipment: [],
    maxMissing: null,
    missing: null,
    countsMissing: false,
    maxTime: null,
    matchAny: false,
    sort: 'relevance',
    offset: 0,
    limit: 10,
    ...fields,
  };
}
