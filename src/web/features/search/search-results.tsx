import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useCapabilities } from '../../backend/queries.ts';
import { FailureState } from '../../recipe-ui/failure-state.tsx';
import { StandingNotice } from '../../recipe-ui/standing-notice.tsx';
import { toQuery } from '../../recipe-ui/to-query.ts';
import type { Standing } from '../../recipe-ui/use-standing.ts';
import { DEFAULT_PANTRY } from '../../storage/records.ts';
import { lazyPart } from '../../ui/lazy-part.ts';
import { Optional } from '../../ui/optional.tsx';
import { useDelayed } from '../../ui/use-delayed.ts';
import { Closeness } from './closeness.tsx';
import { EmptyQueryNote, Refinements } from './refinements.tsx';
import { ResultList } from './result-list.tsx';
import { SelectionMessages } from './selection-messages.tsx';
import { SourceSwitch } from './source-switch.tsx';
import { useCanonicalTerms } from './use-canonical-terms.ts';
import { useResults } from './use-results.ts';
import type { Selection } from './use-selection.ts';

const NoResults = lazyPart('NoResults', () => import('./no-results.tsx'));
const Purchases = lazyPart('Purchases', () => import('./purchases.tsx'));

/** Apart from the controls, so that an answer does not draw them again. */
export function SearchResults({
  selection,
  standing,
}: {
  selection: Selection;
  standing: Standing;
}): ReactElement {
  const { t } = useTranslation();
  const { search, sorts, change } = selection;
  const query = { ...toQuery(search, standing), countsMissing: true };
  const results = useResults(search, query);
  const { first, isStale, error } = results;
  const { features, stock } = useCapabilities(search.source);
  const isOutdated = useDelayed(isStale);
  const current = isOutdated ? undefined : first;
  useCanonicalTerms(isStale || stock ? undefined : first, selection.cap);

  const isEmpty = current?.total === 0 && search.missing === null;
  const hasCloseness = features.includes('missing') && !isEmpty && !(error && !first);
  const hasFood = search.include.length > 0 || standing.pantry.some((name) => !DEFAULT_PANTRY.includes(name));
  const purchases = first && !isStale && hasFood && features.includes('purchases') && (
    <Optional>
      <Purchases
        source={search.source}
        query={query}
        onHave={(name) => selection.include({ names: [name], unknown: [] })}
      />
    </Optional>
  );

  return (
    <section id="results" className="search-results" tabIndex={-1} aria-label={t('search.results')}>
      <SourceSwitch selection={selection} query={query} />
      {hasCloseness && (
        <Closeness
          chosen={search.missing}
          byMissing={current?.byMissing}
          onChoose={(missing) => change({ missing })}
        />
      )}
      <select
        className="input sort"
        aria-label={t('sort.label')}
        value={search.sort}
        onChange={({ target }) => change({ sort: sorts[target.selectedIndex] })}
      >
        {sorts.map((sort) => (
          <option key={sort} value={sort}>
            {t(`sort.${sort}`)}
          </option>
        ))}
      </select>
      <div className="search-status" role="status" aria-atomic="false">
        <p className="result-count" aria-atomic="true">
          {current ? t('search.total', { count: current.total }) : !error && t('search.searching')}
        </p>
        <div className="stack tight">
          <StandingNotice />
          <SelectionMessages selection={selection} />
          {current && <Refinements result={current} selection={selection} query={query} />}
          {/* Ahead of the answer, which would otherwise push the list down. */}
          {!first && !error && search.include.length === 0 && !search.dish && (
            <EmptyQueryNote search={search} query={query} />
          )}
          {current?.total === 0 && (
            <Optional>
              <NoResults result={current} selection={selection} standing={standing} />
            </Optional>
          )}
          {!first && error && <FailureState error={error} />}
        </div>
      </div>
      <ResultList results={results} isOutdated={isOutdated} interlude={purchases} />
    </section>
  );
}
