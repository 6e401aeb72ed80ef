import { isJoined, type Token } from '../../amounts/tokens.ts';
import { stemWord } from '../../stem.ts';
import type { Vocabulary } from '../../vocabulary.ts';
import { isFlesh } from '../free-from.ts';
import type { Grammar } from '../grammar.ts';
import type { Word } from '../word.ts';
import { isMadeDish } from './made-dishes.ts';
import {
  AT_A_PLACE,
  COMPARISONS,
  DISHES,
  DISHES_OR_FOODS,
  LIKENESSES,
  MILKED,
  MOSTLY_NO_FOOD,
  NAME_THEIR_DISH,
  OFFAL,
  PLANT_SOURCES,
  PURPOSES,
  RESEMBLES,
  SHAPING,
  SHOPS,
  TAKEN_OUT,
  TOOL_PAIRS,
  TOOLS,
} from './mention-words.ts';
import { keyAt, wordAfter, wordBefore, type Mention } from './mention.ts';

/** After a food that is no seasoning, these are made of it: "banana flour", "coconut meat", "celeriac steak". */
const MADE_OF_WHAT_PRECEDES = new Set(['flour', 'meat', 'steak']);

/** The place of the word that governs a mention, before its articles and adjectives. */
function governorOf({ first }: Mention, tokens: readonly Token[], grammar: Grammar): number {
  let at = first - 1;
  while (at >= 0 && tokens[at]!.kind !== 'mark') {
    const { key, kind } = tokens[at]!;
    const role = kind === 'word' ? grammar.describe(key).role : 'descriptor';
    const isGovernor = grammar.connectives.has(key) || COMPARISONS.has(key) || RESEMBLES.has(key);
    if (isGovernor || (role !== 'descriptor' && role !== 'quality')) break;
    at--;
  }
  return at;
}

function isComparison(mention: Mention, tokens: readonly Token[], governor: number): boolean {
  const key = keyAt(tokens, governor);
  if (RESEMBLES.has(key) || COMPARISONS.get(key)?.has(keyAt(tokens, governor - 1))) return true;
  const { last } = mention;
  const isHyphenated = keyAt(tokens, last + 1) === '-' && isJoined(tokens, last + 2);
  const after = keyAt(tokens, last + (isHyphenated ? 2 : 1));
  // "Shrimp size 21/25" and "sausage shaped into balls" are no comparisons: nothing is said to be like them.
  const describesNext = isHyphenated || tokens[last + 2]?.kind === 'word';
  const goesOn = isHyphenated || mention.phrase.words.some(({ at }) => at === last + 2);
  return (
    (LIKENESSES.has(after) && describesNext && goesOn) ||
    (isHyphenated && (after === 'like' || after === 'thin'))
  );
}

/** The soup in "more to thin the soup" is the recipe itself; the bread in "to serve with bread" is not. */
export function isThePurpose({ words, phrase }: Mention, tokens: readonly Token[]): boolean {
  const head = words.at(-1)!.key;
  if (phrase.link !== 'remark' || words.length > 1 || !isMadeDish(head)) return false;
  const opening = phrase.words[0]!;
  // "Ingredients as for bread pudding" has bread.
  if (phrase.words.at(-1) !== words[0] || keyAt(tokens, opening.at - 2) === 'as') return false;
  const linkers = opening.linker.split(/[ '’]/).filter(Boolean).length;
  return (
    PURPOSES.has(keyAt(tokens, opening.at - linkers - 1)) &&
    !/^(?:serv|garnish|top|accompan)/.test(opening.key)
  );
}

/** Whether a word is a tool that is named after the word before it. */
export function isNamedAfter(food: Word, next: Word | undefined, certainty: 'surely' | 'likely'): boolean {
  if (next === undefined) return false;
  if (TOOLS.has(next.stem) || TOOL_PAIRS.has(`${food.key} ${next.key}`)) return true;
  const isDish = DISHES.has(next.stem) || (certainty === 'likely' && DISHES_OR_FOODS.has(next.stem));
  return isDish && NAME_THEIR_DISH.has(food.stem);
}

/** "Coconut meat" is no meat, and "goat ricotta" holds no goat. */
function isOnlyPartOfAName(mention: Mention, all: readonly Mention[], vocabulary: Vocabulary): boolean {
  const { name, words } = mention;
  if (words.length > 1) return false;
  if (MILKED.test(words[0]!.key))
    return all.some((other) => vocabulary.product(other.name).aisle === 'dairy');
  const isOtherFlesh = (other: Mention): boolean =>
    other !== mention && other.phrase === mention.phrase && isFlesh(other.name, vocabulary);
  if (name === 'steak' && all.some(isOtherFlesh)) return true;
  // In "1 cake yeast" it is a measure.
  if (name === 'cake' && all.some((other) => other.first > mention.last && other.phrase === mention.phrase))
    return true;
  const before = wordBefore(mention);
  if (!before) return false;
  const source = all.find((other) => other.words.at(-1) === before);
  if (!source || !MADE_OF_WHAT_PRECEDES.has(name)) return false;
  return name === 'flour'
    ? ['dry_goods', 'fruit_and_veg', 'baking'].includes(vocabulary.product(source.name).aisle)
    : vocabulary.part(source.name) !== 'seasoning';
}

/** "Shea butter" and "beurre de karité". */
function isFromAPlant(mention: Mention, { words }: Grammar): boolean {
  const source = words.headFirst ? wordAfter(mention) : wordBefore(mention);
  return source !== undefined && (PLANT_SOURCES.get(mention.name)?.has(stemWord(source.key)) ?? false);
}

/** "1 duck, liver reserved": the liver is the duck's. */
function isTrimmedOff(
  { name, last }: Mention,
  all: readonly Mention[],
  tokens: readonly Token[],
  vocabulary: Vocabulary,
): boolean {
  const [animal] = all;
  if (!OFFAL.has(name) || animal!.last >= last || !isFlesh(animal!.name, vocabulary)) return false;
  return tokens.slice(last).some(({ key }) => TAKEN_OUT.has(key));
}

/** Whether a line plainly does not put a food that it names into the dish. `all` are the line's mentions. */
export function isNotInTheDish(
  mention: Mention,
  all: readonly Mention[],
  tokens: readonly Token[],
  grammar: Grammar,
  vocabulary: Vocabulary,
): boolean {
  if (isFromAPlant(mention, grammar)) return true;
  if (grammar.language !== 'en') return false;
  if (isTrimmedOff(mention, all, tokens, vocabulary)) return true;
  const { words } = mention;
  const head = words.at(-1)!;
  if (words.length === 1 && MOSTLY_NO_FOOD.has(head.stem)) {
    const isMeasured = wordBefore(mention)?.role === 'amount' && !wordAfter(mention);
    if (!isMeasured) return true;
  }
  if (isNamedAfter(head, wordAfter(mention), 'likely') || isOnlyPartOfAName(mention, all, vocabulary))
    return true;
  const governor = governorOf(mention, tokens, grammar);
  const isAShape = keyAt(tokens, governor) === 'into' && SHAPING.has(keyAt(tokens, governor - 1));
  const isAShop = AT_A_PLACE.has(keyAt(tokens, governor)) && SHOPS.has(wordAfter(mention)?.stem ?? '');
  return isAShape || isAShop || isComparison(mention, tokens, governor);
}
