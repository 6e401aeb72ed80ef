import { withPlainRange } from './bracketed-range.ts';
import { findAmounts, NAMES_NO_QUANTITY } from './find-amounts.ts';
import { measureOf } from './measures.ts';
import { notationFor, type Notation } from './notation.ts';
import { tokenize, type Token } from './tokens.ts';

/** "Half" and "quarter" mostly tell how to cut, and "one" is often a pronoun. */
const LEAST_SPELT_COUNT = 2;

function isFigure({ kind }: Token): boolean {
  return kind === 'digits' || kind === 'fraction';
}

/** The word that tells what a number is of, past the hyphen in "2-inch". */
function keyAfter(tokens: readonly Token[], at: number): string {
  return tokens[at + (tokens[at + 1]?.key === '-' ? 2 : 1)]?.key ?? '';
}

function looksLikeAnAmount(tokens: readonly Token[], at: number, notation: Notation): boolean {
  const token = tokens[at]!;
  const isNumber = isFigure(token) || (notation.numbers.get(token.key) ?? 0) >= LEAST_SPELT_COUNT;
  // "00" is a grade of flour, and "cut into 8" no amount to buy.
  if (isNumber)
    return (
      token.key !== '00' && tokens[at - 1]?.key !== 'into' && !NAMES_NO_QUANTITY.has(keyAfter(tokens, at))
    );
  // A unit whose number is missing or is in words that Larder does not know: "handful of basil", "två dl mjölk".
  const unit = notation.units.get(token.key)?.unit;
  if (unit === undefined || token.key.length === 1 || token.key === 'pound') return false;
  return measureOf(unit) !== undefined || at === 0;
}

/** Whether a line seems to hold an amount that scaling leaves as it is. */
export function hasUnreadAmount(text: string, language?: string): boolean {
  const notation = notationFor(language);
  const line = withPlainRange(text, notation);
  const tokens = tokenize(line);
  const amounts = findAmounts(line, tokens, notation);
  if (amounts.length === 0) return tokens.some((_, at) => looksLikeAnAmount(tokens, at, notation));
  // Beside an amount that was read, other numbers are mostly sizes. One that opens the line or has a unit is not.
  return tokens.some((token, at) => {
    if (!isFigure(token) || amounts.some(({ first, next }) => first <= at && at < next)) return false;
    return at === 0 || measureOf(notation.units.get(tokens[at + 1]?.key ?? '')?.unit) !== undefined;
  });
}
