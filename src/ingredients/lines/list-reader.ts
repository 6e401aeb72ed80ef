import type { Vocabulary } from '../vocabulary.ts';
import { THE_ORDINARY_KIND } from './english-words.ts';
import { isFlesh } from './free-from.ts';
import type { Grammar } from './grammar.ts';
import type { PhraseReader, Reading } from './phrase-reader.ts';
import type { Phrase } from './phrases.ts';
import { isNaming, type Word } from './word.ts';

/** "Honey or maple syrup" does not mean honey syrup. */
const STANDS_ALONE = new Set(['honey', 'sugar', 'butter', 'water', 'salt']);
/** The most words that one member borrows from another. */
const MOST_LENT = 4;

/** "Other" and "regular" tell of a kind that went before. */
function onlyDescribes({ role, key }: Word): boolean {
  return role === 'descriptor' && key !== 'other' && !THE_ORDINARY_KIND.has(key);
}

/** Reads the members of a list, which may share words: "vegetable or chicken broth", "chicken breasts or thighs". */
export class ListReader {
  private readonly headFirst: boolean;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly phrases: PhraseReader,
  ) {
    this.headFirst = grammar.words.headFirst;
  }

  read(list: readonly Phrase[]): (Reading | undefined)[] {
    const own = list.map(({ words }) => this.phrases.read(words));
    if (list.length === 1) return own;
    const readings = list.map(({ words }, at) => {
      const lender = this.lenderFor(own, at);
      const shared =
        lender < 0 ? undefined : this.withHead(words, own[at], list[lender]!, own[lender]!.matched);
      if (shared || own[at]?.known || this.headFirst || at === 0) return shared ?? own[at];
      return this.withSource(words, list[at - 1]!.words) ?? own[at];
    });
    return readings.map(
      (reading, at) => reading ?? this.freshKind(list[at]!.words, list[at + 1], readings[at + 1]),
    );
  }

  /** The first choice in "fresh or canned chicken broth". */
  private freshKind(
    words: readonly Word[],
    next: Phrase | undefined,
    choice: Reading | undefined,
  ): Reading | undefined {
    if (words.at(-1)!.key !== 'fresh' || next?.link !== 'or' || !choice) return undefined;
    return this.readWith(
      words,
      choice.matched.filter(({ role }) => role !== 'descriptor'),
    );
  }

  /** The words and a head from elsewhere in the line, if together they are one name that takes in `own`. */
  joined(words: readonly Word[], own: Reading | undefined, lent: readonly Word[]): Reading | undefined {
    const reading = this.readWith(words, lent);
    const isMatched = (word: Word): boolean => reading?.matched.includes(word) ?? false;
    if (!reading || !words.some(isMatched) || !lent.some(isMatched)) return undefined;
    const dropped = (own?.matched ?? []).filter((word) => !isMatched(word));
    if (dropped.some(({ role }) => role !== 'descriptor')) return undefined;
    // "Canned chicken or beef broth" may lose its "canned", but a dried apricot holds more than an apricot does.
    const losesFood = own && dropped.length > 0 && !this.vocabulary.isSourceOf(own.name, reading.name);
    return losesFood ? { ...reading, holds: [...reading.holds, own.name] } : reading;
  }

  private readWith(words: readonly Word[], lent: readonly Word[]): Reading | undefined {
    const reading = this.phrases.read(this.headFirst ? [...lent, ...words] : [...words, ...lent]);
    return reading?.known ? reading : undefined;
  }

  /** The member whose head the one at `at` may share, or -1. */
  private lenderFor(own: readonly (Reading | undefined)[], at: number): number {
    if (STANDS_ALONE.has(own[at]?.name ?? '')) return -1;
    if (this.headFirst) return own.findIndex((reading, place) => place < at && reading?.known);
    const compound = own.findIndex(
      (reading, place) => place > at && reading?.known && reading.matched.length + reading.holds.length > 1,
    );
    return compound >= 0 ? compound : own.findIndex((reading, place) => place > at && reading?.known);
  }

  private withHead(
    words: Word[],
    own: Reading | undefined,
    lender: Phrase,
    lenderName: readonly Word[],
  ): Reading | undefined {
    const { headFirst } = this;
    const donor = lender.words;
    const edge = headFirst ? words[0]! : words.at(-1)!;
    // A member with an amount of its own is complete: "1 lemon or 2 tbsp lime juice".
    const opening = (headFirst ? words : donor)[0]!;
    const isCounted = opening.role === 'amount' || (this.grammar.notation.numbers.get(opening.key) ?? 0) > 1;
    if (edge.role === 'amount' || edge.key === 'fresh' || isCounted) return undefined;
    if (own?.known && (headFirst ? !edge.linker : edge.key.endsWith('s'))) return undefined;
    for (let length = Math.min(MOST_LENT, donor.length - (own ? 1 : 0)); length > 0; length--) {
      const [lent, rest] = headFirst
        ? [donor.slice(0, length), donor.slice(length)]
        : [donor.slice(-length), donor.slice(0, -length)];
      // "Milk or grated chocolate" offers no second kind of chocolate.
      if (own?.known && rest.every((word) => onlyDescribes(word) && !lenderName.includes(word))) continue;
      const reading = this.joined(words, own, lent);
      // "Red wine or red wine vinegar" does not offer the vinegar twice.
      if (reading) return own?.known && reading.name === this.phrases.read(donor)?.name ? undefined : reading;
    }
    if (headFirst || lender.link !== 'or') return undefined;
    // In "yellow or red cherry tomatoes" the name has no colour of its own.
    if (!own && edge.role === 'quality' && donor[donor.indexOf(lenderName[0]!) - 1]?.role === 'quality')
      return this.readWith(words, lenderName);
    // "Fuji or Gala apples" and "rabbit or chicken stock".
    const general = donor.length > 1 ? this.readWith(words, donor.slice(-1)) : undefined;
    if (own?.known)
      return general?.name === 'stock' && isFlesh(own.name, this.vocabulary) ? general : undefined;
    return own || edge.role === 'quality' ? general : undefined;
  }

  private withSource(words: Word[], donor: Word[]): Reading | undefined {
    const own = words.filter(({ role }) => role !== 'amount');
    if (own.length === 0 || !donor.some(isNaming)) return undefined;
    const reading = this.phrases.read([...donor.slice(0, -1), ...own]);
    return reading?.known && reading.matched.length > 1 && reading.matched.includes(own.at(-1)!)
      ? reading
      : undefined;
  }
}
