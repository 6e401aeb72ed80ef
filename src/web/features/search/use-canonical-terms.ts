import { useEffect } from 'react';
import type { SearchResult } from '../../../domain/result.ts';
import { changeSearch, currentAddress } from '../../address/history.ts';

/** Turns a link's "Tomatoes" into the chip "tomato", which can be translated and is not picked twice. */
export function useCanonicalTerms(result: SearchResult | undefined, cap: number): void {
  useEffect(() => {
    const { search } = currentAddress.get();
    if (!result) return;
    const isAsUsed = (term: string): boolean =>
      result.terms.includes(term) || result.ignored.unknown.includes(term);
    if (search.include.slice(0, cap).every(isAsUsed) && search.exclude.length === 0) return;
    import('../../recipe-ui/known-name.ts').then(
      ({ knownName }) => {
        const canonical = (terms: string[]): string[] => [...new Set(terms.map(knownName))];
        const change = {
          include: canonical(search.include),
          exclude: canonical(search.exclude),
          useFirst: canonical(search.useFirst),
        };
        const differs = `${change.include}|${change.exclude}` !== `${search.include}|${search.exclude}`;
        if (differs && currentAddress.get().search === search)
          changeSearch({ ...change, pages: search.pages }, 'replace');
      },
      // The terms then stay as they were written, and still search the same.
      () => undefined,
    );
  }, [result, cap]);
}
