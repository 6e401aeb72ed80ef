import type { ReactElement } from 'react';
import { DIETS, type Diet } from '../../domain/diet.ts';
import { useWords } from '../i18n/use-words.ts';

export function DietChoices({
  chosen,
  onToggle,
  brands,
}: {
  chosen: readonly Diet[];
  onToggle(diet: Diet): void;
  /** Absent where the choice is not offered. */
  brands?: { areChecked: boolean; onToggle(): void };
}): ReactElement {
  const { t } = useWords();
  return (
    <fieldset>
      <legend className="label">{t('filters.diets')}</legend>
      <div className="row">
        {DIETS.map((diet) => (
          <label key={diet} className="tag">
            <input type="checkbox" checked={chosen.includes(diet)} onChange={() => onToggle(diet)} />
            {t(`diets.${diet}`)}
          </label>
        ))}
      </div>
      {brands && (
        <label className="check small">
          <input type="checkbox" checked={brands.areChecked} onChange={() => brands.onToggle()} />
          {t('filters.brands')}
        </label>
      )}
    </fieldset>
  );
}
