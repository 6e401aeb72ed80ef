import { Check } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { AISLES, type Aisle } from '../../../domain/aisle.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { useWords } from '../../i18n/use-words.ts';
import { FoodPicture } from '../../recipe-ui/pictures/food-picture.tsx';
import { COMMON_FOODS } from './common-foods.ts';

const SHELVES = AISLES.map((aisle) => ({
  aisle,
  foods: COMMON_FOODS.filter((name) => vocabulary.product(name).aisle === aisle),
})).filter(({ foods }) => foods.length > 0);

interface FoodShelvesProps {
  had: readonly string[];
  onToggle(name: string): void;
}

/** Common foods to tap, an aisle at a time. */
export function FoodShelves({ had, onToggle }: FoodShelvesProps): ReactElement {
  const { t, nameOf } = useWords();
  const [chosen, setChosen] = useState<Aisle>(SHELVES[0]!.aisle);
  const { foods } = SHELVES.find(({ aisle }) => aisle === chosen)!;
  return (
    <div className="stack tight">
      <div className="row aisle-choice" role="group" aria-label={t('pantry.aisles')}>
        {SHELVES.map(({ aisle }) => (
          <button
            key={aisle}
            className="tag"
            aria-pressed={aisle === chosen}
            onClick={({ currentTarget }) => {
              setChosen(aisle);
              // Brings the next aisle into sight, where they do not all fit.
              currentTarget.scrollIntoView({ block: 'nearest', inline: 'center' });
            }}
          >
            {t(`aisles.${aisle}`)}
          </button>
        ))}
      </div>
      <div className="food-shelf" role="group" aria-label={t(`aisles.${chosen}`)}>
        {foods.map((name) => (
          <button key={name} aria-pressed={had.includes(name)} onClick={() => onToggle(name)}>
            <FoodPicture name={name} />
            <bdi>{nameOf(name)}</bdi>
            {had.includes(name) && <Check />}
          </button>
        ))}
      </div>
    </div>
  );
}
