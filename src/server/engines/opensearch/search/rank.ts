import type { BestNumbers } from '../../../../domain/best-numbers.ts';
import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import { ENOUGH_RECIPES, type Ranked } from '../../../../ranking/search-result.ts';
import { PROBE, type Reading } from './live-index.ts';
import { readListing } from './replies.ts';
import { SearchRequests } from './search-requests.ts';
import type { Snapshot } from './snapshot.ts';

/** A guess that takes the terms to be independent. It decides only which request goes first. */
function expectsFullMatches({ names, recipes }: Snapshot, terms: readonly string[]): boolean {
  const share = (term: string): number => Math.min(1, names.usesOf(names.numbersMatching(term)) / recipes);
  return terms.reduce((count, term) => count * share(term), recipes) >= ENOUGH_RECIPES;
}

/** The few highest numbers of matches that recipes reach, and the one that enough of them do. */
async function readMatches(
  { search }: Reading,
  requests: SearchRequests,
): Promise<{ highest: number[]; least: number }> {
  const highest = (await search(requests.mostMatches())).hits.hits.map(({ _score }) => _score ?? 0);
  return { highest, least: highest[ENOUGH_RECIPES - 1] ?? 1 };
}

/** The cluster's query for the recipes that a search lists, before the filters that follow the listing. */
export async function listedQuery(
  reading: Reading,
  requests: SearchRequests,
  { rule, terms }: ResolvedQuery,
): Promise<object> {
  if (rule === 'any') return requests.listedWith(1);
  if (rule !== 'closest' || terms.length === 1) return requests.listedWith(terms.length);
  return requests.listedWith((await readMatches(reading, requests)).least);
}

/** Ranks in the cluster, in at most three requests. */
export async function rank(reading: Reading, resolved: ResolvedQuery, numbers: BestNumbers): Promise<Ranked> {
  const { snapshot, search } = reading;
  const { rule, terms } = resolved;
  const list = async (request: object, hasPartialMatch = false): Promise<Ranked> =>
    readListing(await search(request), resolved.query, hasPartialMatch);
  if (rule === 'nothing') return list(PROBE);
  const requests = new SearchRequests(snapshot, resolved, numbers);
  if (rule === 'any') return list(requests.matchingSome(1));

  const listFullMatches = (): Promise<Ranked> => list(requests.matchingAll());
  if (rule !== 'closest' || terms.length === 1) return listFullMatches();
  const fullMatches = expectsFullMatches(snapshot, terms) ? await listFullMatches() : undefined;
  if (fullMatches && fullMatches.total >= ENOUGH_RECIPES) return fullMatches;

  const { highest, least } = await readMatches(reading, requests);
  if (least === terms.length) return fullMatches ?? listFullMatches();
  const hasPartialMatch = highest.some((matches) => matches < terms.length);
  return list(requests.matchingSome(least), hasPartialMatch);
}
