import { measureOf } from './measures.ts';
import type { Notation } from './notation.ts';
import { isJoined, wordSet, type Token } from './tokens.ts';

export const CONTAINERS = new Set(['can', 'jar', 'bottle', 'package']);
/** English things that are bought by the piece, each of a stated weight. */
const PIECES = wordSet(
  'fillet filet steak breast chop cutlet portion piece block bar ball log slab wheel pot roll',
);

/** The container that the word at `at` names, if any. */
export function containerAt(tokens: readonly Token[], at: number, notation: Notation): string | undefined {
  const unit = notation.units.get(tokens[at]?.key ?? '')?.unit;
  return unit !== undefined && CONTAINERS.has(unit) ? unit : undefined;
}

/** The words from `at` up to the next mark. */
function wordsFrom(tokens: readonly Token[], at: number): Token[] {
  const end = tokens.findIndex(({ kind, key }, place) => place >= at && kind !== 'word' && key !== '-');
  return tokens.slice(at, end < 0 ? undefined : end);
}

/** Whether the three digits after the number at `at` are its hundreds: "1 250 g flour", but not "2 400 g cans". */
export function hasSpacedThousands(tokens: readonly Token[], at: number, notation: Notation): boolean {
  const [thousands, hundreds, unit] = [tokens[at]!, tokens[at + 1], tokens[at + 2]];
  if (!hundreds || !/^\d{1,2}$/.test(thousands.key) || !/^\d{3}$/.test(hundreds.key)) return false;
  if (hundreds.start !== thousands.end + 1) return false;
  if (hundreds.key.startsWith('0')) return true;
  const unitName = notation.units.get(unit?.key ?? '')?.unit;
  if (measureOf(unitName)?.system !== 'metric') return false;
  const afterUnit = at + (tokens[at + 3]?.key === '.' && isJoined(tokens, at + 3) ? 4 : 3);
  if (containerAt(tokens, afterUnit, notation) !== undefined) return false;
  const ending = thousands.key === '1' ? '' : 's';
  const isCounted = ({ key }: Token): boolean =>
    key.endsWith(ending) && PIECES.has(key.slice(0, key.length - ending.length));
  return notation.language !== 'en' || !wordsFrom(tokens, afterUnit).some(isCounted);
}
