import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { changeSearch, currentAddress } from '../../address/history.ts';
import { isRestoringScroll } from '../../address/scroll-memory.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FailureState } from '../../recipe-ui/failure-state.tsx';
import type { Results } from './use-results.ts';

export function ResultList({
  results,
  isOutdated,
  children,
}: {
  results: Results;
  isOutdated: boolean;
  /** The cards, once they can be drawn. */
  children: ReactNode;
}): ReactElement {
  const { t } = useWords();
  const { first, hits, more, error } = results;
  const list = useRef<HTMLDivElement>(null);
  const firstNewCard = useRef<number>(undefined);
  // The focus would otherwise stay below the new cards, on a button that may be gone.
  useEffect(() => {
    const link = list.current?.querySelectorAll<HTMLElement>('article h2 a')[firstNewCard.current ?? -1];
    if (!link) return;
    link.focus({ preventScroll: true });
    firstNewCard.current = undefined;
  }, [hits.length]);

  const showMore = (): void => {
    if (more === 'loading') return;
    firstNewCard.current = hits.length;
    changeSearch({ pages: currentAddress.get().search.pages + 1 }, 'replace');
  };
  // A place in the list can be found again only if every card has its true height.
  const isSparing = !isRestoringScroll();
  const isLoading = !children && !error;
  return (
    <div
      ref={list}
      className={['stack result-list', isOutdated && 'outdated', isSparing && 'sparing']
        .filter(Boolean)
        .join(' ')}
      aria-busy={results.isStale || isLoading}
    >
      {isLoading && [0, 1, 2].map((place) => <div key={place} className="skeleton" />)}
      {children}
      {first && error && <FailureState error={error} />}
      {children && (more === 'available' || more === 'loading') && (
        <button className="button more" aria-disabled={more === 'loading'} onClick={showMore}>
          {t('search.more')}
        </button>
      )}
      {more === 'too-deep' && <p className="muted">{t('search.tooDeep')}</p>}
    </div>
  );
}
