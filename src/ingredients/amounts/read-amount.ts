import { measureOf } from './measures.ts';
import type { Notation, UnitWord } from './notation.ts';
import { readNumber, type ReadNumber } from './read-number.ts';
import { isJoined, wordSet, type Token } from './tokens.ts';

/** A run of tokens, from `first` up to but not including `next`. */
export interface Span {
  first: number;
  next: number;
}

interface WrittenUnit extends Span, UnitWord {}

/** A number or a range with its unit, as it stands in a line. */
export interface WrittenAmount extends Span {
  low: ReadNumber;
  high?: ReadNumber;
  unit?: WrittenUnit;
}

/** What may come between a number and its unit: "2 heaped tbsp", "half of a cup". */
const BEFORE_UNIT = wordSet(`
  a an of large small medium big little good generous scant heaped heaping rounded level full packed
  thick thin fat fresh whole sized size lightly firmly loosely tightly very extra long
  grande grandes pequeña pequeñas gros grosse grosses petit petite petites belle belles bonne
  große großer großes kleine kleiner kleines gehäufte gehäufter gestr gestrichene gestrichener geh
  grote groot klein flinke flink volle afgestreken dikke dunne ruime
`);
const NOT_A_NOUN = wordSet('and or for to plus y o et ou und oder e');
const RANGE_MARKS = new Set(['-', '–', '~']);

export function readUnit(
  line: string,
  tokens: readonly Token[],
  first: number,
  notation: Notation,
): WrittenUnit | undefined {
  let found: WrittenUnit | undefined;
  let key = '';
  for (let at = first; tokens[at]?.kind === 'word';) {
    key = key ? `${key} ${tokens[at]!.key}` : tokens[at]!.key;
    const word = notation.units.get(key);
    at++;
    const dotted = tokens[at]?.key === '.' && isJoined(tokens, at);
    if (word)
      found = {
        unit: word.unit,
        times: word.times,
        forms: word.forms,
        first,
        next: at + (dotted && !word.forms ? 1 : 0),
      };
    if (!notation.unitOpenings.has(key)) break;
    if (dotted) at++;
  }
  // Old American recipes tell the two spoons apart by case alone.
  return found && key === 't' && line[tokens[first]!.start] === 'T' ? { ...found, unit: 'tbsp' } : found;
}

/** "4 whole cloves" and "6 ribs, trimmed" count the thing itself. */
function isTheIngredient({ unit, next }: WrittenUnit, tokens: readonly Token[], first: number): boolean {
  if (first > 0 || !['clove', 'stalk', 'head'].includes(unit)) return false;
  const after = tokens[next];
  return !after || (after.kind === 'mark' && after.key !== '(') || NOT_A_NOUN.has(after.key);
}

function unitAfter(
  line: string,
  tokens: readonly Token[],
  at: number,
  notation: Notation,
): WrittenUnit | undefined {
  for (let place = at; place < at + 4; place++) {
    const unit = readUnit(line, tokens, place, notation);
    if (unit) return unit;
    const key = tokens[place]?.key ?? '';
    if (key !== '-' && !BEFORE_UNIT.has(key)) break;
  }
  return undefined;
}

function readUpperEnd(
  tokens: readonly Token[],
  low: number,
  from: number,
  notation: Notation,
): ReadNumber | undefined {
  let first = from;
  // "3- to 4-pound" has up to three links.
  while (
    first < from + 3 &&
    (RANGE_MARKS.has(tokens[first]?.key ?? '') || notation.range.has(tokens[first]?.key ?? ''))
  )
    first++;
  const high = first > from ? readNumber(tokens, first, notation) : undefined;
  if (!high || high.value <= low) return undefined;
  // "1-14 oz can" is one can.
  return low <= 2 && high.value > 6 * low && high.value > 6 ? undefined : high;
}

export function readAmount(
  line: string,
  tokens: readonly Token[],
  first: number,
  notation: Notation,
): WrittenAmount | undefined {
  const low = readNumber(tokens, first, notation);
  if (!low) return undefined;
  const high = readUpperEnd(tokens, low.value, low.next, notation);
  const { next } = high ?? low;
  // Japanese puts its spoons in front of the number.
  const before =
    notation.language === 'ja' && first > 0 ? readUnit(line, tokens, first - 1, notation) : undefined;
  if (before && measureOf(before.unit) && tokens[first - 2]?.kind !== 'digits')
    return { first: first - 1, next, low, high, unit: before };
  const unit = unitAfter(line, tokens, next, notation);
  if (!unit || isTheIngredient(unit, tokens, first)) return { first, next, low, high, unit: undefined };
  // "100g-120g" says its unit twice.
  const upper = high ? undefined : readUpperEnd(tokens, low.value, unit.next, notation);
  const again = upper && readUnit(line, tokens, upper.next, notation);
  return again?.unit === unit.unit && again.times === unit.times
    ? { first, next: again.next, low, high: upper, unit: again }
    : { first, next: unit.next, low, high, unit };
}
