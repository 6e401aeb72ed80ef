import { nameByAmount } from '../lines/ambiguous-names.ts';
import { NAMED_BEFORE_SOURCE, STATES } from '../lines/qualifiers.ts';
import { preservedKind, STATE_OF } from '../preserved-kind.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { isPlainAfter, isPlainBefore } from './droppable.ts';
import { termWords, textOf, type TermWord } from './term-words.ts';

/** These bound the look-ups for one term. */
export const MOST_WORDS = 10;
const MOST_WORDS_IN_A_NAME = 5;
const BEFORE_A_NOTE = /,(?!\d)|(?<!\d),|\(/;
const AT_MOST_ONE = /^(?:an?|one|half)$/;

interface Found {
  name: string;
  matched: TermWord[];
}

/** The longest name made of `tail` and the words that end at `last`. */
function extend(
  words: readonly TermWord[],
  last: number,
  tail: readonly TermWord[],
  vocabulary: Vocabulary,
): Found | undefined {
  for (let first = Math.max(0, last + 1 + tail.length - MOST_WORDS_IN_A_NAME); first <= last; first++) {
    const matched = [...words.slice(first, last + 1), ...tail];
    const known = vocabulary.find(textOf(matched));
    if (known) return { name: known.name, matched };
  }
  return undefined;
}

/** Grows a name leftwards from `last`, as the line parser does: "canned whole tomatoes" are canned tomatoes. */
function endingAt(words: readonly TermWord[], last: number, vocabulary: Vocabulary): Found | undefined {
  let found = extend(words, last, [], vocabulary);
  if (!found) return undefined;
  for (let at = last - found.matched.length; at >= 0;) {
    const longer = extend(words, at, found.matched, vocabulary);
    if (!longer && !isPlainBefore(words[at]!, found.name, vocabulary)) return undefined;
    at -= longer ? longer.matched.length - found.matched.length : 1;
    found = longer ?? found;
  }
  return found;
}

/** "Breast of chicken" becomes "chicken breast". */
function withCutLast(words: readonly TermWord[]): readonly TermWord[] {
  const cut = words.findIndex(({ role }, at) => role === 'cut' && words[at + 1]?.key === 'of');
  return cut < 0 ? words : [...words.slice(0, cut), ...words.slice(cut + 2), words[cut]!];
}

/** The last name that leaves only plain words around it. */
function findName(written: readonly TermWord[], vocabulary: Vocabulary): Found | undefined {
  const words = withCutLast(written);
  let best: Found | undefined;
  for (let last = words.length - 1; last >= 0; last--) {
    const found = endingAt(words, last, vocabulary);
    const isWhole =
      found && words.slice(last + 1).every((word) => isPlainAfter(word, found.name, vocabulary));
    // "Thyme leaf" says no more than "thyme", so "dried thyme leaves" are dried thyme.
    if (isWhole && (!best || best.name === vocabulary.find(words[last]!.key)?.name)) best = found;
    if (words[last]!.role === 'content') break;
  }
  return best;
}

/** "Oil, sesame" and "rice, basmati" are one food, but "chocolate, milk" may be two. */
function inverted(main: Found, note: readonly TermWord[], vocabulary: Vocabulary): Found | undefined {
  const whole = findName([...note, ...main.matched], vocabulary);
  if (!whole || !main.matched.every((word) => whole.matched.includes(word))) return undefined;
  const noted = findName(note, vocabulary);
  return !noted || noted.name === whole.name || NAMED_BEFORE_SOURCE.has(main.name) ? whole : undefined;
}

/** As in a line, "tomatoes, canned" are canned tomatoes, while "tomatoes, chopped" are fresh ones. */
function withNote(main: Found, note: readonly TermWord[], vocabulary: Vocabulary): Found | undefined {
  if (STATES.test(textOf(note))) return findName([...note, ...main.matched], vocabulary);
  const isPlain = note.every(
    (word) => word.role === 'amount' || word.key === 'and' || isPlainAfter(word, main.name, vocabulary),
  );
  return isPlain && !findName(note, vocabulary) ? main : inverted(main, note, vocabulary);
}

function isAmountOrDescriptor({ role }: TermWord): boolean {
  return role === 'amount' || role === 'descriptor';
}

/** Read as a line that counts it, so that "large pepper" is the vegetable. */
function settleAmbiguity(found: Found, words: readonly TermWord[], vocabulary: Vocabulary): string {
  const uncounted = words.filter(({ key, role }) => role !== 'amount' && !AT_MOST_ONE.test(key));
  const line: TermWord[] = [{ key: '1', role: 'amount' }, ...uncounted];
  const name = nameByAmount(found, line, { unit: words.find(({ unit }) => unit)?.unit });
  return vocabulary.get(name) ? name : found.name;
}

/**
 * The ingredient that an English term names with amounts and plain qualifiers around it, as the line parser would read
 * it. Unlike the parser it accounts for every word, and gives nothing if one could make another food.
 */
export function readTerm(term: string, vocabulary: Vocabulary): string | undefined {
  const parts = term.split(BEFORE_A_NOTE).map(termWords);
  const all = parts.flat();
  if (all.length > MOST_WORDS) return undefined;
  // The comma in "boneless, skinless chicken" comes before the name, and starts no note.
  const firstNote = parts.findIndex((words) => !words.every(isAmountOrDescriptor)) + 1;
  let found = findName(parts.slice(0, firstNote).flat(), vocabulary);
  for (const note of parts.slice(firstNote)) found &&= withNote(found, note, vocabulary);
  if (!found) return undefined;
  const name = settleAmbiguity(found, all, vocabulary);
  const state = all.slice(0, all.indexOf(found.matched[0]!)).findLast(({ key }) => STATE_OF.has(key));
  return (state && preservedKind(name, state.key, vocabulary)) ?? name;
}
