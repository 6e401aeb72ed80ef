import type { Token } from '../../amounts/tokens.ts';
import type { Vocabulary } from '../../vocabulary.ts';
import { freeFromClaim, imitationOf, isOnlyItsStyle, type Claim } from '../free-from.ts';
import type { Grammar } from '../grammar.ts';
import type { NameTable } from '../name-table.ts';
import { isRead, type Reading } from '../phrase-reader.ts';
import { allPhrases, type Phrase } from '../phrases.ts';
import { MAY_BE, widens } from '../vague-names.ts';
import { isNaming, type Word } from '../word.ts';
import type { WrittenLine } from '../written-line.ts';
import { bareCuts, isCut } from './bare-cuts.ts';
import { isMadeDish, isMostlyBought, takesFlourForGranted } from './made-dishes.ts';
import { HOLDING } from './mention-words.ts';
import { keyAt, wordAfter, wordBefore, type Mention } from './mention.ts';
import type { NearMisses } from './near-misses.ts';
import { negatedAmong } from './negation.ts';
import { isNotInTheDish, isThePurpose } from './not-in-the-dish.ts';

type Scope = 'all' | 'no dishes';

/** The foods whose English name is otherwise a part of some other food. */
const NAMED_BY_A_FORM = new Set(['meat', 'steak']);
/** What any imitation seafood is. */
const SURIMI = 'imitation crab';

/** A dish in a heading, or in a label: "Peanut sauce: 2 tbsp oil". */
function namesAPartOfTheRecipe({ words, last }: Mention, tokens: readonly Token[], scope: Scope): boolean {
  const head = words.at(-1)!.key;
  const isLabel = keyAt(tokens, last + 1) === ':' && !isMostlyBought(head);
  return (scope === 'no dishes' || isLabel) && isMadeDish(head);
}

/**
 * Finds the foods that a line names and its grammar has not accounted for. A name counts wherever it stands, unless
 * there is a reason against it, so a gap in the grammar costs a match and never lets a food through a filter.
 */
export class MentionFinder {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly table: NameTable,
    private readonly nearMisses: NearMisses,
  ) {}

  /** `readings` are what the grammar has made of the line, the ranked ones first. */
  find({ tokens, words, phrasing }: WrittenLine, readings: readonly Reading[], scope: Scope): string[] {
    const { grammar, vocabulary } = this;
    // Most lines have no word left over that could be a food.
    const isLeftOver = (word: Word, at: number, among: readonly Word[]): boolean =>
      !isRead(word, readings) && this.mayName(word, at, among);
    if (!words.some(isLeftOver)) return [];

    const phrases = allPhrases(phrasing).map((phrase) => this.respelt(phrase));
    const all = this.mentionsAmong(phrases);
    const negated = negatedAmong(all, tokens, grammar);
    const isEnglish = grammar.language === 'en';
    const names: string[] = [];
    for (const mention of all) {
      const claim = this.claimOn(mention, phrases[0]!);
      const isAccountedFor = this.isAccountedFor(mention, readings);
      if (negated.has(mention) || (isAccountedFor && !claim)) continue;
      if (isThePurpose(mention, tokens)) {
        const foods = readings.map(({ name }) => name);
        if (!claim && scope === 'all' && takesFlourForGranted(mention.words[0]!.key, foods))
          names.push('wheat');
        continue;
      }
      if (isNotInTheDish(mention, all, tokens, grammar, vocabulary)) continue;
      if (isOnlyItsStyle(mention.name, wordAfter(mention), readings[0]?.name ?? '', vocabulary)) continue;
      if (namesAPartOfTheRecipe(mention, tokens, scope)) names.push(...this.partsOf(mention));
      else if (claim)
        names.push(...(isAccountedFor ? this.realPartsOf(mention, claim) : this.imitated(mention, claim)));
      else if (!this.isSaidAgain(mention, tokens, readings))
        names.push(this.kindNamedInShort(mention, readings[0]) ?? mention.name);
    }
    if (isEnglish && scope === 'all' && words.some(isCut)) names.push(...bareCuts(phrases, all, vocabulary));
    return names.filter((name) => vocabulary.get(name));
  }

  /** The foods that a line says are absent. */
  denied({ tokens, phrasing }: WrittenLine): string[] {
    const all = this.mentionsAmong(allPhrases(phrasing));
    return [...negatedAmong(all, tokens, this.grammar)].map(({ name }) => name);
  }

  /** Whether the grammar has made a food of these very words. It may have passed over a form or a description. */
  private isAccountedFor({ name, words }: Mention, readings: readonly Reading[]): boolean {
    return readings.some(({ name: read, matched }) => {
      const unread = words.filter((word) => !matched.includes(word));
      if (unread.length === words.length || unread.some(isNaming)) return false;
      return unread.every(({ role }) => role === 'form') || this.vocabulary.isSourceOf(name, read);
    });
  }

  /** The nuts in "walnuts, nuts toasted" are those walnuts. Those in "any nuts will do" or "; 1 cup nuts" are not. */
  private isSaidAgain(mention: Mention, tokens: readonly Token[], readings: readonly Reading[]): boolean {
    const { vocabulary } = this;
    const { name, phrase } = mention;
    // The grammar has passed over the noodles in "linguine noodles" as saying less than the word before.
    const before = wordBefore(mention);
    if (name === 'noodle' && readings.some(({ matched }) => before && matched.at(-1) === before)) return true;
    const opening = phrase.words[0]!;
    const startsAnew =
      phrase.link !== 'start' && (opening.role === 'amount' || keyAt(tokens, opening.at - 1) === ';');
    if (startsAnew || widens(phrase.words)) return false;
    const [, members = []] = vocabulary.tables.groups.find(([group]) => group === name) ?? [];
    const isOfIt = (food: string): boolean =>
      MAY_BE.has(name)
        ? [name, ...members].some((general) => vocabulary.isSourceOf(general, food))
        : vocabulary.lineage(food).includes(name);
    return readings.some((reading) => isOfIt(reading.name));
  }

  private mayName(word: Word, at: number, words: readonly Word[]): boolean {
    const { role, stem } = word;
    if (role === 'amount' || role === 'descriptor' || this.grammar.connectives.has(word.key)) return false;
    if (role === 'imitation') return true;
    if (role === 'content')
      return this.table.endsAName(stem) || isCut(word) || this.nearMisses.respell(word) !== word;
    if (this.grammar.language !== 'en') return this.table.endsAName(stem);
    const match = this.table.endingAt(words, at);
    return isCut(word) || (match !== undefined && (match.first < at || NAMED_BY_A_FORM.has(match.name)));
  }

  /** In written order. */
  private mentionsAmong(phrases: readonly Phrase[]): Mention[] {
    const mentions: Mention[] = [];
    for (const phrase of phrases) mentions.push(...this.mentionsIn(phrase));
    return mentions.sort((a, b) => a.first - b.first);
  }

  private respelt(phrase: Phrase): Phrase {
    const respell = (word: Word): Word | Word[] => this.nearMisses.respell(word);
    if (phrase.words.every((word) => respell(word) === word)) return phrase;
    return { ...phrase, words: phrase.words.flatMap(respell) };
  }

  private mentionsIn(phrase: Phrase): Mention[] {
    const { headFirst } = this.grammar.words;
    const headLast = headFirst ? phrase.words.toReversed() : phrase.words;
    const mentions: Mention[] = [];
    for (const { name, first, last } of this.table.all(headLast)) {
      const words = headLast.slice(first, last + 1);
      if (headFirst) words.reverse();
      // A clove of garlic is no spice. "Une noisette de beurre" is a knob of butter, and "des noisettes" are hazelnuts.
      const isOnlyForm = first === last && (words[0]!.role === 'form' || words[0]!.role === 'amount');
      if (isOnlyForm && (headFirst ? first > 0 && headLast[first - 1]!.linker : !NAMED_BY_A_FORM.has(name)))
        continue;
      mentions.push({ name, words, phrase, first: words[0]!.at, last: words.at(-1)!.at });
    }
    return mentions;
  }

  /** What is claimed of a mention. The examples and styles of a vegan food are vegan too. */
  private claimOn(mention: Mention, opening: Phrase): Claim | undefined {
    const { name, words, phrase } = mention;
    const first = phrase.words.indexOf(words[0]!);
    const last = first + words.length - 1;
    const upToIt = this.grammar.words.headFirst ? phrase.words : phrase.words.slice(0, last + 1);
    // The chops in "veggie-stuffed pork chops" are real.
    const start = upToIt.findLastIndex(({ key }, at) => at < first && HOLDING.has(key)) + 1;
    const match = { name, first: first - start, last: last - start };
    const own = freeFromClaim(upToIt.slice(start), match, this.vocabulary);
    const isOfTheOpening = phrase.scope === 'example' || wordAfter(mention)?.key === 'style';
    return own ?? (isOfTheOpening ? freeFromClaim(opening.words, undefined, this.vocabulary) : undefined);
  }

  private imitated(mention: Mention, claim: Claim): string[] {
    const isSurimi = claim === 'mock' && this.vocabulary.product(mention.name).aisle === 'fish_and_seafood';
    const imitation = isSurimi ? SURIMI : imitationOf(mention.name, claim, this.vocabulary);
    const parts = this.realPartsOf(mention, claim);
    return imitation ? [imitation, ...parts] : parts;
  }

  /** Gluten-free egg noodles have lost their wheat, and kept their egg. */
  private realPartsOf(mention: Mention, claim: Claim): string[] {
    const diet = claim === 'mock' ? 'vegan' : claim;
    if (this.vocabulary.fits(mention.name, diet)) return [];
    return this.partsOf(mention).filter((part) => this.vocabulary.fits(part, diet));
  }

  /** The foods within a longer name: the peanut of "peanut sauce". */
  private partsOf({ words }: Mention): string[] {
    const modifiers = this.grammar.words.headFirst ? words.slice(1).reverse() : words.slice(0, -1);
    return this.table.all(modifiers).map(({ name }) => name);
  }

  /** There is no oyster in "mushrooms (button, oyster, whichever are best)". */
  private kindNamedInShort({ words, phrase }: Mention, main: Reading | undefined): string | undefined {
    const head = main?.matched.at(-1);
    const isBare = phrase.words.length === words.length && !words.at(-1)!.key.endsWith('s');
    const isNote = phrase.scope === 'main' || phrase.scope === 'example';
    if (!head || !main || !isBare || !isNote || this.grammar.words.headFirst) return undefined;
    const kind = this.table.endingAt([...words, head], words.length);
    return kind?.first === 0 && this.vocabulary.related(main.name).includes(kind.name)
      ? kind.name
      : undefined;
  }
}
