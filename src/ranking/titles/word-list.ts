import { lastNotAfter } from '../memory-catalogue.ts';
import { isUnspaced } from './title-words.ts';

/** Sorts after every character that can follow in a word. */
const HIGHEST = '\uffff';

/** Words in order, so that those with one beginning stand together. A word's number is its place. */
export class WordList {
  readonly words: string[];
  private readonly letters: string[];

  constructor(words: Iterable<string>) {
    this.words = [...new Set(words)].sort();
    this.letters = [...new Set(this.words.join(''))].filter(
      (letter) => /\p{L}|\p{M}/u.test(letter) && !isUnspaced(letter),
    );
  }

  /** The numbers of the words that begin so: from `first` up to `end`. */
  beginning(prefix: string): { first: number; end: number } {
    return { first: this.firstFrom(prefix), end: this.firstFrom(prefix + HIGHEST) };
  }

  has(word: string): boolean {
    return this.words[this.firstFrom(word)] === word;
  }

  hasBeginning(prefix: string): boolean {
    return this.words[this.firstFrom(prefix)]?.startsWith(prefix) ?? false;
  }

  /** The words and beginnings of words that one letter added, dropped, changed or swapped makes of `typed`. */
  oneTypoFrom(typed: string): string[] {
    const found = new Set<string>();
    const note = (text: string): void => {
      if (text !== typed && this.hasBeginning(text)) found.add(text);
    };
    for (let at = 0; at < typed.length && this.hasBeginning(typed.slice(0, at)); at++) {
      const before = typed.slice(0, at);
      const after = typed.slice(at + 1);
      note(before + after);
      note(before + after.slice(0, 1) + typed[at] + after.slice(1));
      for (const letter of this.letters) {
        if (!this.hasBeginning(before + letter)) continue;
        note(before + letter + after);
        note(before + letter + typed.slice(at));
      }
    }
    return [...found];
  }

  private firstFrom(text: string): number {
    const last = lastNotAfter(this.words, text, (word) => word);
    return this.words[last] === text ? last : last + 1;
  }
}
