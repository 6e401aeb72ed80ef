import type { ReactElement } from 'react';
import { weekOf } from '../../../domain/local-date.ts';
import { useWords } from '../../i18n/use-words.ts';
import { firstDayOfWeek } from '../../recipe-ui/first-day.ts';
import { addMealsToList } from '../../recipe-ui/shopping/add-to-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { isMealListed } from '../../recipe-ui/shopping/source-edits.ts';
import { sourcesOf } from '../../recipe-ui/shopping/sources.ts';
import { Notice } from '../../ui/notice.tsx';

/** Names the coming meals that the list lacks, in the weeks that it is for. */
export function UnlistedMeals({ contents }: { contents: ListContents }): ReactElement | undefined {
  const words = useWords();
  const { t, format } = words;
  const firstDay = firstDayOfWeek();
  const days = new Set(sourcesOf(contents).flatMap(({ date }) => (date ? weekOf(date, firstDay) : [])));
  const meals = contents.meals.filter(
    (meal) => meal.date >= contents.today && days.has(meal.date) && !isMealListed(contents, meal),
  );
  if (meals.length === 0) return undefined;
  return (
    <div className="no-print">
      <Notice actions={[{ label: t('plan.shop'), run: () => void addMealsToList(meals, words) }]}>
        {t('shopping.unlisted', { list: format.list(meals.map(({ recipe }) => recipe.title)) })}
      </Notice>
    </div>
  );
}
