import type { SearchQuery } from '../domain/query.ts';
import { MOST_MISSING_COUNTED, type Count } from '../domain/result.ts';
import type { RecipeIndex } from './recipe-index.ts';
import { MISSING_MASK, type Tally } from './tally.ts';

/** The listed recipes that pass the filters by site and by `missing`. Each facet is counted without its own filter. */
export interface Narrowed {
  shown: Uint32Array;
  domains: Count[];
  byMissing?: number[];
}

function countDomains({ domains, domainNumbers }: RecipeIndex, listed: Uint32Array): Count[] {
  if (domains.length === 0) return [];
  const counts = new Uint32Array(domains.length + 1);
  for (let at = 0; at < listed.length; at++) counts[domainNumbers[listed[at]!]!]!++;
  return domains.map((key, place) => ({ key, count: counts[place + 1]! })).filter(({ count }) => count > 0);
}

function countByMissing({ counts }: Tally, listed: Uint32Array): number[] {
  const rest = MOST_MISSING_COUNTED + 1;
  const sums = new Uint32Array(rest + 1);
  for (let at = 0; at < listed.length; at++) {
    const beyondRest = (counts[listed[at]!]! & MISSING_MASK) - rest;
    // The lesser of `missing` and `rest`, without a branch that would often be mispredicted.
    sums[rest + (beyondRest & (beyondRest >> 31))]!++;
  }
  return [...sums];
}

/** Overwrites `listed`. */
function filterDomains(index: RecipeIndex, listed: Uint32Array, query: SearchQuery): Uint32Array {
  if (query.domains.length + query.excludedDomains.length === 0) return listed;
  const wanted = new Set(query.domains);
  const unwanted = new Set(query.excludedDomains);
  const keeps = Uint8Array.from(
    [
      wanted.size === 0,
      ...index.domains.map((domain) => (wanted.size === 0 || wanted.has(domain)) && !unwanted.has(domain)),
    ],
    Number,
  );
  let size = 0;
  for (let at = 0; at < listed.length; at++) {
    const recipe = listed[at]!;
    listed[size] = recipe;
    size += keeps[index.domainNumbers[recipe]!]!;
  }
  return listed.subarray(0, size);
}

function filterMissing({ counts }: Tally, listed: Uint32Array, { missing }: SearchQuery): Uint32Array {
  return missing === null ? listed : listed.filter((recipe) => (counts[recipe]! & MISSING_MASK) === missing);
}

/** The filters by site and by `missing`. Overwrites `listed`. */
export function afterListing(tally: Tally, listed: Uint32Array, query: SearchQuery): Uint32Array {
  return filterMissing(tally, filterDomains(tally.index, listed, query), query);
}

/** The same, with their counts. Overwrites `listed`. */
export function narrow(tally: Tally, listed: Uint32Array, query: SearchQuery): Narrowed {
  const domains = countDomains(tally.index, filterMissing(tally, listed, query));
  const fromSites = filterDomains(tally.index, listed, query);
  return {
    shown: filterMissing(tally, fromSites, query),
    domains,
    byMissing: query.countsMissing ? countByMissing(tally, fromSites) : undefined,
  };
}
