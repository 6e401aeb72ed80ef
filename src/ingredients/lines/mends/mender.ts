import { preservedKind } from '../../preserved-kind.ts';
import type { Vocabulary } from '../../vocabulary.ts';
import type { Grammar } from '../grammar.ts';
import type { NameTable } from '../name-table.ts';
import type { FoodFinder, Foods } from '../named-foods.ts';
import { splitPhrases } from '../phrases.ts';
import type { WrittenLine } from '../written-line.ts';
import { withAddedByPlus } from './added-by-plus.ts';
import { fromTheMainFood } from './main-food.ts';
import { isFootnote, isToolOfAFood } from './no-food.ts';
import { withPreservedFoods } from './preserved-foods.ts';

/** Puts right what the grammar, which looks at one phrase at a time, makes of certain kinds of line. */
export class Mender {
  private readonly preservedKinds = new Map<string, string | undefined>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammar: Grammar,
    private readonly table: NameTable,
    private readonly finder: FoodFinder,
  ) {}

  /** Gives `plain` itself where there is nothing to mend. */
  mend(plain: Foods, written: WrittenLine): Foods {
    const { vocabulary, grammar, table } = this;
    const { tokens, amounts, words, phrasing } = written;
    if (grammar.language !== 'en') return withAddedByPlus(plain, tokens, phrasing.outer, vocabulary);
    if (isFootnote(tokens, amounts[0]) || isToolOfAFood(written, table))
      return { ranked: [], others: [], added: [] };
    const main = fromTheMainFood(plain, tokens, words, grammar, (among) =>
      this.finder.find(splitPhrases(tokens, among, grammar, table)),
    );
    const joined = withAddedByPlus(main, tokens, phrasing.outer, vocabulary);
    return withPreservedFoods(joined, written, this.preservedKind);
  }

  /** Remembered, since every other recipe has its ground black pepper. */
  private readonly preservedKind = (name: string, word: string): string | undefined => {
    const key = `${word} ${name}`;
    if (!this.preservedKinds.has(key))
      this.preservedKinds.set(key, preservedKind(name, word, this.vocabulary));
    return this.preservedKinds.get(key);
  };
}
