import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import type { SearchQuery } from '../../../domain/query.ts';
import { companionsOptions } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { COMMON_INGREDIENTS } from '../../recipe-ui/common-ingredients.ts';
import { IngredientTags } from '../../recipe-ui/ingredient-tags.tsx';
import type { Standing } from '../../recipe-ui/use-standing.ts';
import { useIsWide } from '../../ui/use-screen-width.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';
import type { Selection } from './use-selection.ts';

/** What a few recipes happen to hold is no guide, so below this the partial matches count too. */
const ENOUGH_TO_GO_BY = 40;
const MOST_IN_A_ROW = 12;
/** So many fit the rows that are kept for them beside the list. */
const MOST_IN_A_BLOCK = { common: 8, companions: 6 };

/** For any other search, the common ingredients will do. */
function saysSomething({ include, dish, course, diets, exclude }: SearchQuery): boolean {
  return include.length + diets.length + exclude.length > 0 || dish !== '' || course !== null;
}

interface QuickPicksProps {
  selection: Selection;
  standing: Standing;
  /** Whether the backend can say what goes with a search. */
  hasCompanions: boolean;
}

/** Ingredients to tap: what goes with the search, or common ones. */
export function QuickPicks({ selection, standing, hasCompanions }: QuickPicksProps): ReactElement {
  const { t } = useWords();
  const { search } = selection;
  const isWide = useIsWide();
  const companions = useSideAnswer(
    useCallback(
      ({ source, query, total }: AnsweredSearch) =>
        hasCompanions && saysSomething(query)
          ? companionsOptions(source, {
              ...query,
              missing: null,
              matchAny: query.matchAny || total < ENOUGH_TO_GO_BY,
            })
          : undefined,
      [hasCompanions],
    ),
  );
  const row = useRef<HTMLDivElement>(null);
  const isScrolled = useRef(false);
  // A new offer starts with its best.
  useEffect(() => {
    if (isScrolled.current) row.current?.scrollTo({ left: 0 });
  }, [companions]);
  const isStart = search.include.length === 0 && !search.dish;
  const isRestricted = [search, standing].some(({ diets, exclude }) => diets.length + exclude.length > 0);
  const offered = (): string[] => {
    if (companions?.length) return companions.map(({ key }) => key);
    // Common ones would be replaced in a moment, and might be what the cook leaves out.
    if (hasCompanions && (isRestricted || (!isStart && companions === undefined))) return [];
    return COMMON_INGREDIENTS;
  };
  const taken = new Set([
    ...search.include,
    ...search.exclude,
    ...standing.exclude,
    ...standing.pantry,
    ...standing.pastDate,
  ]);
  const names = offered().filter((name) => !taken.has(name));
  return (
    <div
      ref={row}
      onScroll={() => (isScrolled.current = true)}
      className={isStart ? 'quick-picks' : 'quick-picks one-line'}
    >
      <IngredientTags
        label={t(companions?.length && !isStart ? 'search.goesWith' : 'search.common')}
        names={names.slice(
          0,
          isWide ? MOST_IN_A_BLOCK[companions?.length ? 'companions' : 'common'] : MOST_IN_A_ROW,
        )}
        onPick={(name) => selection.include({ names: [name], unknown: [] })}
      />
    </div>
  );
}
