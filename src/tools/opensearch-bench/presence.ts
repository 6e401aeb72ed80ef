import type { SearchQuery } from '../../domain/query.ts';
import { resolveQuery, type ResolvedQuery } from '../../ranking/resolve-query.ts';
import { Figures } from '../../server/engines/opensearch/search/figures.ts';
import { ranksAnyOf } from '../../server/engines/opensearch/search/filters.ts';
import type { Reading } from '../../server/engines/opensearch/search/live-index.ts';
import { formatTimes, race } from './race.ts';
import { printTable } from '../bench/report.ts';

const SEARCHES = 30;
/** Less than the real script does: it counts matches, and nothing else. */
const MATCHES_BY_TERM_FREQ = `int matches = 0;
for (List names : params.terms) {
  for (String name : names) {
    if (termFreq('ranked', name) > 0) { matches++; break; }
  }
}
return matches;`;

/** The two ways for a script to see what a recipe holds, each scoring every recipe that has a term. */
export async function measurePresence(
  { snapshot, search }: Reading,
  draw: (terms: number) => SearchQuery,
): Promise<void> {
  const matching = ({ terms }: ResolvedQuery): number[][] =>
    terms.map((term) => snapshot.names.numbersMatching(term));
  const scoreAll = (resolved: ResolvedQuery, script: object): Promise<unknown> =>
    search({
      query: { script_score: { query: ranksAnyOf(matching(resolved).flat()), script } },
      stored_fields: '_none_',
    });
  const byDocValues = (resolved: ResolvedQuery): Promise<unknown> =>
    scoreAll(resolved, new Figures(snapshot, resolved).script(['weight']));
  const byTermFreq = (resolved: ResolvedQuery): Promise<unknown> => {
    const terms = matching(resolved).map((numbers) => numbers.map(String));
    return scoreAll(resolved, { source: MATCHES_BY_TERM_FREQ, params: { terms } });
  };

  const rows: (string | number)[][] = [];
  for (const terms of [3, 30]) {
    const queries = Array.from({ length: SEARCHES }, () =>
      resolveQuery(draw(terms), { lexicon: snapshot.names.lexicon, hasCourses: true }),
    );
    rows.push([terms, ...(await race(queries, [byDocValues, byTermFreq])).map(formatTimes)]);
  }
  printTable('Milliseconds to score every recipe that has a term', ['Terms', 'Doc values', 'termFreq'], rows);
}
