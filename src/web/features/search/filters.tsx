import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { memo, useId, useState, type ReactElement } from 'react';
import { NO_FILTERS } from '../../address/search-state.ts';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { DietChoices } from '../../recipe-ui/diet-choices.tsx';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { keepCheckingBrands, useStanding } from '../../recipe-ui/use-standing.ts';
import { put } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { lazyPart } from '../../ui/lazy-part.ts';
import { Optional } from '../../ui/optional.tsx';
import { toggled } from '../../ui/toggled.ts';
import { activeFilters } from './active-filters.ts';
import { CourseFilter } from './course-filter.tsx';
import { LimitSelect } from './limit-select.tsx';
import type { Selection } from './use-selection.ts';

const SiteFilter = lazyPart('SiteFilter', () => import('./site-filter.tsx'));

const TIME_STEPS = [15, 30, 45, 60, 120];
const MISSING_STEPS = [0, 1, 2, 3, 5];

interface FiltersProps {
  selection: Selection;
}

/** A selection's functions read the latest address, so older ones serve while the cap is the same. */
function showsTheSame(before: FiltersProps, after: FiltersProps): boolean {
  const shown = ({ selection: { cap, search } }: FiltersProps): string =>
    JSON.stringify({ ...search, cap, include: [], useFirst: [] });
  return shown(before) === shown(after);
}

/** Folded away on a phone, and always open beside the results on a wide screen. */
export const Filters = memo(function Filters({ selection }: FiltersProps): ReactElement {
  const words = useWords();
  const { t, format } = words;
  const { search, change } = selection;
  const { features } = useCapabilities(search.source);
  const [isOpen, setIsOpen] = useState(false);
  const panelId = useId();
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
    <>
      <button
        className="button compact filters-toggle"
        aria-expanded={isOpen}
        aria-controls={panelId}
        onClick={() => setIsOpen(!isOpen)}
      >
        <SlidersHorizontal />
        {count > 0 ? t('filters.titleCounted', { active: count }) : t('filters.title')}
        <ChevronDown />
      </button>
      <section
        id={panelId}
        className={isOpen ? 'stack filters open' : 'stack filters'}
        aria-label={t('filters.title')}
      >
        {features.includes('course') && <CourseFilter cap={selection.cap} change={change} />}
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
        <Optional>
          <SiteFilter cap={selection.cap} change={change} />
        </Optional>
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
    </>
  );
}, showsTheSame);
