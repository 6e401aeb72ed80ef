import { isJoined, type Token } from '../../amounts/tokens.ts';
import type { Grammar } from '../grammar.ts';
import {
  BETWEEN_NEGATION_AND_FOOD,
  DENIES_AN_ADJECTIVE,
  FREE_TO,
  NEGATING_PAIRS,
  NEGATIONS,
  ON_LABELS,
} from './mention-words.ts';
import { keyAt, wordAfter, type Mention } from './mention.ts';

const LIST_LINKS = new Set(['and', 'or', '&', '/', ',', '-']);
const CHOICE_LINKS = new Set(['or', 'nor', '/', 'ni', 'ne', 'ou', 'oder', 'o']);

function isFreeAt(tokens: readonly Token[], at: number): boolean {
  const isHyphenated = keyAt(tokens, at) === '-' && isJoined(tokens, at);
  const place = isHyphenated ? at + 1 : at;
  if (isHyphenated && keyAt(tokens, place) === 'less') return true;
  const next = keyAt(tokens, place + 1) === '-' ? place + 2 : place + 1;
  return keyAt(tokens, place) === 'free' && !FREE_TO.has(keyAt(tokens, next));
}

/** "Egg-free", and the egg in "egg- and dairy-free". */
export function isFreeOf(
  { first, last }: Pick<Mention, 'first' | 'last'>,
  tokens: readonly Token[],
): boolean {
  if (isFreeAt(tokens, last + 1)) return true;
  if (!ON_LABELS.has(keyAt(tokens, last))) return false;
  // "1 egg and dairy-free milk" has an egg.
  const isCounted = tokens[first - 1] !== undefined && tokens[first - 1]!.kind !== 'mark';
  const hasHyphen = keyAt(tokens, last + 1) === '-';
  const isInBrackets = tokens.findLast(({ key }, at) => at < first && '()'.includes(key))?.key === '(';
  if (!hasHyphen && (isCounted || !isInBrackets)) return false;
  for (let at = last; ON_LABELS.has(keyAt(tokens, at));) {
    if (isFreeAt(tokens, at + 1)) return true;
    if (!LIST_LINKS.has(keyAt(tokens, ++at))) return false;
    while (LIST_LINKS.has(keyAt(tokens, at))) at++;
  }
  return false;
}

/** German "walnussgroß" and "eifrei", and Dutch "notenvrij". */
function isUndoneByItsEnding(mention: Mention): boolean {
  const after = wordAfter(mention);
  return after?.at === mention.last && /^(?:frei|gross|vrije?$)/.test(after.key);
}

function isNegationAt(tokens: readonly Token[], at: number): boolean {
  const key = keyAt(tokens, at);
  if (key === 'without') return keyAt(tokens, at - 1) !== 'or' || keyAt(tokens, at - 2) !== 'with';
  return NEGATIONS.has(key) || NEGATING_PAIRS.has(`${keyAt(tokens, at - 1)} ${key}`);
}

/**
 * "No nuts", "do not use butter" and "instead of melted butter". Not "no-knead bread", and not "not too much butter"
 * or "not sour bread", where it is the adjective that is denied.
 */
function followsNegation({ first }: Mention, tokens: readonly Token[], grammar: Grammar): boolean {
  if (keyAt(tokens, first - 1) === '-') return isJoined(tokens, first) && isNegationAt(tokens, first - 2);
  let hasAdjective = false;
  for (let at = first - 1; at >= 0 && tokens[at]!.kind === 'word'; at--) {
    const { key } = tokens[at]!;
    if (isNegationAt(tokens, at)) return !hasAdjective || !DENIES_AN_ADJECTIVE.has(key);
    if (BETWEEN_NEGATION_AND_FOOD.has(key)) continue;
    const { role } = grammar.describe(key);
    if (grammar.connectives.has(key) || (role !== 'descriptor' && role !== 'quality')) return false;
    hasAdjective = true;
  }
  return false;
}

/** The mentions that a line says are absent. `mentions` are in written order. */
export function negatedAmong(
  mentions: readonly Mention[],
  tokens: readonly Token[],
  grammar: Grammar,
): Set<Mention> {
  const negated = new Set<Mention>();
  let endOfNegated = -Infinity;
  for (const mention of mentions) {
    // Only a bare choice carries a negation on: "without nuts or seeds". After "and" or a comma the line may go on.
    const link = keyAt(tokens, mention.first - 1);
    const isNextChoice =
      mention.first === endOfNegated + 2 && CHOICE_LINKS.has(grammar.notation.links.get(link) ?? link);
    if (isNextChoice || followsNegation(mention, tokens, grammar)) {
      negated.add(mention);
      endOfNegated = mention.last;
    } else if (isFreeOf(mention, tokens) || isUndoneByItsEnding(mention)) {
      negated.add(mention);
    }
  }
  return negated;
}
