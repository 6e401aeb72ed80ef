import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { hasMyRecipesOptions, searchOptions } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';
import type { Selection } from './use-selection.ts';

/** Searches My recipes in place of the catalogue, and says how many of them a search of the catalogue would find. */
export function SourceSwitch({
  search,
  change,
}: Pick<Selection, 'search' | 'change'>): ReactElement | undefined {
  const { t, format } = useWords();
  const isMine = search.source === 'mine';
  const hasMine = useQuery(hasMyRecipesOptions()).data === true;
  const found = useSideAnswer(
    useCallback(
      ({ query }: AnsweredSearch) => (hasMine ? searchOptions('mine', { ...query, limit: 0 }) : undefined),
      [hasMine],
    ),
  );
  if (!hasMine && !isMine) return undefined;
  return (
    <button
      className="button compact source-switch"
      aria-pressed={isMine}
      onClick={() => change({ source: isMine ? 'catalogue' : 'mine' })}
    >
      {isMine && <Check />}
      <span>{t('search.sources.mine')}</span> {found && !isMine && <b>{format.number(found.total)}</b>}
    </button>
  );
}
