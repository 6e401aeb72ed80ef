import { fold } from '../../domain/fold.ts';
import type { AmountWords } from './amount-words.ts';
import { wordSet } from './tokens.ts';
import { ARABIC } from './words/arabic.ts';
import { DUTCH } from './words/dutch.ts';
import { ENGLISH } from './words/english.ts';
import { FRENCH } from './words/french.ts';
import { GERMAN } from './words/german.ts';
import { ITALIAN } from './words/italian.ts';
import { JAPANESE } from './words/japanese.ts';
import { POLISH } from './words/polish.ts';
import { SPANISH } from './words/spanish.ts';
import { SYMBOLS } from './words/symbols.ts';

export interface UnitWord {
  unit: string;
  /** How many of `unit` the word stands for: 10 for `cl`. */
  times: number;
  /** Absent for a word that does not change. */
  forms?: [singular: string, plural: string];
}

/** One language's way of writing amounts, by folded words. */
export interface Notation {
  language: string;
  units: ReadonlyMap<string, UnitWord>;
  /** The opening words of units that have several. */
  unitOpenings: ReadonlySet<string>;
  numbers: ReadonlyMap<string, number>;
  articles: ReadonlySet<string>;
  range: ReadonlySet<string>;
  links: ReadonlyMap<string, string>;
}

const notations = new Map<string, Notation>();
const WORDS = new Map([
  ['en', ENGLISH],
  ['es', SPANISH],
  ['fr', FRENCH],
  ['de', GERMAN],
  ['it', ITALIAN],
  ['nl', DUTCH],
  ['pl', POLISH],
  ['ar', ARABIC],
  ['ja', JAPANESE],
]);

export function primaryLanguage(tag = 'en'): string {
  return tag.toLowerCase().split(/[-_]/)[0] || 'en';
}

function unitEntries({ units, multiples = [], vague = {} }: AmountWords): [string, UnitWord][] {
  const single = Object.entries({ ...units, ...vague }).map(([unit, list]) => [list, 1, unit] as const);
  return [...single, ...multiples].flatMap(([list, times, unit]) =>
    list.split(', ').flatMap((entry) => {
      const spellings = entry.split('/');
      const [singular = '', plural] = spellings;
      const word: UnitWord = { unit, times, ...(plural && { forms: [singular, plural] }) };
      return spellings.map((spelling): [string, UnitWord] => [fold(spelling), word]);
    }),
  );
}

function build(language: string, words: AmountWords): Notation {
  const units = new Map([SYMBOLS, words].flatMap(unitEntries));
  const openings = [...units.keys()].flatMap((key) =>
    [...key.matchAll(/ /g)].map(({ index }) => key.slice(0, index)),
  );
  return {
    language,
    units,
    unitOpenings: new Set(openings),
    numbers: new Map(Object.entries(words.numbers).map(([word, value]) => [fold(word), value])),
    articles: wordSet(words.articles ?? ''),
    range: wordSet(words.range ?? ''),
    links: new Map(Object.entries(words.links ?? {})),
  };
}

/** A language with no words of its own still has digits and symbols. */
export function notationFor(tag: string | undefined): Notation {
  const primary = primaryLanguage(tag);
  const language = WORDS.has(primary) ? primary : 'und';
  let notation = notations.get(language);
  if (!notation) notations.set(language, (notation = build(language, WORDS.get(language) ?? SYMBOLS)));
  return notation;
}
