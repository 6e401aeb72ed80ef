import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RecipeDetails } from '../../domain/recipe.ts';
import { MOST_SERVINGS } from '../address/address.ts';
import { useWords } from '../i18n/use-words.ts';
import { IconButton } from '../ui/icon-button.tsx';

interface StepperProps {
  recipe: RecipeDetails;
  /** Batches, for a recipe that states no servings. */
  servings: number;
  onChange(servings: number): void;
}

function fewerThan(count: number, mayBePart: boolean): number {
  if (count > 1) return Math.ceil(count) - 1;
  return mayBePart ? Math.max(0.25, count / 2) : count;
}

function moreThan(count: number): number {
  return count < 1 ? Math.min(1, count * 2) : Math.floor(count) + 1;
}

export function ServingsStepper({ recipe, servings, onChange }: StepperProps): ReactElement {
  const { t, format } = useWords();
  const inBatches = recipe.servings === undefined || recipe.yield !== undefined;
  // Nobody bakes one cookie more, so a yield steps by the batch.
  const step = inBatches ? (recipe.servings ?? 1) : 1;
  const count = servings / step;
  const fewer = fewerThan(count, inBatches) * step;
  const more = Math.max(servings, Math.min(MOST_SERVINGS, moreThan(count) * step));
  const describe = (): string => {
    if (!inBatches) return t('recipe.servings', { count });
    const factor = format.number(count);
    if (recipe.yield === undefined) return t('recipe.batches', { factor });
    const made = format.isolate(recipe.yield);
    return count === 1 ? made : t('recipe.yieldTimes', { factor, made });
  };
  return (
    <div className="stepper" role="group" aria-label={t('recipe.servingsOf', { title: recipe.title })}>
      <IconButton
        icon={Minus}
        label={t('recipe.fewer')}
        aria-disabled={fewer === servings}
        onClick={() => onChange(fewer)}
      />
      <span aria-live="polite">{describe()}</span>
      <IconButton
        icon={Plus}
        label={t('recipe.more')}
        aria-disabled={more === servings}
        onClick={() => onChange(more)}
      />
    </div>
  );
}
