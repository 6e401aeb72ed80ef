import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { PageTitle } from '../ui/page-title.tsx';

/** Both ways out load the page afresh: a browser does not try a failed module a second time. */
export function CrashPage(): ReactElement {
  const { t } = useWords();
  return (
    <div className="page">
      <PageTitle>{t('failure.title')}</PageTitle>
      <EmptyState icon={TriangleAlert} title={t('app.crashed')} text={t('app.crashedText')}>
        <button className="button primary" onClick={() => location.reload()}>
          {t('app.reload')}
        </button>
        <a className="button" href="./">
          {t('app.backToSearch')}
        </a>
      </EmptyState>
    </div>
  );
}
