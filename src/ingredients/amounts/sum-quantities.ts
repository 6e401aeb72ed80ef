import type { Quantity } from '../../domain/quantity.ts';
import { cookable, inUnit, mapEnds, roundsWell } from './cookable.ts';
import { measureOf } from './measures.ts';
import { tidy } from './rounding.ts';

const THOUSANDS = { g: 'kg', ml: 'l' } as const;

export function scaleQuantity({ amount, upTo, unit }: Quantity, factor: number): Quantity {
  return {
    amount: tidy(amount * factor),
    ...(upTo !== undefined && { upTo: tidy(upTo * factor) }),
    ...(unit !== undefined && { unit }),
  };
}

export function sizeOf(unit: string | undefined): number {
  return measureOf(unit)?.size ?? 1;
}

function totalIn(unit: string | undefined, quantities: readonly Quantity[]): Quantity {
  const total = (end: (quantity: Quantity) => number): number =>
    tidy(
      quantities.reduce((sum, quantity) => sum + end(quantity) * (sizeOf(quantity.unit) / sizeOf(unit)), 0),
    );
  const amount = total((quantity) => quantity.amount);
  const upTo = total((quantity) => quantity.upTo ?? quantity.amount);
  return { amount, ...(upTo > amount && { upTo }), ...(unit !== undefined && { unit }) };
}

/** In the largest of the units given that leaves an amount one can measure; metric if any of them is. */
function add(quantities: readonly Quantity[]): Quantity {
  const units = [...new Set(quantities.map(({ unit }) => unit))].sort((a, b) => sizeOf(b) - sizeOf(a));
  const metric = units.map(measureOf).find((measure) => measure?.system === 'metric');
  if (metric) {
    const base = metric.kind === 'mass' ? 'g' : 'ml';
    const total = cookable(totalIn(base, quantities));
    return total.amount >= 1000 ? inUnit(total, THOUSANDS[base]) : total;
  }
  const totals = units.map((unit) => totalIn(unit, quantities));
  return cookable(totals.find((total) => total.amount >= 1 && roundsWell(total)) ?? totals.at(-1)!);
}

/** Pints, quarts and gallons add only to each other, since their size in litres or cups is not known. */
export function groupOf(unit: string | undefined): string {
  const measure = measureOf(unit);
  if (!measure) return `count of ${unit ?? ''}`;
  return measure.system === 'us or imperial' ? measure.system : measure.kind;
}

function inGroups(quantities: readonly Quantity[]): Quantity[][] {
  const groups = new Map<string, Quantity[]>();
  for (const quantity of quantities) {
    const key = groupOf(quantity.unit);
    const group = groups.get(key);
    if (group) group.push(quantity);
    else groups.set(key, [quantity]);
  }
  return [...groups.values()];
}

/**
 * Adds weights to weights, volumes to volumes and like counts, and rounds each sum for the kitchen. The rest stays
 * side by side, in the order given.
 */
export function sumQuantities(quantities: readonly Quantity[]): Quantity[] {
  return inGroups(quantities).map(add);
}

/** The same, but a count above one is rounded up: no shop sells 2½ cans, and 1⅙ onions are not one. */
export function sumToBuy(quantities: readonly Quantity[]): Quantity[] {
  return inGroups(quantities).map((group) => {
    const { unit } = group[0]!;
    const total = totalIn(unit, group);
    const isRoundedUp = !measureOf(unit) && (total.upTo ?? total.amount) > 1;
    return isRoundedUp ? mapEnds(total, (end) => Math.ceil(end - 1e-6)) : add(group);
  });
}
