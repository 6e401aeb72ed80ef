import { useCallback, type ReactElement } from 'react';
import type { SearchQuery } from '../../../domain/query.ts';
import { companionsOptions } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { COMMON_INGREDIENTS } from '../../recipe-ui/common-ingredients.ts';
import { IngredientTags } from '../../recipe-ui/ingredient-tags.tsx';
import type { Standing } from '../../recipe-ui/use-standing.ts';
import { useIsWide } from '../../ui/use-screen-width.ts';
import { useSideAnswer, type AnsweredSearch } from './answered-search.ts';
import type { Selection } from './use-selection.ts';

const MOST_IN_A_ROW = 12;
const MOST_IN_A_BLOCK = 8;

/** Otherwise the common ingredients will do. They know nothing of what the cook leaves out. */
function saysSomething({
  include,
  dish,
  course,
  diets,
  exclude,
}: Pick<SearchQuery, 'include' | 'dish' | 'course' | 'diets' | 'exclude'>): boolean {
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
  const { data, isError } = useSideAnswer(
    useCallback(
      ({ source, query }: AnsweredSearch) =>
        hasCompanions && saysSomething(query)
          ? companionsOptions(source, { ...query, missing: null })
          : undefined,
      [hasCompanions],
    ),
  );
  const isStart = search.include.length === 0 && !search.dish;
  const isRestricted =
    search.diets.length + search.exclude.length + standing.diets.length + standing.exclude.length > 0;
  const wantsCompanions = saysSomething(search) || (isRestricted && !search.skipPreferences);
  const companions = hasCompanions && wantsCompanions && !isError ? data?.map(({ key }) => key) : undefined;
  const standIns = isRestricted && hasCompanions && !isError ? [] : COMMON_INGREDIENTS;
  const taken = new Set([...search.include, ...search.exclude, ...standing.exclude, ...standing.pantry]);
  const names = (companions?.length ? companions : standIns).filter((name) => !taken.has(name));
  return (
    <div className={isStart ? 'quick-picks' : 'quick-picks one-line'}>
      <IngredientTags
        label={t(companions?.length && !isStart ? 'search.goesWith' : 'search.common')}
        names={names.slice(0, isWide ? MOST_IN_A_BLOCK : MOST_IN_A_ROW)}
        onPick={(name) => selection.include({ names: [name], unknown: [] })}
      />
    </div>
  );
}
