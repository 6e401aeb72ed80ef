import { useState, type ReactElement } from 'react';
import { useWords } from '../../i18n/use-words.ts';
import { DietChoices } from '../../recipe-ui/diet-choices.tsx';
import { IngredientPicker } from '../../recipe-ui/picker/ingredient-picker.tsx';
import { UnknownNotice, type Unread } from '../../recipe-ui/picker/unknown-notice.tsx';
import { keepCheckingBrands, useStanding } from '../../recipe-ui/use-standing.ts';
import { put, remove } from '../../storage/edits.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';

export function Preferences(): ReactElement {
  const { t, nameOf } = useWords();
  const { diets, checksBrands, exclude } = useStanding();
  const [notUnderstood, setNotUnderstood] = useState<Unread>();
  return (
    <section className="stack panel">
      <div className="stack tight">
        <h2>{t('preferences.title')}</h2>
        <p className="muted small">{t('preferences.intro')}</p>
      </div>
      <DietChoices
        chosen={diets}
        onToggle={(id) =>
          void changeKitchen([diets.includes(id) ? remove('diets', id) : put('diets', { id })])
        }
        brands={
          diets.length > 0
            ? { areChecked: checksBrands, onToggle: () => keepCheckingBrands(!checksBrands) }
            : undefined
        }
      />
      <IngredientPicker
        label={t('preferences.exclude')}
        placeholder={t('filters.excludePlaceholder')}
        source="catalogue"
        names={exclude}
        onAdd={({ names, ...unread }) => {
          setNotUnderstood(unread);
          void changeKitchen(names.map((id) => put('exclusions', { id })));
        }}
        onRemove={(name) =>
          void changeKitchen([remove('exclusions', name)], t('common.removed', { name: nameOf(name) }))
        }
      />
      <div className="stack tight" aria-live="polite">
        <UnknownNotice unread={notUnderstood} onDismiss={() => setNotUnderstood(undefined)} />
        <p className="muted small">{t('filters.guideOnly')}</p>
      </div>
    </section>
  );
}
