import type { Quantity } from '../../domain/quantity.ts';
import { findAmounts, type FoundAmount } from './find-amounts.ts';
import { containerAt } from './item-sizes.ts';
import { measureOf } from './measures.ts';
import { notationFor, type Notation } from './notation.ts';
import { readUnit } from './read-amount.ts';
import { tidy } from './rounding.ts';
import { scaleQuantity } from './sum-quantities.ts';
import { tokenize, wordSet, type Token } from './tokens.ts';

const COUNTED_BY_ONE = new Set(['pinch', 'dash', 'handful', 'knob', 'bunch', 'sprig', 'can', 'jar']);
const BEFORE_OPENING_UNIT = wordSet('small large big good generous klein kleine groot grote flink flinke');
const NAMED_AFTER = new Set(['clove', 'stalk', 'sprig', 'slice', 'stick']);

const PLUS = new Set(['+', ...wordSet('plus más più')]);
const OF_THE_SAME = wordSet('for to more extra');

/** An amount and the parts that follow it, in the unit of the first: "1 lb 4 oz" is 1.25 lb. */
export function quantityOf(amounts: readonly Omit<FoundAmount, 'scales'>[]): Quantity {
  const whole = amounts[0]!;
  const unit = whole.unit?.unit;
  const times = whole.unit?.times ?? 1;
  let amount = whole.low.value * times;
  for (let at = 1; amounts[at]?.link === 'part'; at++) {
    const part = amounts[at]!;
    amount += (part.low.value * part.unit!.times * measureOf(part.unit!.unit)!.size) / measureOf(unit)!.size;
  }
  const quantity: Quantity = { amount: tidy(amount) };
  if (whole.high) quantity.upTo = tidy(whole.high.value * times);
  if (unit) quantity.unit = unit;
  return quantity;
}

/** The unit of a count that is parted from it: "1 (14 oz) can", "3 garlic cloves". */
function laterUnit(
  line: string,
  tokens: readonly Token[],
  amounts: readonly FoundAmount[],
  notation: Notation,
): string | undefined {
  const sizes = amounts.findIndex(({ scales }, at) => at > 0 && scales);
  const [count, ...itemSizes] = sizes < 0 ? amounts : amounts.slice(0, sizes);
  const size = itemSizes.findLast((item, at) =>
    at === 0 ? item.first <= count!.next + 2 : item.link !== undefined,
  );
  if (size && itemSizes[0]!.first <= count!.next + 2) {
    const at = size.next + (tokens[size.next]?.kind === 'mark' ? 1 : 0);
    if (tokens[at]?.key === 'tinned' || tokens[at]?.key === 'canned') return 'can';
    const unit = readUnit(line, tokens, at, notation);
    return unit && !measureOf(unit.unit) ? unit.unit : undefined;
  }
  if (/.zehen?$|look(?:teen|tenen|teentjes?)$/.test(tokens[count!.next]?.key ?? '')) return 'clove';
  let last = count!.next;
  while (tokens[last + 1]?.kind === 'word') last++;
  const unit = readUnit(line, tokens, last, notation)?.unit;
  if (unit === 'clove') return tokens[last - 1]?.key === 'garlic' ? unit : undefined;
  // "Ribs" and "strips" of meat are the thing bought, so only a unit's own name counts here.
  return unit && last > count!.next && NAMED_AFTER.has(unit) && tokens[last]!.key.startsWith(unit)
    ? unit
    : undefined;
}

/** "1 x 320g chicken thighs" and "2 x 200g feta" are weights. "4 x 150g salmon fillets" are four fillets. */
function multiplied(tokens: readonly Token[], amounts: readonly FoundAmount[]): Quantity | undefined {
  const [count, size] = amounts;
  if (!size || count!.high || tokens[count!.next]?.key !== 'x' || size.first !== count!.next + 1)
    return undefined;
  if (!measureOf(size.unit?.unit)) return undefined;
  const times = count!.low.value;
  if (times !== 1 && tokens.slice(size.next).some(({ key }) => /[^s]s$/.test(key))) return undefined;
  return scaleQuantity(quantityOf(amounts.slice(1)), times);
}

/** How much a line calls for: its first amount, or one of a unit that opens it ("pinch of salt"). */
export function lineQuantity(
  line: string,
  tokens: readonly Token[],
  amounts: readonly FoundAmount[],
  notation: Notation,
): Quantity | undefined {
  const lead = amounts[0];
  if (lead?.first !== 0) {
    const at = BEFORE_OPENING_UNIT.has(tokens[0]?.key ?? '') ? 1 : 0;
    const opening = readUnit(line, tokens, at, notation);
    const isSingular = opening && (opening.forms?.[0].toLowerCase() ?? tokens[at]!.text) === tokens[at]!.text;
    if (isSingular && COUNTED_BY_ONE.has(opening.unit)) return { amount: 1, unit: opening.unit };
  }
  if (!lead) return undefined;
  // A "12-ounce can" is one can. A "400g tin" is given by its weight.
  if (lead.itemAt !== undefined && tokens[lead.unit!.first - 1]!.key === '-') {
    const container = containerAt(tokens, lead.itemAt, notation);
    if (container) return { amount: 1, unit: container };
  }
  const quantity = quantityOf(amounts);
  const unit = quantity.unit ?? laterUnit(line, tokens, amounts, notation);
  if (!unit) return multiplied(tokens, amounts) ?? quantity;
  quantity.unit = unit;
  return quantity;
}

/** The amounts of a line that joins foods, each with its own: "2 egg yolks + 1 whole egg". */
export function separateQuantities(line: string, language?: string): Quantity[] {
  const amounts = findAmounts(line, tokenize(line), notationFor(language));
  return amounts.flatMap(({ link, scales }, at) => (link || !scales ? [] : quantityOf(amounts.slice(at))));
}

/** What a line of one food asks for beyond its quantity: the 20 g of "50 g butter, plus 20 g for frying". */
export function furtherQuantities(line: string, language?: string): Quantity[] {
  const tokens = tokenize(line);
  const amounts = findAmounts(line, tokens, notationFor(language));
  return amounts.flatMap(({ first, next, link, scales, unit }, at) => {
    const isAdded = [first - 1, first - 2].some((place) => PLUS.has(tokens[place]?.key ?? ''));
    // "Plus 2 wedges" is no two lemons.
    const isOfTheFood = measureOf(unit?.unit) !== undefined || OF_THE_SAME.has(tokens[next]?.key ?? '');
    return at > 0 && !link && scales && isAdded && isOfTheFood ? quantityOf(amounts.slice(at)) : [];
  });
}
