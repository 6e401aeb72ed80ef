import type { Vocabulary } from '../../ingredients/vocabulary.ts';
import { RecipeSet } from './recipe-set.ts';
import type { TitleIndex } from './title-index.ts';
import { titleSynonyms } from './title-synonyms.ts';
import { isUnspaced } from './title-words.ts';
import type { WordList } from './word-list.ts';

/** "Mac and cheese" should find "Macaroni cheese". */
const SMALL_WORDS = new Set('a an and the with of in on de la le au aux et y con al e und mit'.split(' '));
const MOST_WORDS_IN_A_NAME = 4;
const SHORTEST_HALF = 3;
const SHORTEST_BEGUN_NAME = 5;

/** Whether a typed word must be all of a title's word, or may be only its beginning. */
export type Extent = 'whole' | 'beginning';

/** Finds the recipes whose title has the words as typed, by the rules in docs/dishes.md. */
export class TitleMatcher {
  constructor(
    private readonly index: TitleIndex,
    private readonly vocabulary: Vocabulary,
    /** The vocabulary's names of one word. */
    private readonly foodWords: WordList,
  ) {}

  find(typed: readonly string[], extent: Extent = 'beginning'): RecipeSet {
    if (typed.length === 0) return new RecipeSet(this.index.size);
    const isNeeded = (word: string): boolean =>
      !SMALL_WORDS.has(word) || typed.every((other) => SMALL_WORDS.has(other));
    // `upTo[n]` matches the first n words, one by one or several as a name. It is unset while no word was needed.
    const upTo: (RecipeSet | undefined)[] = [undefined];
    for (let end = 1; end <= typed.length; end++) {
      const word = typed[end - 1]!;
      if (!isNeeded(word)) {
        upTo.push(upTo[end - 1]);
        continue;
      }
      const matching = this.within(upTo[end - 1], this.withWord(word, extent));
      for (let start = Math.max(0, end - MOST_WORDS_IN_A_NAME); start < end - 1; start++) {
        const phrases = this.otherWaysToWrite(typed.slice(start, end));
        if (phrases.length > 0) matching.addAll(this.within(upTo[start], this.withAnyOf(phrases)));
      }
      upTo.push(matching);
    }
    return upTo.at(-1)!;
  }

  private within(earlier: RecipeSet | undefined, found: RecipeSet): RecipeSet {
    if (earlier) found.keepOnly(earlier);
    return found;
  }

  private withWord(word: string, extent: Extent): RecipeSet {
    if (isUnspaced(word)) return this.withAnyOf([[...word]]);
    const found = this.withAnyOf([
      [word],
      ...titleSynonyms([word], this.vocabulary),
      ...this.inTwoHalves(word),
    ]);
    if (extent === 'whole') return found;
    this.index.addBeginning(word, found);
    for (const synonym of this.synonymsOfBegun(word)) this.index.addPhrase(synonym, found);
    return found;
  }

  /** "Auberg" can only become aubergine, and so finds eggplant. */
  private synonymsOfBegun(word: string): string[][] {
    if (word.length < SHORTEST_BEGUN_NAME) return [];
    const { first, end } = this.foodWords.beginning(word);
    const names = this.foodWords.words.slice(first, end);
    const foods = new Set(names.map((name) => this.vocabulary.find(name)));
    return foods.size === 1 ? titleSynonyms([names[0]!], this.vocabulary) : [];
  }

  private withAnyOf(phrases: readonly string[][]): RecipeSet {
    const found = new RecipeSet(this.index.size);
    for (const phrase of phrases) this.index.addPhrase(phrase, found);
    return found;
  }

  /** "Spring onion" is also "scallion", and "corn bread" also "cornbread". */
  private otherWaysToWrite(words: readonly string[]): string[][] {
    const joined = words.length === 2 ? [[words.join('')]] : [];
    return [...titleSynonyms(words, this.vocabulary), ...joined];
  }

  /** "Meatloaf" is also "meat loaf". */
  private inTwoHalves(word: string): string[][] {
    const halves: string[][] = [];
    for (let cut = SHORTEST_HALF; cut <= word.length - SHORTEST_HALF; cut++) {
      if (this.index.wordList.has(word.slice(0, cut))) halves.push([word.slice(0, cut), word.slice(cut)]);
    }
    return halves;
  }
}
