import { useCallback, type ReactElement } from 'react';
import { addDays } from '../../../domain/local-date.ts';
import { useWords } from '../../i18n/use-words.ts';
import { byAisle } from '../../recipe-ui/by-aisle.ts';
import { dayName } from '../../recipe-ui/day-names.ts';
import { Chips } from '../../recipe-ui/picker/chips.tsx';
import { amend } from '../../storage/edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import { SOON_DAYS } from '../../storage/use-by.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { useToday } from '../../ui/use-today.ts';
import { UseByList, type DatedItem } from './use-by-list.tsx';

interface PantryItemsProps {
  items: RecordOf<'pantry'>[];
  onRemove(name: string): void;
}

/** What is in the pantry by aisle, where a tap gives an item a date, and then the items that have one. */
export function PantryItems({ items, onRemove }: PantryItemsProps): ReactElement {
  const words = useWords();
  const { t, format, nameOf } = words;
  const soon = addDays(useToday(), SOON_DAYS);
  const dated = items.filter((item): item is DatedItem => item.useBy !== undefined);
  const datedNames = dated.map(({ id }) => id);
  const describe = useCallback((name: string) => t('useBy.toggle', { name }), [t]);
  const clearDate = (id: string): void =>
    void changeKitchen([amend('pantry', id, { useBy: undefined })], t('useBy.cleared', { name: nameOf(id) }));
  const makeDueSoon = (id: string): void =>
    void changeKitchen(
      [amend('pantry', id, { useBy: soon })],
      t('useBy.set', { name: nameOf(id), day: dayName(soon, format.locale) }),
    );
  const toggle = (id: string): void => (datedNames.includes(id) ? clearDate(id) : makeDueSoon(id));
  return (
    <>
      <section className="stack panel">
        <div className="stack tight">
          <h2>{t('pantry.yours')}</h2>
          <p className="muted small">{t(items.length === 0 ? 'search.pantryEmpty' : 'useBy.hint')}</p>
        </div>
        {byAisle(
          items.map(({ id }) => id),
          words,
        ).map(([aisle, names]) => (
          <section key={aisle} className="stack tight">
            <h3 className="label">{t(`aisles.${aisle}`)}</h3>
            <Chips
              label={t(`aisles.${aisle}`)}
              names={names}
              hasPictures
              onRemove={onRemove}
              marking={{ names: datedNames, describe, toggle }}
            />
          </section>
        ))}
      </section>
      {dated.length > 0 && <UseByList items={dated} onClearDate={clearDate} onRemove={onRemove} />}
    </>
  );
}
