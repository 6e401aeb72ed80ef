import { expect } from 'vitest';
import type { SearchQuery } from '../../../../domain/query.ts';
import type { SearchBackend } from '../../../../domain/search-backend.ts';

const CALLS = ['search', 'explore', 'purchases', 'companions'] as const;

/** Compares whole answers: totals, order, figures, facets, refinements and the recipes' text. */
export async function expectSame(
  actual: SearchBackend,
  expected: SearchBackend,
  query: SearchQuery,
  calls: readonly (typeof CALLS)[number][] = CALLS,
): Promise<void> {
  for (const call of calls) expect(await actual[call](query), call).toEqual(await expected[call](query));
}
