import type { ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';
import { useDelayed } from './use-delayed.ts';

export function Loading(): ReactElement {
  const { t } = useWords();
  return (
    <p className="muted" role="status">
      {useDelayed(true) && t('common.loading')}
    </p>
  );
}
