import type { SearchQuery } from '../../domain/query.ts';
import type { SearchResult } from '../../domain/result.ts';
import { resolveQuery } from '../../ranking/resolve-query.ts';
import { ENOUGH_RECIPES, MOST_DOMAIN_FACETS, searchResult } from '../../ranking/search-result.ts';
import { ranksAnyOf } from '../../server/engines/opensearch/search/filters.ts';
import type { Reading } from '../../server/engines/opensearch/search/live-index.ts';
import { readListing } from '../../server/engines/opensearch/search/replies.ts';
import { facet } from '../../server/engines/opensearch/search/search-requests.ts';

/** Counts the digits of the score that are not 0. */
export const COUNT_DIGITS = `int matches = 0;
for (double rest = _score; rest >= 1; rest = Math.floor(rest / 10)) if (rest % 10 >= 1) matches++;`;
const MOST_MATCHES_THEN_FEWEST_MISSING = `${COUNT_DIGITS}
return matches * 1000 + 999 - Math.min(999, Math.max(0, doc['entries'].size() - matches));`;

/** The design that Larder does without: term i adds 10^i to the score, whose digits then say what matched. */
export function boostedQuery({ snapshot }: Reading, terms: readonly string[], least: number): object {
  const should = terms.map((term, place) => ({
    constant_score: { filter: ranksAnyOf(snapshot.names.numbersMatching(term)), boost: 10 ** place },
  }));
  return { bool: { should, minimum_should_match: least } };
}

/** Asks for every term, then for one fewer each time, until enough recipes are found. */
export async function searchByRelaxing(reading: Reading, query: SearchQuery): Promise<SearchResult> {
  const resolved = resolveQuery(query, { lexicon: reading.snapshot.names.lexicon, hasCourses: true });
  const script = { source: MOST_MATCHES_THEN_FEWEST_MISSING };
  for (let least = resolved.terms.length; ; least--) {
    const reply = await reading.search({
      query: { script_score: { query: boostedQuery(reading, resolved.terms, least), script } },
      sort: [{ _score: 'desc' }, { rating: { order: 'desc', missing: 0 } }],
      aggs: { domains: facet({ field: 'domain', size: MOST_DOMAIN_FACETS }) },
      size: query.limit,
    });
    const ranked = readListing(reply, query, least < resolved.terms.length);
    if (ranked.total >= ENOUGH_RECIPES || least === 1)
      return searchResult(resolved, ranked, 'api', (term) => reading.snapshot.names.isUsed(term));
  }
}
