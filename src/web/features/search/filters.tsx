import type { ReactElement } from 'react';
import { NO_FILTERS } from '../../address/search-state.ts';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { DietChoices } from '../../recipe-ui/diet-choices.tsx';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { keepCheckingBrands, useStanding } from '../../recipe-ui/use-standing.ts';
import { put } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { toggled } from '../../ui/toggled.ts';
import { activeFilters } from './active-filters.ts';
import { CourseFilter } from './course-filter.tsx';
import { LimitSelect } from './limit-select.tsx';
import { PantryNote } from './pantry-note.tsx';
import { SiteFilter } from './site-filter.tsx';
import type { Selection } from './use-selection.ts';

const TIME_STEPS = [15, 30, 45, 60, 120];
const MISSING_STEPS = [0, 1, 2, 3, 5];

export function Filters({ selection }: { selection: Selection }): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const { search, change } = selection;
  const { features } = useCapabilities(search.source);
  const count = activeFilters(search, words).length;

  const standing = useStanding();
  const hasStandingDiet = standing.diets.length > 0 && !search.skipPreferences;
  // Where the pantry page has made the choice for every search, it is changed there.
  const isChoiceOpen = hasStandingDiet ? !standing.checksBrands : search.diets.length > 0;
  const offersBrands = isChoiceOpen && features.includes('brands');

  const keepAsStanding = (): void => {
    const edits = [
      ...search.diets.map((id) => put('diets', { id })),
      ...search.exclude.map((id) => put('exclusions', { id })),
    ];
    void changeKitchen(edits, t('preferences.kept'));
    if (search.diets.length > 0) keepCheckingBrands(search.checksBrands);
    change({ diets: [], checksBrands: false, exclude: [], skipPreferences: false });
  };

  return (
    <section className="stack filters" aria-label={t('filters.title')}>
      <PantryNote pantry={standing.pantry} />
      {features.includes('course') && <CourseFilter search={search} change={change} />}
      <IngredientPicker
        label={t('filters.exclude')}
        placeholder={t('filters.excludePlaceholder')}
        source={search.source}
        names={search.exclude}
        onAdd={selection.exclude}
        onRemove={(name) => change({ exclude: toggled(search.exclude, name) })}
      />
      <DietChoices
        chosen={search.diets}
        onToggle={(diet) => change({ diets: toggled(search.diets, diet) })}
        brands={
          offersBrands
            ? {
                areChecked: search.checksBrands,
                onToggle: () => change({ checksBrands: !search.checksBrands }),
              }
            : undefined
        }
      />
      <p className="muted small">{t('filters.guideOnly')}</p>
      <div className="limits">
        {features.includes('max_time') && (
          <LimitSelect
            label={t('filters.maxTime')}
            value={search.maxTime}
            steps={TIME_STEPS}
            describe={(minutes) => t('filters.upTo', { time: format.duration(minutes) })}
            onChange={(maxTime) => change({ maxTime })}
          />
        )}
        {features.includes('max_missing') && (
          <LimitSelect
            label={t('filters.maxMissing')}
            value={search.maxMissing}
            steps={MISSING_STEPS}
            describe={(most) => (most === 0 ? t('filters.noneMissing') : t('filters.atMost', { most }))}
            onChange={(maxMissing) => change({ maxMissing })}
          />
        )}
      </div>
      <SiteFilter search={search} change={change} />
      {count > 0 && (
        <div className="row small shortcuts">
          <button className="text-button" onClick={() => change(NO_FILTERS)}>
            {t('filters.clear')}
          </button>
          {search.diets.length + search.exclude.length > 0 && (
            <button className="text-button" onClick={keepAsStanding}>
              {t('preferences.keep')}
            </button>
          )}
        </div>
      )}
    </section>
  );
}
