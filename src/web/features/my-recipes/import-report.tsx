import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { Notice } from '../../ui/notice.tsx';
import { useStore } from '../../ui/store.ts';
import { importState, replaceRecipes, type Report } from './import-files.ts';
import { ProblemList } from './problem-list.tsx';

const TITLES_NAMED = 3;

function Outcome({ report }: { report: Report }): ReactElement {
  const { t, format } = useWords();
  const { added, updated, duplicates, problems, unread, disputed } = report;
  const isTroubled = added + updated === 0 || problems.length > 0;
  const named = (titles: string[]): string =>
    [
      ...titles.slice(0, TITLES_NAMED).map((title) => format.isolate(title)),
      ...(titles.length > TITLES_NAMED ? ['…'] : []),
    ].join(' · ');
  const takeImported = async (): Promise<void> => {
    await replaceRecipes(disputed);
    importState.set({ report: { ...report, updated: updated + disputed.length, disputed: [] } });
  };
  return (
    <>
      <Notice warning={isTroubled} icon={isTroubled ? undefined : CircleCheck}>
        {added > 0 && t('mine.added', { count: added })}
        {added + updated === 0 && t('mine.noneAdded')} {updated > 0 && t('mine.updated', { count: updated })}{' '}
        {duplicates > 0 && t('mine.duplicates', { count: duplicates })}{' '}
        {problems.length > 0 && t('mine.skipped', { count: problems.length })}
      </Notice>
      {disputed.length > 0 && (
        <Notice warning actions={[{ label: t('mine.takeImported'), run: takeImported }]}>
          {t('mine.disputed', { titles: named(disputed.map(({ title }) => title)) })}
        </Notice>
      )}
      {unread.length > 0 && (
        <Notice warning>{t('mine.unreadRecipes', { count: unread.length, titles: named(unread) })}</Notice>
      )}
      {problems.length > 0 && (
        <details className="small" open>
          <summary>{t('mine.why')}</summary>
          <ProblemList problems={problems} />
        </details>
      )}
    </>
  );
}

export function ImportReport(): ReactElement {
  const { t } = useWords();
  const { progress, report, hasFailed } = useStore(importState);
  return (
    <div className="stack tight import-report" role="status" aria-atomic="false">
      {progress && (
        <label className="field small">
          {t('mine.reading', { count: progress.recipes })}
          <progress max={progress.files || 1} value={progress.files > 1 ? progress.filesRead : undefined} />
        </label>
      )}
      {hasFailed && <Notice warning>{t('mine.failed')}</Notice>}
      {report && <Outcome report={report} />}
    </div>
  );
}
