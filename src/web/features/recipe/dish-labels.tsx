import type { ReactElement, ReactNode } from 'react';
import { fold } from '../../../domain/fold.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import type { Feature } from '../../../domain/search-backend.ts';
import { useAddress } from '../../address/history.ts';
import { Link } from '../../address/link.tsx';
import { EMPTY_SEARCH, type SearchState } from '../../address/search-state.ts';
import { dishName, useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';

interface LabelProps {
  feature: Feature;
  search: Partial<SearchState>;
  children: ReactNode;
}

/** Leads to more of the same, if the backend has the feature to search by it. */
function Label({ feature, search, children }: LabelProps): ReactElement {
  const { source } = useAddress().search;
  if (!useCapabilities(source).features.includes(feature)) return <li>{children}</li>;
  return (
    <li>
      <Link to={{ search: { ...EMPTY_SEARCH, source, ...search } }}>{children}</Link>
    </li>
  );
}

function writtenLabels(labels: readonly string[], language: string | undefined): ReactElement[] {
  const distinct = new Map(labels.map((label) => [fold(label), label]));
  return [...distinct].map(([key, label]) => (
    <Label key={key} feature="q" search={{ dish: dishName(label) }}>
      <bdi lang={language}>{label}</bdi>
    </Label>
  ));
}

export function CourseAndCuisine({ recipe }: { recipe: MarkedRecipe }): ReactElement | undefined {
  const { t } = useWords();
  const { course, cuisine, language } = recipe;
  if (!course && !cuisine) return undefined;
  return (
    <ul className="dish-labels" aria-label={t('recipe.courseAndCuisine')}>
      {course && (
        <Label feature="course" search={{ course }}>
          {t(`courses.${course}`)}
        </Label>
      )}
      {writtenLabels(cuisine?.split(', ') ?? [], language)}
    </ul>
  );
}

/** Below the method, since a site may give thirty. */
export function Tags({ recipe: { tags, language } }: { recipe: MarkedRecipe }): ReactElement | undefined {
  const { t } = useWords();
  if (!tags?.length) return undefined;
  return (
    <ul className="dish-labels no-print" aria-label={t('recipe.tags')}>
      {writtenLabels(tags, language)}
    </ul>
  );
}
