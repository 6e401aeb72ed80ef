import { hasSpacedThousands } from './item-sizes.ts';
import type { Notation } from './notation.ts';
import { isJoined, type Token } from './tokens.ts';

export interface ReadNumber {
  value: number;
  first: number;
  /** The first token after it. */
  next: number;
  style: 'plain' | 'decimal' | 'spelt' | 'article';
}

/** Anything longer is a code or a date. */
const MOST_DIGITS = 9;
const LARGEST_DENOMINATOR = 32;

/** No cook writes so many places: a program has written out a fraction. */
export const LONG_DECIMAL = /[.,]\d{5}/;
/** Halves to sixteenths, thirds and sixths are all whole numbers of these parts. */
export const KITCHEN_PARTS = 48;

function fractionNear(value: number): number | undefined {
  const fraction = Math.round(value * KITCHEN_PARTS) / KITCHEN_PARTS;
  return Math.abs(fraction - value) < 1e-4 ? fraction : undefined;
}

function readDigits(text: string, { language }: Notation): { value: number; decimal: boolean } {
  if (!/\D/.test(text)) return { value: Number(text), decimal: false };
  const thousands = ['en', 'ja', 'ar'].includes(language)
    ? /^[1-9]\d{0,2}(?:,\d{3})+$/
    : /^[1-9]\d{0,2}(?:\.\d{3})+$/;
  if (thousands.test(text)) return { value: Number(text.replace(/\D/g, '')), decimal: false };
  return { value: Number(text.replace(',', '.')), decimal: true };
}

function readFraction(tokens: readonly Token[], at: number): ReadNumber | undefined {
  const token = tokens[at];
  if (token?.kind === 'fraction') {
    const [above, below] = token.key.normalize('NFKD').split('⁄');
    return { value: Number(above) / Number(below), first: at, next: at + 1, style: 'plain' };
  }
  if (token?.kind !== 'digits' || tokens[at + 1]?.key !== '/') return undefined;
  const above = Number(token.key);
  const below = Number(tokens[at + 2]?.key);
  if (!Number.isInteger(above) || !Number.isInteger(below) || below < 2 || below > LARGEST_DENOMINATOR)
    return undefined;
  if (above < below) return { value: above / below, first: at, next: at + 3, style: 'plain' };
  // "31/2" is 3½ that lost its space.
  const last = above % 10;
  const lostSpace = above > 10 && above < 100 && last > 0 && last < below && below <= 8;
  return lostSpace
    ? { value: (above - last) / 10 + last / below, first: at, next: at + 3, style: 'plain' }
    : undefined;
}

function readFigures(tokens: readonly Token[], at: number, notation: Notation): ReadNumber | undefined {
  const fraction = readFraction(tokens, at);
  if (fraction) return fraction;
  const { key } = tokens[at]!;
  const { value, decimal } = readDigits(key, notation);
  // "00" is a grade of flour.
  if (key.replace(/[.,]\d+$/, '').length > MOST_DIGITS || !(value > 0)) return undefined;
  if (hasSpacedThousands(tokens, at, notation))
    return { value: value * 1000 + Number(tokens[at + 1]!.key), first: at, next: at + 2, style: 'plain' };
  const meant = LONG_DECIMAL.test(key) ? fractionNear(value) : undefined;
  if (meant) return { value: meant, first: at, next: at + 1, style: 'plain' };
  if (decimal) return { value, first: at, next: at + 1, style: 'decimal' };
  const linked = ['-', 'and', '&', '+', 'と'].includes(tokens[at + 1]?.key ?? '');
  const part = readFraction(tokens, at + (linked ? 2 : 1));
  return part && part.value < 1
    ? { value: value + part.value, first: at, next: part.next, style: 'plain' }
    : { value, first: at, next: at + 1, style: 'plain' };
}

/** "twenty-four", "three quarters", "half a dozen", "one and a half". */
function readWords(tokens: readonly Token[], at: number, notation: Notation): ReadNumber | undefined {
  const { numbers, articles } = notation;
  const isArticle = articles.has(tokens[at]!.key);
  let value = isArticle ? 1 : numbers.get(tokens[at]!.key);
  if (value === undefined) return undefined;
  const keyAt = (place: number): string => tokens[place]?.key ?? '';
  let next = at + 1;
  for (;;) {
    const linked =
      (keyAt(next) === '-' && isJoined(tokens, next)) || (value < 1 && articles.has(keyAt(next)));
    const after = next + (linked ? 1 : 0);
    const word = numbers.get(keyAt(after));
    if (word === undefined) break;
    if (value >= 20 && value % 10 === 0 && word >= 1 && word < value) value += word;
    else if (value < 13 && (word === 12 || word === 100 || (word < 1 && value >= 1))) value *= word;
    else break;
    next = after + 1;
  }
  if (value >= 1 && keyAt(next) === 'and') {
    const after = next + (articles.has(keyAt(next + 1)) || keyAt(next + 1) === 'one' ? 2 : 1);
    const last = after + (keyAt(after) === '-' ? 1 : 0);
    const part = numbers.get(keyAt(last)) ?? 1;
    if (part < 1) return { value: value + part, first: at, next: last + 1, style: 'spelt' };
  }
  return { value, first: at, next, style: isArticle && next === at + 1 ? 'article' : 'spelt' };
}

export function readNumber(tokens: readonly Token[], at: number, notation: Notation): ReadNumber | undefined {
  const token = tokens[at];
  if (!token || token.kind === 'mark') return undefined;
  if (token.kind === 'word') return readWords(tokens, at, notation);
  const number = readFigures(tokens, at, notation);
  // Dutch "1 halve ui" is half an onion.
  const part =
    number?.value === 1 && notation.language === 'nl'
      ? notation.numbers.get(tokens[number.next]?.key ?? '')
      : undefined;
  if (number && part && part < 1) return { value: part, first: at, next: number.next + 1, style: 'spelt' };
  const isDozens = number && notation.numbers.get(tokens[number.next]?.key ?? '') === 12;
  return isDozens ? { value: number.value * 12, first: at, next: number.next + 1, style: 'plain' } : number;
}
