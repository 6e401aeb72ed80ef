import type { Sort } from '../../../domain/query.ts';

/** A recipe with all that can be worked out ahead of a search, so that no library pays for Larder's vocabulary. */
export interface PeerRecipe {
  id: string;
  /** A token for each known ingredient that the recipe ranks. */
  holds: string[];
  /** A token for each known ingredient that finds the recipe, related ones too. */
  foundBy: string[];
  /** The filters that the recipe passes. */
  passes: string[];
  site: string;
  /** Its place by number of required ingredients, which stands in for `missing`, then by rating. */
  bySize: number;
  byTime: number;
}

/** As much of a search as a general library can express. */
export interface PeerQuery {
  /** Rarest first. */
  terms: string[];
  /** The terms and all that they serve for. */
  related: string[];
  /** Whether a recipe must have every term; otherwise one will do. */
  needsAll: boolean;
  filters: string[];
  sort: Sort;
  limit: number;
}

export interface PeerResult {
  total: number;
  page: unknown[];
  sites: unknown;
}

export interface Peer {
  name: string;
  search(query: PeerQuery): PeerResult | Promise<PeerResult>;
}

export function sortField(sort: Sort): 'bySize' | 'byTime' {
  return sort === 'duration' ? 'byTime' : 'bySize';
}
