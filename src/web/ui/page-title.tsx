import { useEffect, useRef, type ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';

let isFirstPage = true;

/** The page's heading. It names the tab, and takes the focus when the cook arrives from another page. */
export function PageTitle({ children, lang }: { children: string; lang?: string }): ReactElement {
  const { t } = useWords();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = t('app.pageTitle', { page: children });
  }, [t, children]);
  useEffect(() => {
    if (!isFirstPage) heading.current?.focus({ preventScroll: true });
    isFirstPage = false;
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1} lang={lang}>
      <bdi>{children}</bdi>
    </h1>
  );
}
