import i18next from 'i18next';
import { useEffect, type MouseEvent, type ReactElement } from 'react';
import { pageKey, useAddressPart } from '../address/history.ts';
import { Link } from '../address/link.tsx';
import { EMPTY_SEARCH } from '../address/search-state.ts';
import { useWords } from '../i18n/use-words.ts';
import { lazyPart } from '../ui/lazy-part.ts';
import { Optional } from '../ui/optional.tsx';
import { hideToast, Toast } from '../ui/toast.tsx';
import './app.css';
import { firstAnswer } from './first-answer.ts';
import { Navigation } from './navigation.tsx';
import { PageNotices } from './page-notices.tsx';
import { CurrentPage } from './pages.tsx';

const OfflineOffers = lazyPart('OfflineOffers', () =>
  firstAnswer().then(() => import('./offline-offers.tsx')),
);

/** Moves the focus without adding an entry to the history. */
function SkipLink({ target, children }: { target: string; children: string }): ReactElement {
  const skip = (event: MouseEvent): void => {
    event.preventDefault();
    document.getElementById(target)?.focus();
  };
  return (
    <a className="button skip-link" href={`#${target}`} onClick={skip}>
      {children}
    </a>
  );
}

export function App(): ReactElement {
  const { t, format } = useWords();
  const page = useAddressPart(pageKey);
  useEffect(() => hideToast, [page]);
  // Each translation speaks for its own origin, so English must not stand in here.
  const hasCredit =
    format.locale !== 'en' && i18next.getResource(format.locale, 'translation', 'app.translationCredit');
  return (
    <>
      <header className="masthead no-print">
        <SkipLink target="content">{t('nav.skip')}</SkipLink>
        {page === 'search' && <SkipLink target="results">{t('nav.skipToResults')}</SkipLink>}
        <Link className="brand" to={{ search: EMPTY_SEARCH }}>
          <img src="./icon.svg" alt="" width={28} height={28} />
          {t('app.name')}
        </Link>
        <Navigation />
      </header>
      <main id="content" tabIndex={-1}>
        <PageNotices />
        <CurrentPage />
        <div className="toasts no-print" aria-live="polite">
          <Toast />
          <Optional>
            <OfflineOffers offersPack={page !== 'settings'} />
          </Optional>
        </div>
      </main>
      {hasCredit && <footer className="colophon muted small no-print">{t('app.translationCredit')}</footer>}
    </>
  );
}
