import type { ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { useStanding } from '../../recipe-ui/use-standing.ts';
import { PageTitle } from '../../ui/page-title.tsx';
import { useIsWide } from '../../ui/use-screen-width.ts';
import { FilterPanel } from './filter-panel.tsx';
import { IngredientPanel } from './ingredient-panel.tsx';
import { SearchResults } from './search-results.tsx';
import './search.css';
import './search-results.css';
import { useSelection } from './use-selection.ts';

export function SearchPage(): ReactElement {
  const { t } = useWords();
  const selection = useSelection();
  const standing = useStanding();
  const isWide = useIsWide();
  return (
    <div className="search-page">
      <div className="stack search-controls">
        <PageTitle>{t('search.title')}</PageTitle>
        <IngredientPanel selection={selection} standing={standing} />
        {isWide && <FilterPanel selection={selection} />}
      </div>
      <SearchResults selection={selection} standing={standing} />
    </div>
  );
}
