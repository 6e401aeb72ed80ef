import type { Notation } from '../amounts/notation.ts';
import { isJoined, tokenizeWhole, type Token } from '../amounts/tokens.ts';
import type { ListedFoods } from './listed-foods.ts';
import type { MethodWords } from './method-words.ts';

export const MOST_PHRASE_WORDS = 6;
export const ENDS_SENTENCE = new Set([...'.!?;。']);

/** One step of a method as words, with all that is needed to read them. */
export class Step {
  readonly tokens: Token[];

  constructor(
    readonly text: string,
    readonly foods: ListedFoods,
    readonly notation: Notation,
    readonly words: MethodWords,
  ) {
    // Stars are the emphasis of a text that was Markdown.
    this.tokens = tokenizeWhole(text).filter(({ key }) => key !== '*');
  }

  keyAt(at: number): string {
    return this.tokens[at]?.key ?? '';
  }

  /** The places of the words that follow an amount, up to a mark or a word that ends them. */
  phraseFrom(from: number): number[] {
    const places: number[] = [];
    for (let at = from; places.length < MOST_PHRASE_WORDS; at++) {
      const token = this.tokens[at];
      if (token?.key === '-' && isJoined(this.tokens, at) && at > from) continue;
      if (token?.kind !== 'word' || this.words.stops.has(token.key)) break;
      places.push(at);
    }
    return places;
  }

  sentenceStart(place: number): number {
    return this.tokens.findLastIndex(({ key }, at) => at < place && ENDS_SENTENCE.has(key)) + 1;
  }

  namesFoodAt(from: number): boolean {
    return this.phraseFrom(from).some(
      (at) => this.foods.has(this.keyAt(at)) || this.foods.isUnlisted(this.keyAt(at)),
    );
  }
}
