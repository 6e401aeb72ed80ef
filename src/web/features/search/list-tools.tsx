import { SlidersHorizontal } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { useIsWide } from '../../ui/use-screen-width.ts';
import { activeFilters } from './active-filters.ts';
import { FILTER_PANEL_ID, FilterPanel } from './filter-panel.tsx';
import { SourceSwitch } from './source-switch.tsx';
import { differOnlyInPicks, type Selection } from './use-selection.ts';

/** The order, where to search and, on a phone, the filters. */
export const ListTools = memo(function ListTools({ selection }: { selection: Selection }): ReactElement {
  const words = useWords();
  const { t } = words;
  const { search, sorts, change } = selection;
  const isWide = useIsWide();
  const [showsFilters, setShowsFilters] = useState(false);
  const active = activeFilters(search, words).length;
  return (
    <>
      <div className="list-tools">
        <SourceSwitch search={search} change={change} />
        <label className="sort">
          <span>{t('sort.label')}</span>
          <select
            className="input"
            value={search.sort}
            onChange={({ target }) => change({ sort: sorts[target.selectedIndex] })}
          >
            {sorts.map((sort) => (
              <option key={sort} value={sort}>
                {t(`sort.${sort}`)}
              </option>
            ))}
          </select>
        </label>
        {!isWide && (
          <button
            className="button compact filters-toggle"
            aria-expanded={showsFilters}
            aria-controls={showsFilters ? FILTER_PANEL_ID : undefined}
            onClick={() => setShowsFilters(!showsFilters)}
          >
            <SlidersHorizontal />
            {active > 0 ? t('filters.titleCounted', { active }) : t('filters.title')}
          </button>
        )}
      </div>
      {!isWide && showsFilters && <FilterPanel selection={selection} />}
    </>
  );
}, differOnlyInPicks);
