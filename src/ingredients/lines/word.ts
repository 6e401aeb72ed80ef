import { isJoined, type Token } from '../amounts/tokens.ts';
import type { Grammar, Role } from './grammar.ts';

export interface Word {
  /** In lower case, with its accents. */
  text: string;
  key: string;
  stem: string;
  role: Role;
  /** Its place among the line's tokens. */
  at: number;
  /** The linkers passed over just before it, as written: "de la ". */
  linker: string;
  /** Capitalised in mid-line, as a brand or a place is. */
  proper: boolean;
}

export function toWord(text: string, key: string, at: number, grammar: Grammar): Word {
  const { stem, role } = grammar.describe(key);
  return { text, key, stem, role, at, linker: '', proper: false };
}

/** The words and numbers among tokens, less linkers. Names and lines both pass through here, so that they agree. */
export function wordsOf(line: string, tokens: readonly Token[], grammar: Grammar): Word[] {
  const words: Word[] = [];
  let linker = '';
  const hasLinkers = grammar.linkers.size > 0;
  tokens.forEach(({ kind, text, key, start }, at) => {
    if (hasLinkers && kind === 'word' && grammar.linkers.has(key)) {
      linker += isJoined(tokens, at + 1) ? text : `${text} `;
    } else if (kind === 'word') {
      const word = toWord(text, key, at, grammar);
      word.linker = linker;
      word.proper = at > 0 && line[start] !== text[0];
      words.push(word);
      linker = '';
    } else if (kind !== 'mark') {
      const role = tokens[at + 1]?.key === '%' ? 'descriptor' : 'amount';
      words.push({ text, key, stem: key, role, at, linker: '', proper: false });
    } else if (key === '&') {
      words.push(toWord(text, 'and', at, grammar));
    }
  });
  return words;
}

export function isNaming({ role }: Word): boolean {
  return role === 'content' || role === 'imitation';
}

export function isAdjective(word: Word | undefined): boolean {
  return word?.role === 'descriptor' || word?.role === 'quality';
}
