import { fold } from '../../domain/fold.ts';
import { measureOf } from '../amounts/measures.ts';
import { notationFor } from '../amounts/notation.ts';
import { wordSet } from '../amounts/tokens.ts';
import {
  COLOURS,
  CONTAINERS,
  CUTS_OF_FLESH,
  PIECES,
  PLAIN_DESCRIPTORS,
  PLAIN_PHRASES,
  PLAIN_QUALITIES,
} from '../lines/plain-words.ts';
import { stemWord } from '../stem.ts';

/** What a word may be besides part of a name. A `content` word can be nothing else. */
export type TermRole =
  'amount' | 'descriptor' | 'colour' | 'container' | 'piece' | 'cut' | 'part' | 'content';

export interface TermWord {
  /** Folded. A plain phrase such as "low fat" is one word, and so is a measure such as "400 g". */
  key: string;
  role: TermRole;
  /** The unit of a measure. */
  unit?: string;
}

/** Parts that only some foods are bought for, so that cinnamon cloves and fig leaves are not the plain food. */
export const PARTS = 'leaf leaves clove stick';

const DESCRIPTORS = wordSet(`${PLAIN_DESCRIPTORS} ${PLAIN_QUALITIES}`);
const PHRASES = new Set(PLAIN_PHRASES.split(',').map(fold));
const COLOUR_WORDS = wordSet(COLOURS);
const NOUNS = new Map([
  ...byStem(CONTAINERS, 'container'),
  ...byStem(PIECES, 'piece'),
  ...byStem(CUTS_OF_FLESH, 'cut'),
  ...byStem(PARTS, 'part'),
]);
const NUMBER = /^\d+$/;
const TIMES = /^x\d+$/;
const NUMBER_AND_UNIT = /^(\d+)([a-z]+)$/;

function byStem(list: string, role: TermRole): [string, TermRole][] {
  return [...wordSet(list)].map((word) => [stemWord(word), role]);
}

function unitOf(key: string): string | undefined {
  return notationFor('en').units.get(key)?.unit;
}

function roleOf(key: string): TermRole {
  if (NUMBER.test(key)) return 'amount';
  if (DESCRIPTORS.has(key) || TIMES.test(key)) return 'descriptor';
  if (COLOUR_WORDS.has(key)) return 'colour';
  return NOUNS.get(stemWord(key)) ?? (unitOf(key) ? 'container' : 'content');
}

/** Parts "400g" and "2x", but not the name "7up". */
function splitNumber(key: string): string[] {
  const [, number, unit] = NUMBER_AND_UNIT.exec(key) ?? [];
  return number && unit && (unit === 'x' || unitOf(unit)) ? [number, unit] : [key];
}

/** The words of an English term, each with its role. */
export function termWords(text: string): TermWord[] {
  const keys = fold(text.replaceAll('%', ' percent ')).split(' ').filter(Boolean).flatMap(splitNumber);
  const words: TermWord[] = [];
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    const next = keys[at + 1] ?? '';
    const pair = `${key} ${next}`;
    const unit = NUMBER.test(key) ? unitOf(next) : undefined;
    if (unit && measureOf(unit)) {
      words.push({ key: pair, role: 'amount', unit });
      at++;
    } else if (NUMBER.test(key) && next === 'percent') {
      words.push({ key: pair, role: 'descriptor' });
      // In "5% fat mince" the fat is no second food.
      at += keys[at + 2] === 'fat' ? 2 : 1;
    } else if (PHRASES.has(pair)) {
      words.push({ key: pair, role: 'descriptor' });
      at++;
    } else {
      words.push({ key, role: roleOf(key) });
    }
  }
  return words;
}

export function textOf(words: readonly TermWord[]): string {
  return words.map(({ key }) => key).join(' ');
}
