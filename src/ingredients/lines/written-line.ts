import { withPlainRange } from '../amounts/bracketed-range.ts';
import { findAmounts, type FoundAmount } from '../amounts/find-amounts.ts';
import { measureOf } from '../amounts/measures.ts';
import { isJoined, LONGEST_LINE, tokenize, type Token } from '../amounts/tokens.ts';
import { splitCompounds } from './compounds.ts';
import type { Grammar } from './grammar.ts';
import { withoutMarkup } from './line-kind.ts';
import { isFreeOf } from './mentions/negation.ts';
import type { NameTable } from './name-table.ts';
import { splitPhrases, type Phrasing } from './phrases.ts';
import { wordsOf, type Word } from './word.ts';

/** A line taken apart. */
export interface WrittenLine {
  line: string;
  tokens: Token[];
  amounts: FoundAmount[];
  words: Word[];
  phrasing: Phrasing;
}

/** The dairy in "dairy- and soy-free", which would be taken for a food of its own. */
function sharesALaterFree(tokens: readonly Token[], at: number): boolean {
  return (
    tokens[at + 1]?.key === '-' && !isJoined(tokens, at + 2) && isFreeOf({ first: at, last: at }, tokens)
  );
}

/** Weights and volumes go, so that "500 gram flour" is flour; counting words stay for "can tomatoes". */
function withoutMeasures(words: Word[], tokens: readonly Token[], amounts: readonly FoundAmount[]): Word[] {
  let place = 0;
  return words.filter((word) => {
    const { at } = word;
    if (sharesALaterFree(tokens, at)) return false;
    while (place < amounts.length && amounts[place]!.next <= at) place++;
    if (place === amounts.length) return true;
    const { low, high, unit } = amounts[place]!;
    if (at === low.first) word.role = 'amount';
    // One word stands for the number, however many it took: "one and a half", "2 or 3".
    if (at > low.first && at < (high ?? low).next) return false;
    return !(unit && at >= unit.first && at < unit.next && measureOf(unit.unit));
  });
}

export function takeApart(text: string, grammar: Grammar, table: NameTable): WrittenLine {
  const line = withPlainRange(withoutMarkup(text.slice(0, LONGEST_LINE)), grammar.notation);
  const tokens = tokenize(line);
  const amounts = findAmounts(line, tokens, grammar.notation);
  const kept = withoutMeasures(wordsOf(line, tokens, grammar), tokens, amounts);
  const words = splitCompounds(kept, tokens, grammar, table);
  return { line, tokens, amounts, words, phrasing: splitPhrases(tokens, words, grammar, table) };
}
