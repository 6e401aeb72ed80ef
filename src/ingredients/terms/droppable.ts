import { isFlesh } from '../lines/free-from.ts';
import { stemWord } from '../stem.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { TermWord } from './term-words.ts';

const IN_CLOVES = /garlic|shallot/;
const LEAFY = new Set(['herb', 'greens', 'lettuce', 'cabbage', 'salad greens']);

function isProduce(name: string, vocabulary: Vocabulary): boolean {
  return vocabulary.product(name).aisle === 'fruit_and_veg';
}

function isLeafy(name: string, vocabulary: Vocabulary): boolean {
  return LEAFY.has(name) || (vocabulary.get(name)?.kindOf.some((kind) => isLeafy(kind, vocabulary)) ?? false);
}

function hasPart(name: string, part: string, vocabulary: Vocabulary): boolean {
  if (part === 'clove') return IN_CLOVES.test(name);
  return part === 'leaf' ? isLeafy(name, vocabulary) : isProduce(name, vocabulary) || name.endsWith('butter');
}

/** Whether a word in front of the ingredient `name` leaves it that ingredient. */
export function isPlainBefore({ key, role }: TermWord, name: string, vocabulary: Vocabulary): boolean {
  if (role === 'colour') return isProduce(name, vocabulary) || name === 'egg';
  // Any other cut in front is a second food, or part of a name that the vocabulary has: "steak sausages".
  if (role === 'cut') return key === 'roast';
  if (role === 'part') return stemWord(key) !== 'clove' || IN_CLOVES.test(name);
  return role !== 'content';
}

/** Whether a word after the ingredient `name` leaves it that ingredient. */
export function isPlainAfter({ key, role, unit }: TermWord, name: string, vocabulary: Vocabulary): boolean {
  if (role === 'cut') return isFlesh(name, vocabulary);
  if (role === 'part') return hasPart(name, stemWord(key), vocabulary);
  return role === 'descriptor' || role === 'piece' || unit !== undefined;
}
