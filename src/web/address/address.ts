import type { SearchState } from './search-state.ts';

export const VIEWS = [
  'search',
  'explore',
  'pantry',
  'saved',
  'plan',
  'shopping',
  'my-recipes',
  'settings',
] as const;
export type View = (typeof VIEWS)[number];

/** Everything is in the query string, so that a static host needs no rewrite rule on any sub-path. */
export interface Address {
  view: View;
  search: SearchState;
  /** Opens this recipe over the view. */
  recipe?: string;
  servings?: number;
  /** Explore's answers in the order given, with a leading minus for "no". */
  answers?: string[];
  /** Any day of the week that the planner shows. */
  week?: string;
  lang?: string;
  /** A link or a text that another app has shared with this one. It is read, and never written. */
  shared?: string;
  /** A packed shopping list or pantry. It stands in the fragment, which a browser sends to no server. */
  sent?: string;
}

export const FEWEST_SERVINGS = 0.01;
export const MOST_SERVINGS = 9999;
