import type { Vocabulary } from '../vocabulary.ts';
import { addedFoods } from './added-foods.ts';
import { cleanedName } from './cleaned-name.ts';
import { isFlesh } from './free-from.ts';
import type { Grammar } from './grammar.ts';
import { ListReader } from './list-reader.ts';
import type { PhraseReader, Reading } from './phrase-reader.ts';
import { allPhrases, type Phrase, type Phrasing } from './phrases.ts';
import { inCatalogueOrder, withState } from './qualifiers.ts';
import { isNaming } from './word.ts';

export interface Foods {
  ranked: Reading[];
  /** Other choices, examples and what comes with them. */
  others: Reading[];
  /** Foods that only a description names: "buttered". */
  added: string[];
}

/** Decides which of a line's phrases name its ingredients, and which only comment on them. */
export class FoodFinder {
  private readonly lists: ListReader;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly phrases: PhraseReader,
  ) {
    this.lists = new ListReader(vocabulary, grammar, phrases);
  }

  find(phrasing: Phrasing): Foods {
    const { outer, asides } = phrasing;
    const { phrases, vocabulary } = this;
    const isEnglish = this.grammar.language === 'en';
    const all = allPhrases(phrasing);
    const foods: Foods = { ranked: [], others: [], added: [] };
    const inverted = isEnglish ? inCatalogueOrder(all, phrases) : undefined;
    if (inverted) return { ...foods, ranked: [inverted] };

    for (const clause of this.clauses(outer)) {
      if (foods.ranked.length > 0) this.addNote(clause, foods);
      else this.addMain(clause, foods);
    }
    // The guest in "2 lb (large shrimp), 4 per guest" is no food.
    const namesNothing = outer.every(({ scope, words }) => scope === 'remark' || !words.some(isNaming));
    if (asides.length > 0 && namesNothing && foods.ranked.every(({ known }) => !known)) foods.ranked = [];
    for (const aside of asides) for (const clause of this.clauses(aside)) this.addAside(clause, foods);
    if (foods.ranked.length === 1 && all.length > 1 && !this.grammar.words.headFirst)
      foods.ranked[0] = withState(foods.ranked[0]!, all.slice(1), phrases);
    if (isEnglish) {
      this.addAfterRemarks(outer, foods);
      for (const phrase of all) foods.added.push(...addedFoods(phrase, phrases, vocabulary));
    }
    if (foods.ranked.length === 0) {
      const name = outer.map(({ words }) => cleanedName(words)).find(Boolean);
      if (name) foods.ranked.push({ name, known: false, holds: [], matched: [] });
    }
    return foods;
  }

  /** Runs of phrases that form one list. A comma continues a list only between bare names. */
  private clauses(phrases: readonly Phrase[]): Phrase[][] {
    const clauses: Phrase[][] = [];
    phrases.forEach((phrase, at) => {
      if (phrase.words.length === 0) return;
      const clause = clauses.at(-1);
      const { link, scope } = phrase;
      const continues =
        clause?.[0]!.scope === scope &&
        (link === 'and' || link === 'or' || (link === 'comma' && this.isListed(phrases, at)));
      if (continues) clause.push(phrase);
      else clauses.push([phrase]);
    });
    return clauses;
  }

  /** Tells "salt, pepper and mace" from "duck, liver and giblets reserved". */
  private isListed(phrases: readonly Phrase[], at: number): boolean {
    const { words } = phrases[at]!;
    const before = phrases[at - 1]?.words ?? [];
    let end = at;
    while (phrases[end + 1]?.link === 'and') end++;
    const isEnglish = this.grammar.language === 'en';
    if (isEnglish && [words, phrases[end]!.words].some((run) => run.at(-1)?.role === 'descriptor'))
      return false;
    const goesOn = phrases[at + 1]?.link === 'or' || end > at;
    if (
      !before.some(isNaming) &&
      !(goesOn && before.at(-1)?.role === 'quality') &&
      !this.phrases.read(before)
    )
      return false;
    if (words.at(-1)?.role === 'quality') return goesOn;
    const reading = this.phrases.read(words);
    if (!reading?.known)
      return (
        reading !== undefined &&
        words.length <= 2 &&
        (phrases[at + 1]?.link === 'or' || this.goesOnWithName(phrases[at + 1])) &&
        !/ing$/.test(words[0]!.key)
      );
    // "Full fat" and "70% cocoa" describe what went before.
    return (
      reading.name !== 'cooking fat' &&
      reading.name !== 'cocoa' &&
      (words.some(isNaming) || !this.phrases.read(before)?.name.includes('garlic'))
    );
  }

  /** The garlic in "onion, quibblewort and garlic" shows that the unknown word is one of a list. */
  private goesOnWithName(next: Phrase | undefined): boolean {
    if (next?.link !== 'and' && next?.link !== 'comma') return false;
    return next.words.at(-1)?.role === 'content' && this.phrases.read(next.words)?.known === true;
  }

  private addMain(clause: Phrase[], foods: Foods): void {
    const readings = this.lists.read(clause);
    let isCountedChoice = false;
    readings.forEach((reading, at) => {
      const link = clause.slice(at).find((phrase) => phrase.link !== 'comma')?.link;
      // In "a, b or c" the commas mean or. In "a or b and c", c is needed either way, but not in "a or 1 b and 1 c".
      const isChoice = foods.ranked.length > 0 && (link === 'or' || isCountedChoice);
      isCountedChoice ||= isChoice && clause[at]!.words.some(({ role }) => role === 'amount');
      if (!reading) return;
      const isRestated = foods.ranked.some((ranked) => this.isRelated(ranked, reading));
      // Past a comma or a description, unknown words are more of the description: "peeled and left whole".
      if (!reading.known && foods.ranked.length > 0 && !this.followsName(clause, at)) return;
      (isChoice || isRestated ? foods.others : foods.ranked).push(reading);
    });
  }

  private followsName(clause: readonly Phrase[], at: number): boolean {
    const { words } = clause[at]!;
    const before = clause[at - 1]!.words.at(-1)!;
    return (
      (before.role !== 'descriptor' || this.grammar.words.headFirst) &&
      words.filter(isNaming).length <= 3 &&
      !/^(?:more|as|any|your|other|similar|so|extra|enough)$/.test(words[0]!.key)
    );
  }

  private isRelated(one: Reading, other: Reading): boolean {
    return this.vocabulary.related(one.name).includes(other.name);
  }

  /** A note names kinds of the ingredient in short: in "mushrooms, such as oyster" there is no oyster. */
  private readKinds(clause: readonly Phrase[], { ranked }: Foods): (Reading | undefined)[] {
    const readings = this.lists.read(clause);
    const head = ranked[0]?.matched.slice(-1) ?? [];
    if (head.length === 0 || clause[0]!.scope === 'with') return readings;
    return readings.map((own, at) => {
      const { words } = clause[at]!;
      const isShort = own?.known && words[0]!.role !== 'amount' && !words.at(-1)!.key.endsWith('s');
      return (isShort ? this.lists.joined(words, own, head) : undefined) ?? own;
    });
  }

  private addNote(clause: Phrase[], foods: Foods): void {
    const { scope } = clause[0]!;
    if (scope === 'remark') return;
    let link: Phrase['link'] = 'comma';
    this.readKinds(clause, foods).forEach((reading, at) => {
      const phrase = clause[at]!;
      if (phrase.link !== 'comma') link = phrase.link;
      if (!reading?.known) return;
      // "Chopped, plus 1 egg yolk" adds an ingredient; "skin and fat removed" does not.
      const isCounted = phrase.words[0]!.role === 'amount' || phrase.words.at(-1)!.role === 'content';
      // "Sauce with meat" adds it, and "ham bone with some meat" does not.
      const addsMeat =
        scope === 'with' && reading.name === 'meat' && !isFlesh(foods.ranked[0]!.name, this.vocabulary);
      const isNew = !foods.ranked.some((ranked) => this.isRelated(ranked, reading));
      if (
        scope === 'main' &&
        link === 'and' &&
        phrase.words[0]!.role === 'amount' &&
        isNew &&
        reading.matched.some(isNaming)
      )
        foods.ranked.push(reading);
      else if (
        (scope !== 'main' || (link !== 'comma' && isCounted)) &&
        (reading.matched.some(isNaming) || addsMeat) &&
        reading.name !== 'water'
      )
        foods.others.push(reading);
    });
  }

  private addAside(clause: Phrase[], foods: Foods): void {
    const [first] = foods.ranked;
    const { link, scope, words } = clause[0]!;
    if (scope === 'remark') return;
    const readings = this.readKinds(clause, foods).filter((reading) => reading !== undefined);
    const [gloss] = readings;
    // With no food outside the brackets, theirs is the line's, whatever else they say of it.
    const isGloss =
      gloss?.known &&
      (link === 'start' || link === 'example') &&
      (!first || words.every((word) => !isNaming(word) || gloss.matched.includes(word)));
    if (isGloss && !first?.known && !first?.holds.length) foods.ranked[0] = gloss;
    else if (!first && gloss && link === 'start') foods.ranked.push(gloss);
    const namesChoices =
      link !== 'start' && link !== 'comma' ? true : isGloss || clause.some((phrase) => phrase.link === 'or');
    if (namesChoices)
      foods.others.push(
        ...readings.filter(
          ({ known, name, matched }) =>
            known && name !== 'water' && name !== 'cooking fat' && matched.some(isNaming),
        ),
      );
  }

  /** The flour in "butter for greasing and flour for dusting": a remark ends where the next food with one begins. */
  private addAfterRemarks(outer: readonly Phrase[], foods: Foods): void {
    outer.forEach(({ words, link }, at) => {
      const isParallel = at > 0 && outer[at - 1]!.scope === 'remark' && outer[at + 1]?.link === 'remark';
      if (!isParallel || (link !== 'and' && link !== 'comma') || words.at(-1)?.role === 'descriptor') return;
      const reading = this.phrases.read(words);
      if (
        reading?.known &&
        reading.matched.some(isNaming) &&
        !foods.ranked.some((ranked) => this.isRelated(ranked, reading))
      )
        foods.ranked.push(reading);
    });
  }
}
