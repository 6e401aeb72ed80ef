import type { SearchQuery } from '../../../../domain/query.ts';
import { dietMask } from '../../../../ranking/diet-masks.ts';
import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import type { Snapshot } from './snapshot.ts';

/** One clause, however many names. */
export function ranksAnyOf(numbers: readonly number[]): object {
  return numbers.length === 1 ? { term: { ranked: numbers[0] } } : { terms: { ranked: numbers } };
}

/** By script, since the names that do not fit include every unread line, and can outnumber what `terms` takes. */
function dietFilter({ names, scripts }: Snapshot, { diets, checksBrands }: SearchQuery): object {
  const words: number[] = [];
  for (const number of names.numbersFitting(dietMask(diets, checksBrands))) {
    words[number >> 5] = (words[number >> 5] ?? 0) | (1 << number);
  }
  const fitting = Array.from(words, (word) => word ?? 0);
  return { script: { script: { id: scripts.diet, params: { fitting } } } };
}

/** The parts of a `bool` query that apply exclusions, diets and the time limit, on top of `required`. */
export function filtersOf(
  snapshot: Snapshot,
  { query, excluded }: ResolvedQuery,
  required: object[],
): object {
  const unwanted = snapshot.names.numbersOf(excluded);
  return {
    filter: [
      ...required,
      ...(query.maxTime === null ? [] : [{ range: { minutes: { lte: query.maxTime } } }]),
      ...(query.diets.length === 0 ? [] : [dietFilter(snapshot, query)]),
    ],
    must_not: unwanted.length === 0 ? [] : [ranksAnyOf(unwanted), { terms: { alternatives: unwanted } }],
  };
}

export function domainFilter({ domains, excludedDomains }: SearchQuery): object | undefined {
  if (domains.length + excludedDomains.length === 0) return undefined;
  const anyOf = (list: string[]): object[] => (list.length === 0 ? [] : [{ terms: { domain: list } }]);
  return { bool: { filter: anyOf(domains), must_not: anyOf(excludedDomains) } };
}
