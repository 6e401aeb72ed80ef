import { ChevronLeft, ChevronRight, Plus, ShoppingBasket } from 'lucide-react';
import type { ReactElement } from 'react';
import { addDays, localDate, weekOf } from '../../../domain/local-date.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { navigate, useAddress } from '../../address/history.ts';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { dayName, daySpan } from '../../recipe-ui/day-names.ts';
import { firstDayOfWeek } from '../../recipe-ui/first-day.ts';
import { addMealsToList } from '../../recipe-ui/shopping/add-to-list.ts';
import { put } from '../../storage/edits.ts';
import { newId } from '../../storage/new-id.ts';
import { changeKitchen, useShelf } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { MenuButton } from '../../ui/menu-button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { PageTitle } from '../../ui/page-title.tsx';
import { MealRow } from './meal-row.tsx';
import './plan.css';

export function PlanPage(): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const address = useAddress();
  const today = localDate();
  const week = weekOf(address.week ?? today, firstDayOfWeek());
  const allMeals = useShelf('meals');
  const meals = allMeals?.filter(({ date }) => week.includes(date)) ?? [];
  const saved = useShelf('saved') ?? [];
  const span = daySpan(week[0]!, week[6]!, format.locale);

  const showWeekOf = (day?: string): void => navigate({ ...address, week: day });
  const plan = (recipe: ParsedRecipe, date: string): void =>
    void changeKitchen([put('meals', { id: newId(), date, servings: recipe.servings ?? 1, recipe })]);
  // In the present week, what is already eaten needs no shopping.
  const toShopFor = week.includes(today) ? meals.filter(({ date }) => date >= today) : meals;

  return (
    <div className="page">
      <div className="row spread">
        <PageTitle>{t('plan.title')}</PageTitle>
        {toShopFor.length > 0 && (
          <button className="button primary" onClick={() => void addMealsToList(toShopFor, words)}>
            <ShoppingBasket />
            {t('plan.shop')}
          </button>
        )}
      </div>
      <div className="row week-switch">
        <IconButton
          icon={ChevronLeft}
          label={t('plan.previous')}
          onClick={() => showWeekOf(addDays(week[0]!, -7))}
        />
        <p aria-live="polite">
          <bdi>{span}</bdi>
        </p>
        <IconButton
          icon={ChevronRight}
          label={t('plan.next')}
          onClick={() => showWeekOf(addDays(week[0]!, 7))}
        />
        {!week.includes(today) && (
          <button className="text-button small" onClick={() => showWeekOf()}>
            {t('plan.thisWeek')}
          </button>
        )}
      </div>
      {allMeals && meals.length === 0 && (
        <Notice>
          {t('plan.empty')} <Link to={{ view: 'search' }}>{t('common.findRecipes')}</Link>
        </Notice>
      )}
      <ol className="panel week">
        {week.map((day) => (
          <li key={day}>
            <div className="row day">
              <h2>
                <time dateTime={day}>{dayName(day, format.locale)}</time>
              </h2>
              <span className="grow">
                {day === today && <span className="today">{t('plan.today')}</span>}
              </span>
              {saved.length > 0 && (
                <MenuButton
                  icon={Plus}
                  label={t('plan.addSaved', { day: dayName(day, format.locale) })}
                  shown={t('shopping.add')}
                  choices={saved.map(({ recipe }) => ({ label: recipe.title, run: () => plan(recipe, day) }))}
                />
              )}
            </div>
            <ul>
              {meals
                .filter(({ date }) => date === day)
                .map((meal) => (
                  <MealRow key={meal.id} meal={meal} week={week} />
                ))}
            </ul>
          </li>
        ))}
      </ol>
    </div>
  );
}
