import { CloudOff, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { retryBackend } from '../backend/backends.ts';
import { failureOf } from '../backend/failure.ts';
import { useWords } from '../i18n/use-words.ts';
import { EmptyState } from '../ui/empty-state.tsx';

export function FailureState({ error }: { error: Error }): ReactElement {
  const { t } = useWords();
  const failure = failureOf(error);
  const isUnreachable = failure === 'unreachable';
  return (
    <EmptyState
      icon={isUnreachable ? CloudOff : TriangleAlert}
      title={t(isUnreachable ? 'failure.unreachableTitle' : 'failure.title')}
      text={t(`failure.${failure}`)}
    >
      <button className="button primary" onClick={() => void retryBackend()}>
        {t('common.retry')}
      </button>
    </EmptyState>
  );
}
