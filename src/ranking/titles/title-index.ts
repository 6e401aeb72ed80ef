import { invert, listAt, type PackedLists } from '../packed-lists.ts';
import { RecipeSet } from './recipe-set.ts';
import { titleStem } from './title-stem.ts';
import { indexedWordsOf } from './title-words.ts';
import { WordList } from './word-list.ts';

/** Ends each line of a text, so that no phrase runs on from a title into a tag. */
const LINE_END = '';

/** From words to the recipes whose title, cuisine or tags have them. */
export class TitleIndex {
  readonly size: number;
  readonly wordList: WordList;
  /** In the order written. */
  private readonly wordsOfRecipe: PackedLists;
  private readonly recipesOfWord: PackedLists;
  private readonly wordsOfStem = new Map<string, number[]>();

  /** `texts` are by `titleTextOf`, one for each recipe. */
  constructor(texts: readonly string[]) {
    this.size = texts.length;
    const written: string[] = [];
    const starts = new Uint32Array(texts.length + 1);
    texts.forEach((text, recipe) => {
      for (const line of text.split('\n')) {
        for (const word of indexedWordsOf(line)) written.push(word);
        written.push(LINE_END);
      }
      starts[recipe + 1] = written.length;
    });

    this.wordList = new WordList(written);
    const numbers = new Map(this.wordList.words.map((word, number) => [word, number]));
    this.wordsOfRecipe = { starts, items: Uint32Array.from(written, (word) => numbers.get(word)!) };
    this.recipesOfWord = invert(this.wordsOfRecipe, numbers.size);
    for (const [word, number] of numbers) {
      const stem = titleStem(word);
      this.wordsOfStem.set(stem, [...(this.wordsOfStem.get(stem) ?? []), number]);
    }
  }

  /** Adds the recipes with a word that begins so. */
  addBeginning(prefix: string, found: RecipeSet): void {
    const { first, end } = this.wordList.beginning(prefix);
    const { starts, items } = this.recipesOfWord;
    for (let at = starts[first]!, stop = starts[end]!; at < stop; at++) found.add(items[at]!);
  }

  /** Adds the recipes that have these whole words in a row, each in either number and any spelling. */
  addPhrase(phrase: readonly string[], found: RecipeSet): void {
    const forms = phrase.map((word) => this.wordsOfStem.get(titleStem(word)) ?? []);
    const rarest = forms.reduce((one, other) => (this.usesOf(other) < this.usesOf(one) ? other : one));
    for (const word of rarest) {
      for (const recipe of listAt(this.recipesOfWord, word)) {
        if (forms.length === 1 || this.hasInARow(recipe, forms)) found.add(recipe);
      }
    }
  }

  private usesOf(words: readonly number[]): number {
    const { starts } = this.recipesOfWord;
    return words.reduce((sum, word) => sum + starts[word + 1]! - starts[word]!, 0);
  }

  private hasInARow(recipe: number, forms: readonly number[][]): boolean {
    const { starts, items } = this.wordsOfRecipe;
    for (let start = starts[recipe]!; start + forms.length <= starts[recipe + 1]!; start++) {
      if (forms.every((words, place) => words.includes(items[start + place]!))) return true;
    }
    return false;
  }
}
