import type { ReactElement } from 'react';
import { useWords } from '../i18n/use-words.ts';
import { FoodPicture } from './pictures/food-picture.tsx';

interface IngredientTagsProps {
  label: string;
  names: readonly string[];
  onPick(name: string): void;
}

export function IngredientTags({ label, names, onPick }: IngredientTagsProps): ReactElement {
  const { t, nameOf } = useWords();
  return (
    <div className="row ingredient-tags" role="group" aria-label={label}>
      {/* Keyed by place, so that the focus stays in the row when a tapped name leaves it. */}
      {names.map((name, place) => (
        <button
          key={place}
          className="tag"
          aria-label={t('picker.add', { name: nameOf(name) })}
          onClick={() => onPick(name)}
        >
          <FoodPicture name={name} />
          <bdi>{nameOf(name)}</bdi>
        </button>
      ))}
    </div>
  );
}
