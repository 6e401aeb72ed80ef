import { measureOf } from '../amounts/measures.ts';
import type { Span, WrittenAmount } from '../amounts/read-amount.ts';
import { wordSet } from '../amounts/tokens.ts';
import { ENDS_SENTENCE, MOST_PHRASE_WORDS, type Step } from './step.ts';

/** In English, "each" in front of one of these is no item of food. */
const NOT_ITEMS = wordSet('side addition time other minute minutes');
/** In English, "take 1 tortilla" begins what is done to one after the other. */
const HANDLES_ONE = wordSet(
  'take taking place lay put dip hold wrap roll unroll with fold press top set arrange slide',
);

/**
 * Whether an amount is for one item or one go at the pan: "1 tbsp on each", "1 egg at a time". `isOfEach` says that the
 * "each" after it is of the foods that follow.
 */
export function isForOneItem(
  step: Step,
  { low, unit }: WrittenAmount,
  { first, next }: Span,
  isOfEach: boolean,
): boolean {
  const { tokens, words } = step;
  const start = step.sentenceStart(first);
  const after = tokens.findIndex(({ key }, at) => at >= next && (ENDS_SENTENCE.has(key) || key === 'then'));
  const end = after < 0 ? tokens.length : after;
  for (let at = start; at < end; at++) {
    const isOwnEach = isOfEach && at === next;
    const followsMeasure = step.notation.units.has(step.keyAt(at - 1)) && step.namesFoodAt(at + 1);
    const isOfTime = NOT_ITEMS.has(step.keyAt(at + 1)) || words.notFoods.has(step.keyAt(at - 1));
    if (words.perItem.has(step.keyAt(at)) && !isOwnEach && !followsMeasure && !isOfTime) return true;
  }
  const rest = tokens
    .slice(next, next + 2 * MOST_PHRASE_WORDS)
    .map(({ key }) => key)
    .join(' ');
  if (/^[\w\s]*?(?<!little) at (?:a|one) time/.test(rest)) return true;
  const isOne = low.value === 1 && !measureOf(unit?.unit);
  return isOne && (HANDLES_ONE.has(step.keyAt(first - 1)) || tokens.some(({ key }) => key === 'repeat'));
}
