import { containerAt, CONTAINERS } from './item-sizes.ts';
import { measureOf } from './measures.ts';
import type { Notation } from './notation.ts';
import { readAmount, type WrittenAmount } from './read-amount.ts';
import { isJoined, wordSet, type Token } from './tokens.ts';

export interface FoundAmount extends WrittenAmount {
  /** False for the size of one item, as in "2 (14 oz) cans". */
  scales: boolean;
  /** How it goes with the amount before: a `part` adds to it (1 lb 2 oz), a `twin` restates it (10g/½oz). */
  link?: 'part' | 'twin';
  /** For the size of an item that the line does not count, as in "12-ounce can": the place of the word after it. */
  itemAt?: number;
}

/** After a number, these make it a strength, a heat, a time or part of a name. */
export const NAMES_NO_QUANTITY = new Set([
  ...'%°',
  ...wordSet(`
    percent per degree degrees f proof count minute minutes min mins hour hours day days week weeks month months
    year years spice spices grain up island épices
  `),
]);
/** Those, and the words that make it a length or leave it vague. */
const NOT_AN_AMOUNT = new Set([
  ...NAMES_NO_QUANTITY,
  ...'"”″\'’',
  ...wordSet(`
    inch inches in cm mm centimetre centimetres centimeter centimeters
    few little bit couple lot touch mix mixture combination selection variety poco peu po paar bisschen wenig
    beetje
  `),
]);
const ROUGHLY = wordSet(
  'about approx approximately around roughly scant generous good heaping heaped only total ca circa environ unos unas etwa ongeveer',
);
const ADDS = new Set(['+', ...wordSet('plus and y et und e más')]);
/** A bare number after one of these counts something. */
const COUNTS_AFTER = new Set([...'(:,–-+', ...ADDS, ...wordSet('or of from with o ou oder de d di von x')]);
const STARTS_ANOTHER = new Set([...ADDS, ...wordSet('or with in o ou oder')]);
const EACH = wordSet('each apiece per chacun chacune cada ciascuno ciascuna');
const SIZE_FOLLOWS = wordSet('into each per every x à je');

function keyBefore(tokens: readonly Token[], first: number): string {
  let at = first - 1;
  while (at >= 0 && (ROUGHLY.has(tokens[at]!.key) || tokens[at]!.key === '.' || tokens[at]!.key === '~'))
    at--;
  return tokens[at]?.key ?? '';
}

function isAmount(amount: WrittenAmount, tokens: readonly Token[], opensLine: boolean): boolean {
  const { first, next, unit, low } = amount;
  const before = keyBefore(tokens, first);
  if (before === '#' || before === 'no' || before === '°') return false;
  if (unit) return low.style !== 'article' || opensLine || STARTS_ANOTHER.has(before);
  const hyphenated = tokens[next]?.key === '-' && isJoined(tokens, next);
  const after = tokens[next + (hyphenated ? 1 : 0)];
  if (NOT_AN_AMOUNT.has(after?.key ?? '')) return false;
  if (after?.key === 'x' && NOT_AN_AMOUNT.has(tokens[next + 2]?.key ?? '') && !opensLine) return false;
  if (low.style === 'spelt' || low.style === 'article') {
    if (hyphenated && after?.kind === 'word' && low.value >= 1) return false;
    if (after?.key === 'and' || after?.key === '&') return false;
    return opensLine || (before === 'of' && tokens[first - 2]?.key !== 'size');
  }
  if (opensLine || COUNTS_AFTER.has(before)) return true;
  return !after && !SIZE_FOLLOWS.has(before) && before !== 'in' && !/^[a-z]$/.test(before);
}

function linkTo(previous: FoundAmount, amount: WrittenAmount, tokens: readonly Token[]): FoundAmount['link'] {
  const earlier = measureOf(previous.unit?.unit);
  const later = measureOf(amount.unit?.unit);
  if (!earlier || !later) return undefined;
  const between = tokens
    .slice(previous.next, amount.first)
    .map(({ key }) => key)
    .filter((key) => !ROUGHLY.has(key) && key !== '.');
  if (between.length > 0 && between.every((key) => key === '/' || key === '(' || key === '|')) return 'twin';
  const link = between[0] === ',' && between.length > 1 ? between.slice(1) : between;
  const adds = link.length === 0 || (link.length === 1 && ADDS.has(link[0]!));
  return adds && earlier.kind === later.kind && later.size < earlier.size && !previous.high
    ? 'part'
    : undefined;
}

/** Whether an amount after the first is the size of one item, which stays the same in a bigger batch. */
function isItemSize(amount: WrittenAmount, lead: FoundAmount, tokens: readonly Token[]): boolean {
  const before = keyBefore(tokens, amount.first);
  if (SIZE_FOLLOWS.has(before)) return true;
  if (!amount.unit)
    return before === 'in' || ['to', 'per', 'a', '/'].includes(tokens[amount.next]?.key ?? '');
  if (!measureOf(amount.unit.unit)) return before === 'in' && amount.unit.unit !== 'can';
  if (tokens[amount.low.next]?.key === '-' && !amount.high) return true;
  if (STARTS_ANOTHER.has(before)) return false;
  return CONTAINERS.has(lead.unit?.unit ?? '');
}

function followsCount(previous: FoundAmount, amount: WrittenAmount, tokens: readonly Token[]): boolean {
  if (previous.unit || !measureOf(amount.unit?.unit)) return false;
  const between = tokens.slice(previous.next, amount.first);
  return between.every(
    ({ kind, key }) =>
      kind === 'mark' ||
      key === 'x' ||
      ROUGHLY.has(key) ||
      ['large', 'small', 'medium', 'whole'].includes(key),
  );
}

/** "6 oz each" and "6 oz/170 g each" fix the whole run that ends there. */
function fixSizesOfEach(found: FoundAmount[], tokens: readonly Token[]): void {
  let fixing = false;
  for (let at = found.length - 1; at > 0; at--) {
    const amount = found[at]!;
    const after = tokens[amount.next + (tokens[amount.next]?.key === ')' ? 1 : 0)];
    fixing ||= EACH.has(after?.key ?? '') && found.slice(1, at + 1).some(({ link }) => !link);
    if (fixing) amount.scales = false;
    fixing &&= amount.link !== undefined;
  }
}

/** "12-ounce can" and "400g/14oz tin" are one item of that size, and twice as much is two of them. */
function fixSizeOfOne(found: FoundAmount[], tokens: readonly Token[], notation: Notation): void {
  const [lead] = found;
  if (notation.language !== 'en' || lead?.first !== 0 || !measureOf(lead.unit?.unit)) return;
  const firstUnlinked = found.findIndex(({ link }, at) => at > 0 && !link);
  const size = firstUnlinked < 0 ? found : found.slice(0, firstUnlinked);
  const { next } = size.at(-1)!;
  const itemAt = next + (tokens[next]?.key === ')' || tokens[next]?.key === '.' ? 1 : 0);
  const item = tokens[itemAt];
  // "1 lb cans of tomatoes" does not say how many, and "1-cup flour" is a slip of the pen.
  const isContainer = containerAt(tokens, itemAt, notation) !== undefined && !item!.key.endsWith('s');
  const isHyphenated =
    tokens[lead.unit!.first - 1]!.key === '-' && measureOf(lead.unit!.unit)!.kind === 'mass';
  const isOneThing = isHyphenated && item?.kind === 'word' && item.key !== 'of' && lead.low.value >= 2;
  if (!isContainer && !isOneThing) return;
  lead.itemAt = itemAt;
  for (const amount of size) amount.scales = false;
}

function withEnglishLinks(tokens: readonly Token[], { links }: Notation): readonly Token[] {
  if (links.size === 0) return tokens;
  return tokens.map((token) => ({ ...token, key: links.get(token.key) ?? token.key }));
}

/** Every amount in a line, in order. Lengths, temperatures and numbers in names are not amounts. */
export function findAmounts(line: string, written: readonly Token[], notation: Notation): FoundAmount[] {
  const tokens = withEnglishLinks(written, notation);
  const found: FoundAmount[] = [];
  let opensLine = true;
  for (let at = 0; at < tokens.length;) {
    const amount = readAmount(line, written, at, notation);
    if (amount && isAmount(amount, tokens, opensLine)) {
      const previous = found.at(-1);
      const link = previous && linkTo(previous, amount, tokens);
      const scales =
        !previous ||
        (link
          ? previous.scales
          : !followsCount(previous, amount, tokens) && !isItemSize(amount, found[0]!, tokens));
      const { first, next, low, high, unit } = amount;
      found.push({ first, next, low, high, unit, link, scales });
    }
    const { kind, key } = tokens[at]!;
    opensLine = key === ':' || (opensLine && (kind === 'mark' || ROUGHLY.has(key)));
    // In "a scant 2 cups" the article counts nothing.
    if (
      amount?.low.style === 'article' &&
      !amount.unit &&
      ROUGHLY.has(tokens[at + 1]?.key ?? '') &&
      found.at(-1)?.first === at
    ) {
      found.pop();
      opensLine = true;
    }
    at = amount?.next ?? at + 1;
  }
  fixSizesOfEach(found, tokens);
  fixSizeOfOne(found, tokens, notation);
  return found;
}
