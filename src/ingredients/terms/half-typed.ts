import { wordSet } from '../amounts/tokens.ts';
import { isFlesh } from '../lines/free-from.ts';
import { CUTS_OF_FLESH, PIECES } from '../lines/plain-words.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { MOST_WORDS } from './read-term.ts';
import { PARTS, termWords, textOf } from './term-words.ts';

const LAST_WORDS = [...wordSet(`${PIECES} ${CUTS_OF_FLESH} ${PARTS}`)];
const SAID_OF_FLESH = /\b(?:boneless|skinless|bone in|lean)\b/;

export interface Split {
  qualifiers: string;
  rest: string;
}

/** Each way to part folded text into qualifiers and the start of a name, the longest name first. */
export function splitsAfterQualifiers(typed: string): Split[] {
  const words = termWords(typed);
  if (words.length > MOST_WORDS) return [];
  const splits: Split[] = [];
  for (let at = 1; at < words.length && words[at - 1]!.role !== 'content'; at++) {
    splits.push({ qualifiers: textOf(words.slice(0, at)), rest: textOf(words.slice(at)) });
  }
  return splits;
}

/** Keeps chicken stock and chives from completing "boneless chi". */
export function suits(qualifiers: string, name: string, vocabulary: Vocabulary): boolean {
  return !SAID_OF_FLESH.test(qualifiers) || isFlesh(name, vocabulary);
}

/** The terms that folded text may become if its last word is a piece or a cut: "broccoli flo" gives "broccoli floret". */
export function withLastWordCompleted(typed: string): string[] {
  const start = typed.lastIndexOf(' ') + 1;
  if (start === 0) return [];
  const begun = typed.slice(start);
  return LAST_WORDS.filter((word) => word.startsWith(begun)).map((word) => typed.slice(0, start) + word);
}
