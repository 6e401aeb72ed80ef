import { wordSet } from '../../amounts/tokens.ts';
import { THE_ORDINARY_KIND } from '../english-words.ts';
import type { NameTable } from '../name-table.ts';
import { isRead, type Reading } from '../phrase-reader.ts';
import { allPhrases, type Phrase, type Phrasing } from '../phrases.ts';
import type { Word } from '../word.ts';

/** Beside these, "regular" is the same food: "light coconut milk (or regular)". */
const GRADES = wordSet('light lite low reduced fat natural organic smooth crunchy creamy chunky');
/** These offer a choice with no "or": "(regular works too)". */
const WILL_DO = wordSet('works is will would');

const FILLERS = wordSet('just use the one ones kind thing');

/** The words of a phrase that offer another kind, if it is such a phrase. */
function offeredIn({ link, words }: Phrase): Word[] {
  const verb = words.findIndex(({ key }) => WILL_DO.has(key));
  if (verb >= 0) return words.slice(0, verb);
  return link === 'or' ? words : [];
}

function isGraded(main: Reading, phrases: readonly Phrase[]): boolean {
  const own = phrases.find(({ words }) => words.includes(main.matched[0]!));
  return own?.words.some(({ key }) => GRADES.has(key)) ?? false;
}

/**
 * The foods that an English line offers without their last word: the cow's milk of "coconut (or cow's) milk", and
 * the butter of "vegan butter (or regular)". `readings` are what the grammar has made of the line.
 */
export function shortChoices(phrasing: Phrasing, readings: readonly Reading[], table: NameTable): string[] {
  const phrases = allPhrases(phrasing);
  const [main] = readings;
  const head = main?.matched.at(-1);
  if (!main || head?.role !== 'content' || phrases.length === 1) return [];
  const names: string[] = [];
  for (const phrase of phrases) {
    const words = offeredIn(phrase).filter(({ key }) => !FILLERS.has(key));
    if (words.length === 0 || words.some((word) => isRead(word, readings))) continue;
    const match = table.endingAt([...words, head], words.length);
    if (!match) continue;
    const isOrdinary = words.every(({ key }) => THE_ORDINARY_KIND.has(key));
    const isOffered = isOrdinary ? !isGraded(main, phrases) : match.first === 0;
    if (isOffered) names.push(match.name);
  }
  return names;
}
