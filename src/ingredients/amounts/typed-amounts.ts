import { fold } from '../../domain/fold.ts';
import type { Quantity } from '../../domain/quantity.ts';
import { quantityOf } from './line-quantity.ts';
import { notationFor, type Notation } from './notation.ts';
import { readAmount } from './read-amount.ts';
import { tokenize } from './tokens.ts';
import type { Unit } from './units.ts';

/** A unit of the cook's own, such as "rolls". */
const OWN_UNIT = /^\p{L}[\p{L}\p{M} .'’-]{0,29}$/u;

/** One amount, or an amount and its parts: "1 lb 2 oz". */
function readRun(
  text: string,
  notation: Notation,
  labels: ReadonlyMap<string, Unit>,
): Quantity[] | undefined {
  const tokens = tokenize(text);
  const amount = readAmount(text, tokens, 0, notation);
  if (!amount) return undefined;
  const { low, high, unit, next } = amount;
  const afterNumber = text.slice(tokens[(high ?? low).next - 1]!.end).trim();
  const labelled = labels.get(fold(afterNumber));
  const count = quantityOf([{ ...amount, unit: undefined }]);
  if (labelled && !/\p{N}/u.test(afterNumber)) return [{ ...count, unit: labelled }];

  const quantity = quantityOf([amount]);
  if (next === tokens.length) return [quantity];
  if (!unit) return OWN_UNIT.test(afterNumber) ? [{ ...count, unit: afterNumber }] : undefined;
  const parts = readRun(text.slice(tokens[next]!.start), notation, labels);
  return parts && [quantity, ...parts];
}

/**
 * Reads a field that holds nothing but amounts, such as "100 g + 2 tbsp". Undefined if any of it is not understood.
 * `labels` are the folded words that the page itself shows for units.
 */
export function readTypedAmounts(
  text: string,
  language: string,
  labels: ReadonlyMap<string, Unit>,
): Quantity[] | undefined {
  const quantities: Quantity[] = [];
  for (const written of text.replace(/\p{Cf}/gu, '').split('+')) {
    const run = written.trim();
    if (!run) continue;
    const read = readRun(run, notationFor(language), labels) ?? readRun(run, notationFor('en'), labels);
    if (!read) return undefined;
    quantities.push(...read);
  }
  return quantities;
}
