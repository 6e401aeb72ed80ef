import type { Diet } from '../../domain/diet.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Match } from './name-table.ts';
import type { Word } from './word.ts';

/** The diet that a phrase says it fits. `mock` says only that the thing is not real: mock crab is fish. */
export type Claim = Diet | 'mock';

const FREE_OF = new Map<string, Diet>([
  ['gluten', 'gluten-free'],
  ['dairy', 'dairy-free'],
  ['meat', 'vegetarian'],
]);
const STANDS_IN_FOR_DAIRY = /^(?:cashew|oat|soya?)$/;
const STANDS_IN_FOR_FLESH = /^(?:tofu|tempeh|seitan|jackfruit|quorn)$/;

export function isFlesh(name: string, vocabulary: Vocabulary): boolean {
  const { aisle } = vocabulary.product(name);
  return aisle === 'meat_and_deli' || aisle === 'fish_and_seafood';
}

function isDairy(name: string, vocabulary: Vocabulary): boolean {
  return vocabulary.product(name).aisle === 'dairy' && !vocabulary.fits(name, 'vegan');
}

/** There is no cheddar in "cheddar-style soy cheese". `after` is the word that follows the name. */
export function isOnlyItsStyle(
  name: string,
  after: Word | undefined,
  food: string,
  vocabulary: Vocabulary,
): boolean {
  return after?.key === 'style' && food.startsWith('vegan ') && isDairy(name, vocabulary);
}

function claimAt(words: readonly Word[], at: number): Claim | undefined {
  const { key, role } = words[at]!;
  const next = words[at + 1]?.key;
  if (role === 'imitation') {
    if (/^(?:mock|faux|fake|imitation)$/.test(key)) return 'mock';
    return /^(?:vegetari|veggie|vega$|meatless)/.test(key) ? 'vegetarian' : 'vegan';
  }
  if (key === 'gf') return 'gluten-free';
  if (/^glutenvrije?$/.test(key)) return 'gluten-free';
  if (/^zuivelvrije?$/.test(key)) return 'dairy-free';
  if (next === 'free') return FREE_OF.get(key);
  if (key === 'non' && next === 'dairy') return 'dairy-free';
  return key === 'plant' && next === 'based' ? 'vegan' : undefined;
}

/** What a phrase claims, where the name found in it does not already say so. */
export function freeFromClaim(
  words: readonly Word[],
  head: Match | undefined,
  vocabulary: Vocabulary,
): Claim | undefined {
  for (let at = 0; at < words.length; at++) {
    const claim = claimAt(words, at);
    if (claim && !(head && head.first <= at && at < head.last)) return claim;
  }
  const source = head && words[head.first - 1]?.key;
  if (!source) return undefined;
  // Almond cream is made with butter, so only its yogurt is taken to be free of milk.
  if (source === 'almond' && head.name === 'yogurt') return 'dairy-free';
  if (STANDS_IN_FOR_DAIRY.test(source) && isDairy(head.name, vocabulary)) return 'dairy-free';
  return STANDS_IN_FOR_FLESH.test(source) && isFlesh(head.name, vocabulary) ? 'vegetarian' : undefined;
}

/**
 * What "vegan X" or "gluten-free X" is: X if that fits, or the vocabulary's own free-from kind. Failing those,
 * vegan pastry is still pastry, which errs on the safe side, but vegan lobster is nothing known.
 */
export function imitationOf(name: string, claim: Claim, vocabulary: Vocabulary): string | undefined {
  const isAnimal = isFlesh(name, vocabulary) || isDairy(name, vocabulary);
  if (claim === 'mock') return isAnimal ? undefined : name;
  // Vegetarian gruyère is still made of milk.
  const keepsMilk = claim === 'vegetarian' && isDairy(name, vocabulary);
  const lineage = new Set([name]);
  for (const kind of lineage) {
    if ((kind === name || keepsMilk) && vocabulary.fits(kind, claim)) return kind;
    const own =
      vocabulary.find(`${claim} ${kind}`) ??
      (claim === 'gluten-free' || keepsMilk ? undefined : vocabulary.find(`vegan ${kind}`));
    if (own) return own.name;
    for (const parent of vocabulary.get(kind)?.kindOf ?? []) lineage.add(parent);
  }
  return claim !== 'gluten-free' && isAnimal ? undefined : name;
}
