import { CalendarDays, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { addDays } from '../../../domain/local-date.ts';
import { useAddress } from '../../address/history.ts';
import { Link } from '../../address/link.tsx';
import { useWords } from '../../i18n/use-words.ts';
import { ChangedCopyNotice } from '../../recipe-ui/changed-copy-notice.tsx';
import { dayName } from '../../recipe-ui/day-names.ts';
import { DishTile } from '../../recipe-ui/pictures/dish-tile.tsx';
import { ServingsStepper } from '../../recipe-ui/servings-stepper.tsx';
import { loadListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { removeMeal } from '../../recipe-ui/shopping/source-edits.ts';
import { amend } from '../../storage/edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { MenuButton } from '../../ui/menu-button.tsx';

export function MealRow({ meal, week }: { meal: RecordOf<'meals'>; week: string[] }): ReactElement {
  const { id, date, recipe, servings } = meal;
  const { t, format } = useWords();
  const { title } = recipe;
  const moveTo = (day: string): void =>
    void changeKitchen(
      [amend('meals', id, { date: day })],
      t('plan.added', { day: dayName(day, format.locale) }),
    );
  const takeOut = async (): Promise<void> =>
    changeKitchen(removeMeal(await loadListContents(), meal), t('common.removed', { name: title }));
  const otherDays = [...week, addDays(week.at(-1)!, 1)].filter((day) => day !== date);
  return (
    <li className="meal">
      <Link className="meal-title" to={{ ...useAddress(), recipe: recipe.id, servings }}>
        <DishTile recipe={recipe} />
        <bdi lang={recipe.language}>{title}</bdi>
      </Link>
      <div className="row meal-controls">
        <ServingsStepper
          recipe={recipe}
          servings={servings}
          onChange={(next) => void changeKitchen([amend('meals', id, { servings: next })])}
        />
        <MenuButton
          icon={CalendarDays}
          label={t('plan.move', { title })}
          shown={t('plan.moveShort')}
          choices={otherDays.map((day) => ({ label: dayName(day, format.locale), run: () => moveTo(day) }))}
        />
        <button
          className="plain-button"
          aria-label={t('picker.remove', { name: title })}
          onClick={() => void takeOut()}
        >
          <Trash2 />
          {t('plan.removeShort')}
        </button>
      </div>
      <ChangedCopyNotice copies={[recipe]} />
    </li>
  );
}
