import type { ReactElement } from 'react';
import type { SearchQuery } from '../../../domain/query.ts';
import type { SearchState } from '../../address/search-state.ts';
import { useWords } from '../../i18n/use-words.ts';
import { QuietLine } from '../../ui/quiet-line.tsx';
import { activeFilters } from './active-filters.ts';

export function EmptyQueryNote({ search, query }: { search: SearchState; query: SearchQuery }): ReactElement {
  const words = useWords();
  const { t } = words;
  if (search.maxMissing === 0 || search.missing === 0)
    return <QuietLine>{t('refinements.fromPantry')}</QuietLine>;
  const filters = activeFilters({ ...search, diets: query.diets, exclude: query.exclude }, words);
  const isFiltered = filters.length > 0 || search.missing !== null;
  return <QuietLine>{t(isFiltered ? 'refinements.emptyFiltered' : 'refinements.empty_query')}</QuietLine>;
}
