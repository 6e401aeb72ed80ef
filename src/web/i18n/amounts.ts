import { fold } from '../../domain/fold.ts';
import type { Quantity } from '../../domain/quantity.ts';
import { formatAmount } from '../../ingredients/amounts/format-amount.ts';
import { sumQuantities } from '../../ingredients/amounts/sum-quantities.ts';
import { readTypedAmounts } from '../../ingredients/amounts/typed-amounts.ts';
import { isUnit, UNITS, type Unit } from '../../ingredients/amounts/units.ts';
import { unitLabel } from './unit-label.ts';
import type { Words } from './use-words.ts';

type AmountWords = Pick<Words, 't' | 'format'>;

/** One for each plural form that any language has. */
const SAMPLE_COUNTS = [1, 1.5, 2, 3, 5, 11, 100];

function describeQuantity(quantity: Quantity, { t, format }: AmountWords): string {
  const { unit, amount, upTo = amount } = quantity;
  const number = format.isolate(formatAmount(quantity, format.locale));
  if (!unit) return number;
  const label = isUnit(unit) ? unitLabel({ t, format }, unit, upTo) : unit;
  return t('shopping.measure', { amount: number, unit: label });
}

/** Added up where they can be, and else side by side. */
export function describeAmounts(quantities: readonly Quantity[], words: AmountWords): string {
  return sumQuantities(quantities)
    .map((quantity) => describeQuantity(quantity, words))
    .join(' + ');
}

/** No line ends between a number and its unit. */
export function amountsInSentence(quantities: readonly Quantity[], words: AmountWords): string {
  return describeAmounts(quantities, words).replace(/ (?=\p{L})/gu, '\u00a0');
}

const labelsByWords = new WeakMap<AmountWords, Map<string, Unit>>();

/** Kept, since a field is read at every key. */
function unitsByLabel(words: AmountWords): Map<string, Unit> {
  if (!labelsByWords.has(words)) {
    const labels = UNITS.flatMap((unit) =>
      SAMPLE_COUNTS.map((count): [string, Unit] => [fold(unitLabel(words, unit, count)), unit]),
    );
    labelsByWords.set(words, new Map(labels));
  }
  return labelsByWords.get(words)!;
}

/** Reads what `describeAmounts` writes, and what a cook types in its place. */
export function readAmounts(text: string, words: AmountWords): Quantity[] | undefined {
  return readTypedAmounts(text, words.format.locale, unitsByLabel(words));
}
