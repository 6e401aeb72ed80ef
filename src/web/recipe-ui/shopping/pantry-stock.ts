import type { Quantity } from '../../../domain/quantity.ts';
import { measureOf } from '../../../ingredients/amounts/measures.ts';
import { Stock } from '../../../ingredients/amounts/stock.ts';
import { sumQuantities } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { RecordOf } from '../../storage/records.ts';

/** So little that any packet or fruit in the pantry has it. */
const TRIFLES = new Set<string | undefined>(['tsp', 'tbsp', 'pinch', 'dash', 'drop', 'knob']);

/** Honey and salt are lighter than this, so a weight can be enough for a volume without a table of densities. */
const MOST_GRAMS_IN_A_MILLILITRE = 1.5;

/** What past meals have left of a pantry item. Nothing, if `left` is empty. */
export interface Remainder {
  id: string;
  left: Quantity[];
}

interface MeasuredItem {
  id: string;
  countedOn?: string;
  amounts: Quantity[];
  stock: Stock;
}

export interface Drawn {
  /** What the pantry gives. */
  taken: Quantity[];
  /** What it lacks. */
  rest?: Quantity;
  /** What it holds, if that cannot be compared with the need. */
  incomparable?: Quantity[];
}

/** The pantry items that have an amount. Each gram of them meets one need only. */
export class PantryStock {
  private readonly byFoodServed = new Map<string, MeasuredItem[]>();
  private readonly used = new Set<MeasuredItem>();

  constructor(items: readonly RecordOf<'pantry'>[]) {
    for (const { id, amounts, countedOn } of items) {
      if (!amounts?.length) continue;
      const name = vocabulary.find(id)?.name ?? id;
      const item = { id, amounts, countedOn, stock: new Stock(amounts) };
      for (const food of vocabulary.having.servesFor(name)) {
        const others = this.byFoodServed.get(food) ?? [];
        // The very thing is used before another kind of it.
        this.byFoodServed.set(food, food === name ? [item, ...others] : [...others, item]);
      }
    }
  }

  serves(name: string): boolean {
    return this.byFoodServed.has(name);
  }

  /** Takes what a meal on `day` needed, from the items that were counted before it. */
  useUp(name: string, need: Quantity, day: string): void {
    let rest: Quantity | undefined = need;
    for (const item of this.byFoodServed.get(name) ?? []) {
      if (!rest || !item.countedOn || item.countedOn > day) continue;
      const share = item.stock.take(rest);
      if (share.taken) this.used.add(item);
      rest = share.rest;
    }
  }

  /** Of the items that `useUp` took from. */
  remainders(): Remainder[] {
    return [...this.used].map(({ id, amounts, stock }) => ({
      id,
      left: sumQuantities(sumQuantities(amounts).flatMap((amount) => stock.leftOf(amount) ?? [])),
    }));
  }

  /** Ask for weights first, since a volume takes as much of a weight as it can possibly be. */
  draw(name: string, need: Quantity): Drawn {
    const items = this.byFoodServed.get(name) ?? [];
    const comparable = items.filter(({ stock }) => stock.comparesWith(need));
    if (items.length > 0 && comparable.length === 0) {
      if (this.isSurelyEnough(items, need)) return { taken: [] };
      return { taken: [], rest: need, incomparable: items.flatMap(({ amounts }) => amounts) };
    }
    const drawn: Drawn = { taken: [], rest: need };
    for (const { stock } of comparable) {
      if (!drawn.rest) break;
      const { taken, rest } = stock.take(drawn.rest);
      if (taken) drawn.taken.push(taken);
      drawn.rest = rest;
    }
    return drawn;
  }

  private isSurelyEnough(items: readonly MeasuredItem[], { amount, unit }: Quantity): boolean {
    const measure = measureOf(unit);
    if (measure?.kind !== 'volume') return TRIFLES.has(unit);
    const heaviest = { amount: amount * measure.size * MOST_GRAMS_IN_A_MILLILITRE, unit: 'g' };
    const weighed = items.filter(({ stock }) => stock.comparesWith(heaviest));
    if (weighed.length === 0) return TRIFLES.has(unit);
    return weighed.some(({ stock }) => !stock.take(heaviest).rest);
  }
}
