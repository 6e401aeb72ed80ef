import type { Quantity } from '../../domain/quantity.ts';
import { mapEnds } from './cookable.ts';
import { tidy } from './rounding.ts';
import { groupOf, sizeOf } from './sum-quantities.ts';

/** Short by no more than this share is enough: a pound covers 455 g. */
const TOLERANCE = 0.01;
/** What thirds leave over. */
const NOTHING = 1e-6;

/** Both ends of a range, in grams, millilitres or pieces. */
interface Ends {
  low: number;
  high: number;
}

export interface Share {
  taken?: Quantity;
  /** What is still lacking. */
  rest?: Quantity;
}

function endsOf({ amount, upTo = amount, unit }: Quantity): Ends {
  return { low: amount * sizeOf(unit), high: upTo * sizeOf(unit) };
}

function quantityOf({ low, high }: Ends, unit: string | undefined): Quantity {
  return mapEnds({ amount: low, upTo: high, unit }, (end) => tidy(end / sizeOf(unit)));
}

/** So much of one food, from which needs are met until it is gone. */
export class Stock {
  private readonly left = new Map<string, Ends>();

  constructor(quantities: readonly Quantity[]) {
    for (const quantity of quantities) {
      const group = groupOf(quantity.unit);
      const { low = 0, high = 0 } = this.left.get(group) ?? {};
      const added = endsOf(quantity);
      this.left.set(group, { low: low + added.low, high: high + added.high });
    }
  }

  /** What is left of one of the quantities that it began with, and of those that add to that. */
  leftOf({ unit }: Quantity): Quantity | undefined {
    const left = this.left.get(groupOf(unit));
    return left && left.low > NOTHING ? quantityOf(left, unit) : undefined;
  }

  /** Grams compare with pounds, but not with cups or cans. */
  comparesWith({ unit }: Quantity): boolean {
    return this.left.has(groupOf(unit));
  }

  /** Of "2 to 3", two are enough. */
  take(need: Quantity): Share {
    const left = this.left.get(groupOf(need.unit));
    const wanted = endsOf(need);
    if (!left || left.low <= wanted.low * TOLERANCE) return { rest: need };
    const taken = { low: Math.min(left.low, wanted.low), high: Math.min(left.high, wanted.high) };
    left.low -= taken.low;
    left.high -= taken.high;
    const rest = { low: wanted.low - taken.low, high: wanted.high - taken.high };
    if (rest.low <= wanted.low * TOLERANCE) return { taken: need };
    return { taken: quantityOf(taken, need.unit), rest: quantityOf(rest, need.unit) };
  }
}
