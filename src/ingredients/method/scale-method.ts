import { lineFactor } from '../../domain/recipe.ts';
import type { MarkedRecipe } from '../../domain/result.ts';
import { notationFor } from '../amounts/notation.ts';
import { scaleLine, type ScaleOptions } from '../amounts/scale-line.ts';
import { ListedFoods } from './listed-foods.ts';
import { methodWordsFor } from './method-words.ts';
import { StepReader, type StepAmount } from './step-amounts.ts';
import { Step } from './step.ts';
import { convertTemperatures, type Replacement } from './temperatures.ts';

/** A run of a step's text. */
export interface StepPiece {
  text: string;
  /** What stood here, if it was changed. */
  written?: string;
}

/** Water that is not listed is measured in a jug too. */
const WATER = { name: 'water', plural: 'water', aisle: 'other' } as const;

/** Without the food's name, unless that changed too, so that only the amount is marked. */
function narrowed(step: string, { start, foodStart, end }: StepAmount, text: string): Replacement {
  const food = step.slice(foodStart, end);
  if (!text.endsWith(food)) return { start, end, text };
  return { start, end: foodStart, text: text.slice(0, text.length - food.length) };
}

function rewrite(
  step: string,
  amount: StepAmount,
  recipe: MarkedRecipe,
  options: ScaleOptions,
): Replacement[] {
  const { start, end, line, isPerItem, isImplied } = amount;
  const factor = isPerItem ? 1 : lineFactor(recipe, line?.text ?? '', options.factor);
  const written = (isImplied ? '1 ' : '') + step.slice(start, end);
  const products = line?.products ?? (/water$/i.test(written) ? [WATER] : []);
  const text = scaleLine(written, { ...options, factor, products });
  // A fraction that is only set in another type is no change.
  const isUnchanged =
    text === written || (factor === 1 && text.replace(/\P{L}/gu, '') === written.replace(/\P{L}/gu, ''));
  return isUnchanged ? [] : [narrowed(step, amount, text)];
}

function inPieces(step: string, replacements: readonly Replacement[]): StepPiece[] {
  const pieces: StepPiece[] = [];
  let from = 0;
  for (const { start, end, text } of replacements.toSorted((a, b) => a.start - b.start)) {
    if (start < from) continue;
    pieces.push({ text: step.slice(from, start) }, { text, written: step.slice(start, end) });
    from = end;
  }
  return [...pieces, { text: step.slice(from) }];
}

/**
 * Each step with the amounts of its ingredients scaled and converted as their lines are. A number changes only if it is
 * tied to a food, so times, tins and the size of a portion stay. Temperatures are converted, and never scaled.
 */
export function scaleMethod(recipe: MarkedRecipe, options: ScaleOptions): StepPiece[][] {
  const { factor, system } = options;
  if (factor === 1 && system === 'original') return recipe.steps.map((text) => [{ text }]);
  const notation = notationFor(options.language);
  const words = methodWordsFor(notation.language);
  const foods = new ListedFoods(recipe.lines, notation, words);
  return recipe.steps.map((step) => {
    const amounts = new StepReader(new Step(step, foods, notation, words)).amounts();
    return inPieces(step, [
      ...(system === 'original' ? [] : convertTemperatures(step, system, notation.language)),
      ...amounts.flatMap((amount) => rewrite(step, amount, recipe, options)),
    ]);
  });
}
