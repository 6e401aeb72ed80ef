import type { ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useWords, type Words } from '../../i18n/use-words.ts';
import { DEFAULT_PANTRY } from '../../storage/records.ts';

const MOST_NAMED = 5;

function describePantry(pantry: readonly string[], { t, listOf }: Words): string {
  if (pantry.length === 0) return t('search.pantryEmpty');
  if (pantry.length > MOST_NAMED) return t('search.pantryCounted', { count: pantry.length });
  const inUsualOrder = new Set([...DEFAULT_PANTRY.filter((name) => pantry.includes(name)), ...pantry]);
  return t('search.pantryNamed', { list: listOf([...inUsualOrder]) });
}

export function PantryNote({ pantry }: { pantry: readonly string[] }): ReactElement {
  const words = useWords();
  return (
    <p className="muted small pantry-note">
      {describePantry(pantry, words)} <Link to={{ view: 'pantry' }}>{words.t('search.editPantry')}</Link>
    </p>
  );
}
