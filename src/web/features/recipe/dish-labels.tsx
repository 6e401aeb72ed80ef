import type { ReactElement } from 'react';
import { fold } from '../../../domain/fold.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { useAddress } from '../../address/history.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH, type SearchState } from '../../address/search-state.ts';
import { dishName, useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';

/** The recipe's course, cuisine and tags. Each leads to more of the same, where the backend can search by it. */
export function DishLabels({ recipe }: { recipe: MarkedRecipe }): ReactElement | undefined {
  const { t } = useWords();
  const { source } = useAddress().search;
  const { features } = useCapabilities(source);
  const { course, cuisine, tags = [], language } = recipe;
  const courseName = course && t(`courses.${course}`);
  const written = new Map([...(cuisine?.split(', ') ?? []), ...tags].map((label) => [fold(label), label]));
  if (courseName) written.delete(fold(courseName));
  if (!course && written.size === 0) return undefined;

  const item = (
    label: ReactElement | string,
    key: string,
    search: Partial<SearchState> | false,
  ): ReactElement => (
    <li key={key}>
      {search ? <Link to={{ search: { ...EMPTY_SEARCH, source, ...search } }}>{label}</Link> : label}
    </li>
  );
  return (
    <ul className="dish-labels" aria-label={t('recipe.labels')}>
      {courseName && item(courseName, '', features.includes('course') && { course })}
      {[...written].map(([key, label]) =>
        item(
          <bdi lang={language}>{label}</bdi>,
          `"${key}"`,
          features.includes('q') && { dish: dishName(label) },
        ),
      )}
    </ul>
  );
}
