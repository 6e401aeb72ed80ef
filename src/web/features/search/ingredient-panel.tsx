import { Compass, CookingPot } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { COMMON_INGREDIENTS } from '../../recipe-ui/common-ingredients.ts';
import { IngredientTags } from '../../recipe-ui/ingredient-tags.tsx';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import type { Standing } from '../../recipe-ui/use-standing.ts';
import { DEFAULT_PANTRY } from '../../storage/records.ts';
import { toggled } from '../../ui/toggled.ts';
import type { Selection } from './use-selection.ts';

const TAGS_SHOWN = 10;
/** By then the cook has found the keyboard. */
const PICKS_BEFORE_TAGS_GO = 5;
const PANTRY_NAMED = 5;

export function IngredientPanel({
  selection,
  standing,
}: {
  selection: Selection;
  standing: Standing;
}): ReactElement {
  const { t, listOf } = useWords();
  const { search, cap, change } = selection;
  const { include, useFirst, source } = search;
  const { features } = useCapabilities(source);
  const { pantry } = standing;
  const taken = [...include, ...search.exclude, ...standing.exclude, ...pantry];
  const canWeigh = features.includes('weights');
  const findsDishes = features.includes('q');
  const chipCount = [...include, search.dish, search.course].filter(Boolean).length;
  const inUsualOrder = [...new Set([...DEFAULT_PANTRY.filter((name) => pantry.includes(name)), ...pantry])];
  const hasOwnPantry = pantry.some((name) => !DEFAULT_PANTRY.includes(name));

  return (
    <>
      <IngredientPicker
        label={t('search.include')}
        placeholder={t(findsDishes ? 'dishes.placeholder' : 'picker.placeholder')}
        source={source}
        names={include}
        onAdd={selection.include}
        onRemove={(name) => change({ include: toggled(include, name) })}
        fullMessage={include.length >= cap ? t('search.full', { count: cap }) : undefined}
        useFirst={
          canWeigh
            ? { names: useFirst, toggle: (name) => change({ useFirst: toggled(useFirst, name) }) }
            : undefined
        }
        dishes={{
          dish: findsDishes ? search.dish : undefined,
          course: features.includes('course') ? search.course : undefined,
          onChange: change,
        }}
        aside={
          <span className="row muted small picker-aside">
            {chipCount > 1 && (
              <button
                className="text-button"
                onClick={() => change({ include: [], dish: '', course: null, matchAny: false })}
              >
                {t('search.clear')}
              </button>
            )}
            <span>{t('picker.count', { picked: include.length, cap })}</span>
          </span>
        }
      />
      {include.length < Math.min(cap, PICKS_BEFORE_TAGS_GO) && (
        <div className={include.length > 0 ? 'common one-line' : 'common'}>
          <IngredientTags
            label={t('search.common')}
            names={COMMON_INGREDIENTS.filter((name) => !taken.includes(name)).slice(0, TAGS_SHOWN)}
            onPick={(name) => selection.include({ names: [name], unknown: [] })}
          />
        </div>
      )}
      <p className="muted small pantry-note">
        {canWeigh && include.length > 1 && useFirst.length === 0 && `${t('search.useFirstHint')} `}
        {pantry.length === 0
          ? t('search.pantryEmpty')
          : pantry.length <= PANTRY_NAMED
            ? t('search.pantryNamed', { list: listOf(inUsualOrder) })
            : t('search.pantryCounted', { count: pantry.length })}{' '}
        <Link to={{ view: 'pantry' }}>{t('search.editPantry')}</Link>
      </p>
      {include.length === 0 && !search.dish && search.maxMissing !== 0 && (
        <div className="row small shortcuts">
          {hasOwnPantry && features.includes('max_missing') && (
            <button className="text-button" onClick={() => change({ maxMissing: 0 })}>
              <CookingPot />
              {t('pantry.cookNow')}
            </button>
          )}
          <Link className="text-button" to={{ view: 'explore' }}>
            <Compass />
            {t('search.noIdea')}
          </Link>
        </div>
      )}
    </>
  );
}
