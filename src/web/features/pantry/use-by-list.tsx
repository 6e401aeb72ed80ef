import { useId, useState, type ReactElement } from 'react';
import { daysBetween, isLocalDate } from '../../../domain/local-date.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FoodPicture } from '../../recipe-ui/pictures/food-picture.tsx';
import { amend } from '../../storage/edits.ts';
import { freshnessOf } from '../../storage/use-by.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { useToday } from '../../ui/use-today.ts';

export interface DatedItem {
  id: string;
  useBy: string;
}

interface ItemActions {
  onClearDate(name: string): void;
  onRemove(name: string): void;
}

function DatedRow({ item, onClearDate, onRemove }: { item: DatedItem } & ItemActions): ReactElement {
  const { t, format, nameOf } = useWords();
  const { id, useBy } = item;
  const inputId = useId();
  const [halfTyped, setHalfTyped] = useState<string>();
  const today = useToday();
  const freshness = freshnessOf(item, today);
  const name = nameOf(id);
  const when = new Intl.RelativeTimeFormat(format.locale, { numeric: 'auto' }).format(
    daysBetween(today, useBy),
    'day',
  );
  // A date that is half typed is no date yet, and the old one stands.
  const redate = (typed: string): void => {
    setHalfTyped(isLocalDate(typed) ? undefined : typed);
    if (isLocalDate(typed)) void changeKitchen([amend('pantry', id, { useBy: typed })]);
  };
  return (
    <li className={freshness}>
      <FoodPicture name={id} />
      <label htmlFor={inputId}>
        <bdi>{name}</bdi>{' '}
        <span className="small">{freshness === 'past' ? t('useBy.past') : t('useBy.due', { when })}</span>
      </label>
      <input
        id={inputId}
        className="input"
        type="date"
        value={halfTyped ?? useBy}
        onChange={({ target }) => redate(target.value)}
        onBlur={() => setHalfTyped(undefined)}
      />
      <div className="row small">
        <button className="text-button" onClick={() => onClearDate(id)}>
          {t('useBy.clear')}
        </button>
        <button className="text-button" onClick={() => onRemove(id)}>
          {t('useBy.gone')}
        </button>
      </div>
    </li>
  );
}

/** In the pantry's own order, since a row that moved with its date would leave while the date is being typed. */
export function UseByList({ items, ...actions }: { items: DatedItem[] } & ItemActions): ReactElement {
  const { t } = useWords();
  return (
    <section className="stack tight panel">
      <h2>{t('useBy.title')}</h2>
      <p className="muted small">{t('useBy.intro')}</p>
      <ul className="use-by-list">
        {items.map((item) => (
          <DatedRow key={item.id} item={item} {...actions} />
        ))}
      </ul>
    </section>
  );
}
