import type { Quantity } from '../../../domain/quantity.ts';
import { lineFactor, type ParsedRecipe } from '../../../domain/recipe.ts';
import type { MarkedLine } from '../../../domain/result.ts';
import { furtherQuantities, separateQuantities } from '../../../ingredients/amounts/line-quantity.ts';
import { scaleQuantity } from '../../../ingredients/amounts/sum-quantities.ts';
import type { Holdings } from '../../../ingredients/holdings.ts';
import type { RecordOf } from '../../storage/records.ts';
import type { ListContents } from './list-contents.ts';

export type Listed = RecordOf<'listed'>;
export type Portion = Listed['ticked'][number];

/** A meal or a recipe that the list is for, as it is now. */
export interface Source {
  listed: Listed;
  recipe: ParsedRecipe;
  servings: number;
  /** Of a meal. */
  date?: string;
  /** Its day has passed since it was listed, so it needs no shopping. */
  isOver: boolean;
}

/** A recipe's line, as the reason for an item. */
export interface Reason {
  line: string;
  recipe: { title: string; factor: number; language?: string };
}

/** What one line of a source calls for, or a part of that. */
export interface Need extends Portion, Reason {
  source: Source;
}

/** Recipes as they were added, and then meals as they will be eaten. */
function orderOf({ listed: { id, origin }, date }: Source): string {
  return origin.kind === 'meal' ? `${date} ${origin.meal}` : `0 ${id}`;
}

/** Without the meals that have left the plan. Their records stay a while, for Undo and for their ticks. */
export function sourcesOf({ listed: records, meals, today }: ListContents): Source[] {
  const mealsLeft = new Map(meals.map((meal) => [meal.id, meal]));
  const sources = records.flatMap((listed): Source[] => {
    const { origin, addedOn } = listed;
    if (origin.kind === 'recipe')
      return [{ listed, recipe: origin.recipe, servings: origin.servings, isOver: false }];
    const meal = mealsLeft.get(origin.meal);
    if (!meal) return [];
    // A restored backup can list a meal a second time.
    mealsLeft.delete(origin.meal);
    const { recipe, servings, date } = meal;
    return [{ listed, recipe, servings, date, isOver: date < today && addedOn <= date }];
  });
  return sources.sort((a, b) => orderOf(a).localeCompare(orderOf(b)));
}

/** One for each product: "2 egg yolks + 1 whole egg" gives each its own, and "1 tsp each salt and sugar" both the same. */
function quantitiesOf({ text, products, quantity }: MarkedLine, language?: string): (Quantity | undefined)[] {
  const separate = products.length > 1 ? separateQuantities(text, language) : [];
  return products.map((_, at) => (at > 0 && separate.length === products.length ? separate[at] : quantity));
}

/** All that a recipe calls for, but for what is optional. */
export function needsOf(
  { recipe, servings }: Pick<Source, 'recipe' | 'servings'>,
  holdings: Holdings,
): (Portion & Reason)[] {
  const { title, language } = recipe;

  return holdings.mark(recipe).lines.flatMap((line) => {
    const factor = lineFactor(recipe, line.text, servings / (recipe.servings ?? 1));
    const quantities = quantitiesOf(line, language);
    const reason = { line: line.text, recipe: { title, factor, language } };
    return line.products.flatMap(({ name }, at) => {
      if (line.optional) return [];
      const further = line.products.length === 1 ? furtherQuantities(line.text, language) : [];
      return [quantities[at], ...further].map((written) => {
        const quantity = written?.amount ? scaleQuantity(written, factor) : undefined;
        return { name, quantity, ...reason };
      });
    });
  });
}

export function amountsOf(portions: readonly { quantity?: Quantity }[]): Quantity[] {
  return portions.flatMap(({ quantity }) => quantity ?? []);
}

export function named(portions: readonly Portion[], name: string): Portion[] {
  return portions.filter((portion) => portion.name === name);
}
