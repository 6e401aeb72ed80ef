import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RecipeDetails } from '../../domain/recipe.ts';
import { MOST_SERVINGS } from '../address/address.ts';
import { useWords, type Words } from '../i18n/use-words.ts';
import { IconButton } from '../ui/icon-button.tsx';

interface StepperProps {
  recipe: RecipeDetails;
  /** Batches, for a recipe that states no servings. */
  servings: number;
  onChange(servings: number): void;
}

/** The stepper halves down to this. A smaller share can be typed as a factor. */
const SMALLEST_STEP = 0.25;

function fewerThan(count: number): number {
  if (count > 1) return Math.ceil(count) - 1;
  return Math.min(count, Math.max(SMALLEST_STEP, count / 2));
}

function moreThan(count: number): number {
  return count < 1 ? Math.min(1, count * 2) : Math.floor(count) + 1;
}

function isInBatches(recipe: RecipeDetails): boolean {
  return recipe.servings === undefined || recipe.yield !== undefined;
}

/** Nobody bakes one cookie more, so a yield steps by the batch. */
function stepOf(recipe: RecipeDetails): number {
  return isInBatches(recipe) ? (recipe.servings ?? 1) : 1;
}

export function describeServings(recipe: RecipeDetails, servings: number, { t, format }: Words): string {
  const count = Number((servings / stepOf(recipe)).toFixed(2));
  if (!isInBatches(recipe)) return t('recipe.servings', { count });
  const factor = format.number(count);
  if (recipe.yield === undefined) return t('recipe.batches', { factor });
  const made = format.isolate(recipe.yield);
  return count === 1 ? made : t('recipe.yieldTimes', { factor, made });
}

export function ServingsStepper({ recipe, servings, onChange }: StepperProps): ReactElement {
  const words = useWords();
  const { t } = words;
  const step = stepOf(recipe);
  const count = servings / step;
  const fewer = fewerThan(count) * step;
  const more = Math.max(servings, Math.min(MOST_SERVINGS, moreThan(count) * step));
  return (
    <div className="stepper" role="group" aria-label={t('recipe.servingsOf', { title: recipe.title })}>
      <IconButton
        icon={Minus}
        label={t('recipe.fewer')}
        aria-disabled={fewer === servings}
        onClick={() => onChange(fewer)}
      />
      <span aria-live="polite">{describeServings(recipe, servings, words)}</span>
      <IconButton
        icon={Plus}
        label={t('recipe.more')}
        aria-disabled={more === servings}
        onClick={() => onChange(more)}
      />
    </div>
  );
}
