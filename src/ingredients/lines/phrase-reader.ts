import type { Vocabulary } from '../vocabulary.ts';
import { cleanedName } from './cleaned-name.ts';
import { freeFromClaim, imitationOf, isOnlyItsStyle, type Claim } from './free-from.ts';
import type { Grammar } from './grammar.ts';
import { FREE_TO, MILKED, ON_LABELS } from './mentions/mention-words.ts';
import type { Match, NameTable } from './name-table.ts';
import { isNaming, type Word } from './word.ts';
import { turnAroundOf } from './word-order.ts';

/** What one phrase names. */
export interface Reading {
  name: string;
  known: boolean;
  /** Other ingredients named inside it, as walnut is in "walnut bread". They count for exclusion and diets. */
  holds: string[];
  /** The words that gave a known name. */
  matched: Word[];
}

/** Whether a word is part of a name that was read. */
export function isRead(word: Word, readings: readonly Reading[]): boolean {
  return readings.some(({ matched }) => matched.includes(word));
}

/** Put after another food, these name a thing that is not themselves: walnut butter is no butter. */
const NAMED_BY_SOURCE = new Set(['butter', 'milk', 'cream', 'flour', 'egg', 'steak', 'meat']);
/** These stay themselves, but their source decides the diet, so it must be known. */
const DECIDED_BY_SOURCE = new Set(['oil', 'cooking fat']);
/** A food followed by one of these is not in the dish: "nut-free", "walnut-sized". */
const ONLY_MENTIONS = /^(?:free|less|sized?|shaped?|fleshed|colou?red|gross\w*|frei\w*|vrije?)$/;

/** "(Gluten-free)" names no food, nor does "1 cup soy-free" before an "or". "2 lb suet free from skin" does. */
function isOnlyAClaim(words: readonly Word[], { first, last }: Match): boolean {
  if (words[last + 1]?.key !== 'free' || last + 2 !== words.length) return false;
  return first === 0 || (ON_LABELS.has(words[last]!.key) && !words.slice(0, first).some(isNaming));
}

/** The gluten of "gluten-free shells", but not the egg of "1 egg free range". */
function isSaidToBeAbsent(words: readonly Word[], { first, last }: Match): boolean {
  if (first < last || words[last + 1]?.key !== 'free' || !ON_LABELS.has(words[last]!.key)) return false;
  return last + 2 < words.length && !FREE_TO.has(words[last + 2]!.key);
}

export class PhraseReader {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly table: NameTable,
  ) {}

  /** Takes words in written order. Nothing comes of a phrase that only describes. */
  read(written: readonly Word[]): Reading | undefined {
    const words = this.grammar.words.headFirst ? written.toReversed() : turnAroundOf(written, this.table);
    const named = this.table.all(words);
    if (named[0] && isOnlyAClaim(words, named[0])) return undefined;
    const matches = named.filter((match) => !isSaidToBeAbsent(words, match));
    const head = this.head(words, matches);
    const claim = freeFromClaim(words, head, this.vocabulary);
    const held = matches.filter((match) => match === head || this.isInTheDish(words, match, head));

    if (head && this.standsForItself(words, head, matches)) {
      const name = claim ? imitationOf(head.name, claim, this.vocabulary) : head.name;
      if (name) {
        const others = held
          .map((match) => match.name)
          .filter((other) => other !== head.name && !this.vocabulary.related(head.name).includes(other));
        return {
          name,
          known: true,
          holds: this.unlessImitated(others, claim),
          matched: words.slice(head.first, head.last + 1),
        };
      }
    }
    if (!words.some(isNaming)) return undefined;
    const holds = held
      .filter((match) => match !== head || !NAMED_BY_SOURCE.has(match.name))
      .map(({ name }) => name);
    return {
      name: cleanedName(written),
      known: false,
      holds: this.unlessImitated(holds, claim),
      matched: [],
    };
  }

  /** False for the food words in "nut-free", "full-fat", "goat ricotta", "2 cloves garlic" and "1 cake tofu". */
  private isInTheDish(
    words: readonly Word[],
    { name, first, last }: Match,
    head: Match | undefined,
  ): boolean {
    const { key, role } = words[last]!;
    if (
      name === 'cooking fat' ||
      last > (head?.last ?? last) ||
      ONLY_MENTIONS.test(words[last + 1]?.key ?? '')
    )
      return false;
    if (head && isOnlyItsStyle(name, words[last + 1], head.name, this.vocabulary)) return false;
    if (first < last) return true;
    if (head && MILKED.test(key) && this.vocabulary.product(head.name).aisle === 'dairy') return false;
    return (
      name === 'meat' ||
      name === 'steak' ||
      (role === 'content' && !(head && name === 'cake' && words[last - 1]?.role === 'amount'))
    );
  }

  private unlessImitated(names: string[], claim: Claim | undefined): string[] {
    return claim
      ? names.filter((name) => this.vocabulary.fits(name, claim === 'mock' ? 'vegan' : claim))
      : names;
  }

  /** The last name, unless the one before says more: "shallot cloves", "taleggio cheese", "linguine noodles". */
  private head(words: readonly Word[], matches: readonly Match[]): Match | undefined {
    let [head] = matches;
    if (!head) return undefined;
    // "White chocolate shavings" are white chocolate first.
    const shorter = words[head.last]!.role === 'form' ? this.table.endingAt(words, head.last - 1) : undefined;
    if (shorter && shorter.first < head.first) {
      const isBareName = this.vocabulary.find(words[head.last - 1]!.key)?.name === head.name;
      if (isBareName || this.isKind(shorter.name, head.name)) return shorter;
    }
    for (const before of matches.slice(1)) {
      const { first, last, name } = head;
      const isForm =
        words.slice(first, last + 1).every((word) => !isNaming(word)) && words[last]!.role === 'form';
      if (
        words.slice(before.last + 1, first).some(isNaming) ||
        !(isForm || (first === last && this.classifies(name, before.name)))
      )
        break;
      head = before;
    }
    return head;
  }

  private classifies(general: string, name: string): boolean {
    if (general === 'wheat')
      return (
        this.vocabulary.get(name)?.madeFrom.includes(general) === true &&
        this.vocabulary.product(name).aisle === 'dry_goods'
      );
    return this.isKind(name, general) || (general === 'noodle' && this.isKind(name, 'pasta'));
  }

  private isKind(name: string, of: string): boolean {
    return (
      this.vocabulary.get(name)?.kindOf.some((parent) => parent === of || this.isKind(parent, of)) ?? false
    );
  }

  /** False where a known word is only part of something else: "peanut brittle", "shea butter", "fig leaves". */
  private standsForItself(words: readonly Word[], head: Match, matches: readonly Match[]): boolean {
    const end = matches[0]!.last;
    if (words.some((word, at) => at > end && word.role === 'content')) return false;
    const before = words[head.first - 1];
    const source = matches.find(({ last }) => last === head.first - 1);
    // The source in "pumpkin seed butter" ends in a word that alone would be only a form.
    const followsSource = before?.role === 'form' && source !== undefined && source.first < source.last;
    if (head.first < head.last || !before || (before.role !== 'content' && !followsSource)) return true;
    const isBrand = before.proper && !words[head.last]!.proper && this.grammar.language === 'en';
    if (
      (isBrand && matches.length === 1) ||
      (MILKED.test(before.key) && this.vocabulary.product(head.name).aisle === 'dairy')
    )
      return true;
    // After a noun, a word with no linker is an adjective: "beurre mou", but "beurre de karité".
    if (this.grammar.words.headFirst && !before.linker && !source) return true;
    if (source)
      return (
        !NAMED_BY_SOURCE.has(head.name) ||
        this.vocabulary.get(source.name)?.aisle === 'dairy' ||
        source.name === 'cooking fat'
      );
    // Whatever is said of an egg, it is one: "six-minute eggs".
    if (head.name === 'egg') return true;
    return (
      !NAMED_BY_SOURCE.has(head.name) &&
      !DECIDED_BY_SOURCE.has(head.name) &&
      words[head.last]!.role !== 'form'
    );
  }
}
