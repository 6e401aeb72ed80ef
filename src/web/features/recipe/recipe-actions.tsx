import { CalendarPlus, Printer, ShoppingBasket } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { addDays, localDate } from '../../../domain/local-date.ts';
import { neededProducts, unmark } from '../../../domain/marked-recipe.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { useWords } from '../../i18n/use-words.ts';
import { dayName } from '../../recipe-ui/day-names.ts';
import { SaveButton } from '../../recipe-ui/save-button.tsx';
import { addRecipeToList, lacksAnything } from '../../recipe-ui/shopping/add-to-list.ts';
import { useListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { put } from '../../storage/edits.ts';
import { newId } from '../../storage/new-id.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { IconButton } from '../../ui/icon-button.tsx';

const DAYS_OFFERED = 14;

export function RecipeActions({
  recipe,
  servings,
}: {
  recipe: MarkedRecipe;
  servings: number;
}): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const [isChoosingDay, setIsChoosingDay] = useState(false);
  const planButton = useRef<HTMLButtonElement>(null);
  const contents = useListContents();
  const isShort =
    neededProducts(recipe).length > 0 || (contents && lacksAnything(contents, recipe, servings));
  const plan = (date: string): void => {
    setIsChoosingDay(false);
    planButton.current?.focus();
    void changeKitchen(
      [put('meals', { id: newId(), date, servings, recipe: unmark(recipe) })],
      t('plan.added', { day: dayName(date, format.locale) }),
    );
  };

  return (
    <div className="row no-print">
      <SaveButton recipe={recipe} />
      <button
        ref={planButton}
        className="button"
        aria-expanded={isChoosingDay}
        onClick={() => setIsChoosingDay(!isChoosingDay)}
      >
        <CalendarPlus />
        {t('recipe.addToPlan')}
      </button>
      {isChoosingDay && (
        <div className="row panel day-choice" role="group" aria-label={t('plan.day')}>
          <p className="label" aria-hidden>
            {t('plan.day')}
          </p>
          {Array.from({ length: DAYS_OFFERED }, (_, days) => addDays(localDate(), days)).map((day) => (
            <button key={day} className="tag" onClick={() => plan(day)}>
              <time dateTime={day}>{dayName(day, format.locale, 'short')}</time>
            </button>
          ))}
        </div>
      )}
      {isShort && (
        <button className="button" onClick={() => void addRecipeToList(recipe, servings, words)}>
          <ShoppingBasket />
          {t('recipe.addToShopping')}
        </button>
      )}
      <IconButton icon={Printer} label={t('common.print')} onClick={() => print()} />
    </div>
  );
}
