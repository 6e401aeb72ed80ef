import { BookmarkPlus, Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { copyText } from '../../ui/copy-text.ts';
import { showToast } from '../../ui/toast.tsx';
import { bookmarklet } from './bookmarklet.ts';

export function BookmarkletHelp({ isOpen }: { isOpen: boolean }): ReactElement {
  const { t } = useWords();
  const address = bookmarklet(location.origin + location.pathname);
  const copy = async (): Promise<void> =>
    showToast(t((await copyText(address)) ? 'link.copied' : 'link.notCopied'));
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
          <button className="button compact" onClick={copy}>
            <Copy />
            {t('link.copy')}
          </button>
        </div>
      </div>
    </details>
  );
}
