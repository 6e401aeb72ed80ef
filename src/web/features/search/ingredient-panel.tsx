import { Compass, CookingPot } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from '../../address/link.tsx';
import { useCapabilities } from '../../backend/queries.ts';
import { useWords } from '../../i18n/use-words.ts';
import { isStocked } from '../../recipe-ui/basics.ts';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import type { Standing } from '../../recipe-ui/use-standing.ts';
import { toggled } from '../../ui/toggled.ts';
import { PickedChips } from './picked-chips.tsx';
import { QuickPicks } from './quick-picks.tsx';
import type { Selection } from './use-selection.ts';

export function IngredientPanel({
  selection,
  standing,
}: {
  selection: Selection;
  standing: Standing;
}): ReactElement {
  const { t } = useWords();
  const { search, cap, change } = selection;
  const { include, source } = search;
  const { features } = useCapabilities(source);
  const findsDishes = features.includes('q');
  const dishes = {
    dish: findsDishes ? search.dish : undefined,
    course: features.includes('course') ? search.course : undefined,
    onChange: change,
  };

  return (
    <>
      <IngredientPicker
        isMain
        label={t('search.include')}
        placeholder={t(findsDishes ? 'dishes.placeholder' : 'picker.placeholder')}
        source={source}
        names={include}
        onAdd={selection.include}
        onRemove={(name) => change({ include: toggled(include, name) })}
        fullMessage={include.length >= cap ? t('search.full', { count: cap }) : undefined}
        dishes={dishes}
        aside={<span>{t('picker.count', { picked: include.length, cap })}</span>}
      >
        <PickedChips selection={selection} dishes={dishes} canWeigh={features.includes('weights')} />
      </IngredientPicker>
      {include.length < cap && (
        <QuickPicks
          selection={selection}
          standing={standing}
          hasCompanions={features.includes('companions')}
        />
      )}
      {include.length === 0 && !search.dish && search.maxMissing !== 0 && (
        <div className="row small shortcuts">
          {isStocked(standing.pantry) && features.includes('max_missing') && (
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
