import { fold } from '../../../domain/fold.ts';
import { editDistance } from '../../edit-distance.ts';
import type { Vocabulary } from '../../vocabulary.ts';
import type { Grammar } from '../grammar.ts';
import type { NameTable } from '../name-table.ts';
import { toWord, type Word } from '../word.ts';
import { GUARDED_NAMES, SPELT_RIGHT } from './near-miss-words.ts';

const REMEMBERED_WORDS = 20_000;
const SHORTEST_PART = 3;
const WITHOUT_IT = /(?:less|free|(?:frei|gross)\p{L}*|vrije?|like)$/u;

/** The lengths of a name from which it may be one letter off, two letters off, or found inside any longer word. */
interface Latitude {
  oneOff: number;
  twoOff: number;
  inside: number;
}

/** Only English has a list of the real words that look like a food. German, Dutch and Japanese run words together. */
const LATITUDES: Record<string, Latitude> = {
  en: { oneOff: 5, twoOff: 8, inside: 6 },
  de: { oneOff: 7, twoOff: Infinity, inside: 4 },
  nl: { oneOff: 7, twoOff: Infinity, inside: 4 },
  ja: { oneOff: Infinity, twoOff: Infinity, inside: 1 },
};
const OTHER_LATITUDE: Latitude = { oneOff: 7, twoOff: Infinity, inside: 7 };

/** A word's letters whatever their order and doubling, which is all that a slip may change in a short name. */
function lettersOf(word: string): string {
  return [...new Set(word)].sort().join('');
}

/** What another language calls the guarded foods. */
function guardedAmong(
  names: readonly (readonly [text: string, name: string])[],
  vocabulary: Vocabulary,
): Set<string> {
  const foods = new Set([...GUARDED_NAMES].map((name) => vocabulary.find(name)?.name));
  return new Set(names.filter(([, name]) => foods.has(name)).map(([text]) => fold(text)));
}

/** Finds allergens and meats in words that are not known: "penut", "cupwalnuts", "Erdnusskrokant". */
export class NearMisses {
  private readonly spellings: string[];
  private readonly latitude: Latitude;
  private readonly remembered = new Map<string, string[]>();

  constructor(
    vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly table: NameTable,
    names: readonly (readonly [text: string, name: string])[],
  ) {
    const spellings = grammar.language === 'en' ? GUARDED_NAMES : guardedAmong(names, vocabulary);
    // The longest first, so that "peanut" is found before "nut".
    this.spellings = [...spellings].filter((text) => !text.includes(' ')).sort((a, b) => b.length - a.length);
    this.latitude = LATITUDES[grammar.language] ?? OTHER_LATITUDE;
  }

  /** The word as it was probably meant, which may be two words. */
  respell(word: Word): Word | Word[] {
    if (word.role !== 'content' || this.table.hasStem(word.stem)) return word;
    let keys = this.remembered.get(word.key);
    if (!keys) {
      if (this.remembered.size === REMEMBERED_WORDS) this.remembered.clear();
      keys = this.meant(word);
      this.remembered.set(word.key, keys);
    }
    return keys.length === 0 ? word : keys.map((key) => toWord(key, key, word.at, this.grammar));
  }

  private meant({ key, stem }: Word): string[] {
    if (SPELT_RIGHT.has(stem) || WITHOUT_IT.test(key)) return [];
    if (key.endsWith('fish')) return this.parted(key);
    const forms = [...new Set([key, stem, key.replace(/s$/, '')])];
    const corrected = this.spellings.find(
      (spelling) => spelling[0] === key[0] && forms.some((form) => this.isSlipFor(form, spelling)),
    );
    return corrected ? [corrected] : this.parted(key);
  }

  private isSlipFor(written: string, spelling: string): boolean {
    const { oneOff, twoOff } = this.latitude;
    const most = spelling.length >= twoOff && written.length >= twoOff - 1 ? 2 : 1;
    if (editDistance(written, spelling, most) > most) return false;
    if (spelling.length >= oneOff) return true;
    return this.grammar.language === 'en' && lettersOf(written) === lettersOf(spelling);
  }

  /** Every part is kept, so that "coconutmilk" is coconut milk. */
  private parted(key: string): string[] {
    for (const spelling of this.spellings) {
      const at = key.indexOf(spelling);
      if (at < 0) continue;
      const before = key.slice(0, at);
      const after = key.slice(at + spelling.length).replace(/^e?s$/, '');
      const isTelling = spelling.length >= this.latitude.inside || (spelling === 'fish' && after === '');
      const endsAtAWord = (before === '' && this.isWord(after)) || (after === '' && this.isWord(before));
      if (isTelling || endsAtAWord) return [before, spelling, after].filter(Boolean);
    }
    return [];
  }

  private isWord(key: string): boolean {
    const { stem, role } = this.grammar.describe(key);
    return key.length >= SHORTEST_PART && (role !== 'content' || this.table.hasStem(stem));
  }
}
