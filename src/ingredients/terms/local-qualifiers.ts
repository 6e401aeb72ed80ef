import { Grammar } from '../lines/grammar.ts';
import { LOCAL_WORDS } from '../lines/local-words.ts';
import { MOST_WORDS } from './read-term.ts';

export interface LocalRest {
  rest: string;
  /** Nothing was typed after it, so it may be only the start of a name. */
  isOpenEnded: boolean;
}

let grammars: Grammar[] | undefined;

function restsIn(words: readonly string[], grammar: Grammar, isName: (word: string) => boolean): LocalRest[] {
  // A food may have the shape of a participle, as "helado" and "insalata" do.
  const describes = (word: string): boolean => grammar.describe(word).role === 'descriptor' && !isName(word);
  const leads = (word: string): boolean =>
    /^\d/.test(word) || grammar.linkers.has(word) || grammar.notation.units.has(word) || describes(word);
  const firstNamed = words.findIndex((word) => !leads(word));
  if (firstNamed < 0) return [];
  const lastNamed = words.findLastIndex((word) => !describes(word));
  // A name may keep some of its qualifiers: "crème fraîche bio".
  const rests: LocalRest[] = [];
  for (let start = 0; start <= firstNamed; start++) {
    for (let end = words.length; end > lastNamed; end--) {
      rests.push({ rest: words.slice(start, end).join(' '), isOpenEnded: end === words.length });
    }
  }
  return rests;
}

/**
 * What may be left of folded text without the amounts and descriptors at its ends, longest first. A list of names does
 * not say which language it is in, so the words of each are tried.
 */
export function withoutLocalQualifiers(typed: string, isName: (word: string) => boolean): LocalRest[] {
  const words = typed.split(' ');
  if (words.length < 2 || words.length > MOST_WORDS) return [];
  grammars ??= Object.keys(LOCAL_WORDS).map((language) => new Grammar(language));
  const rests = grammars.flatMap((grammar) => restsIn(words, grammar, isName));
  const distinct = new Map(rests.map((found) => [found.rest, found]));
  distinct.delete(typed);
  return [...distinct.values()].sort((a, b) => b.rest.length - a.rest.length);
}
