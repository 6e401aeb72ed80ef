import type { Token } from '../../amounts/tokens.ts';
import type { Phrase } from '../phrases.ts';
import type { Word } from '../word.ts';

/** A food's name as it stands somewhere in a line. */
export interface Mention {
  name: string;
  /** In written order. */
  words: Word[];
  phrase: Phrase;
  /** Its first and last places among the line's tokens. */
  first: number;
  last: number;
}

export function keyAt(tokens: readonly Token[], at: number): string {
  return tokens[at]?.key ?? '';
}

export function wordBefore({ words, phrase }: Mention): Word | undefined {
  return phrase.words[phrase.words.indexOf(words[0]!) - 1];
}

export function wordAfter({ words, phrase }: Mention): Word | undefined {
  return phrase.words[phrase.words.indexOf(words.at(-1)!) + 1];
}
