import { BookmarkPlus, Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { showToast } from '../../ui/toast.tsx';
import { bookmarklet } from './bookmarklet.ts';

export function BookmarkletHelp({ isOpen }: { isOpen: boolean }): ReactElement {
  const { t } = useWords();
  const address = bookmarklet(location.origin + location.pathname);
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(address).then(
      () => showToast(t('link.copied')),
      () => showToast(t('link.notCopied')),
    );
  return (
    <details className="small bookmarklet" open={isOpen}>
      <summary>{t('link.otherWay')}</summary>
      <div className="stack tight">
        <p className="muted">{t('link.bookmarkletHelp')}</p>
        <div className="row">
          {/* React refuses a `javascript:` address, so it is set past React. */}
          <a
            className="button compact"
            href="./"
            ref={(link) => link?.setAttribute('href', address)}
            onClick={(event) => {
              event.preventDefault();
              showToast(t('link.dragIt'));
            }}
          >
            <BookmarkPlus />
            {t('link.bookmarklet')}
          </a>
          {/* A page served over plain http has no clipboard. */}
          {'clipboard' in navigator && (
            <button className="button compact" onClick={copy}>
              <Copy />
              {t('link.copy')}
            </button>
          )}
        </div>
      </div>
    </details>
  );
}
