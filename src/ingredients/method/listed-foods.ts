import type { Quantity } from '../../domain/quantity.ts';
import type { MarkedLine } from '../../domain/result.ts';
import { findAmounts } from '../amounts/find-amounts.ts';
import { quantityOf } from '../amounts/line-quantity.ts';
import type { Notation } from '../amounts/notation.ts';
import type { WrittenAmount } from '../amounts/read-amount.ts';
import { tokenize, wordSet } from '../amounts/tokens.ts';
import { vocabulary } from '../bundled-vocabulary.ts';
import { stemWord } from '../stem.ts';
import type { MethodWords } from './method-words.ts';

/** Enough to match "huevos" with "huevo" and "Eier" with "Ei" within one recipe. */
const FOREIGN_ENDING = /^ال(?=..)|(?<=..)(?:eren|er|en|[aeiouy]?s|[aeiouyn])$/g;
const ENGLISH_PREPARATION = /(?<!e)ed$|(?<!jel|bel)ly$/;

/** In English, an amount of one of these is mostly the size of a pancake or a dumpling. */
export const PORTIONED = wordSet('batter dough filling mixture mix stuffing paste pastry');
/** "3 garlic cloves" counts what its line gives in cloves. */
const COUNTED_BARE = new Set([undefined, 'clove', 'stalk', 'sprig', 'slice', 'stick']);

export interface ListedFood {
  line: MarkedLine;
  stems: Set<string>;
  /** Each amount that the line states, in each of its units. */
  amounts: Quantity[];
}

/** Whether an amount is all that a line calls for. */
export function isWholeOf(written: WrittenAmount, { line, amounts }: ListedFood): boolean {
  const { amount, unit } = quantityOf([written]);
  if (unit) return amounts.some((listed) => listed.amount === amount && listed.unit === unit);
  return line.quantity?.amount === amount && COUNTED_BARE.has(line.quantity.unit);
}

/** A recipe's ingredient lines, to be found again by the words of its method. */
export class ListedFoods {
  private readonly foods: ListedFood[];

  constructor(
    lines: readonly MarkedLine[],
    private readonly notation: Notation,
    private readonly words: MethodWords,
  ) {
    this.foods = lines.filter(({ products }) => products.length > 0).map((line) => this.read(line));
  }

  isDescriptive(key: string): boolean {
    return this.words.fillers.has(key) || (this.notation.language === 'en' && ENGLISH_PREPARATION.test(key));
  }

  has(key: string): boolean {
    return this.namedBy([key]).length > 0;
  }

  /** A food that the method may call for though the list does not. */
  isUnlisted(key: string): boolean {
    const { language } = this.notation;
    const { unlisted } = this.words;
    if (language === 'ja') return [...unlisted].some((word) => key.endsWith(word));
    return (
      unlisted.has(key) || (language === 'en' && !PORTIONED.has(key) && vocabulary.find(key) !== undefined)
    );
  }

  /** The lines that share the most words with a phrase. */
  namedBy(keys: readonly string[]): ListedFood[] {
    const scores = this.foods.map(({ stems }) => keys.filter((key) => this.isAmong(key, stems)).length);
    const best = Math.max(1, ...scores);
    return this.foods.filter((_, at) => scores[at] === best);
  }

  private isAmong(key: string, stems: ReadonlySet<string>): boolean {
    // Japanese leaves no space between a food and the words around it.
    if (this.notation.language === 'ja') return [...stems].some((stem) => key.includes(stem));
    return stems.has(this.stem(key));
  }

  private stem(key: string): string {
    return this.notation.language === 'en' ? stemWord(key) : key.replace(FOREIGN_ENDING, '');
  }

  private read(line: MarkedLine): ListedFood {
    const { notation, words } = this;
    const tokens = tokenize(line.text);
    const found = findAmounts(line.text, tokens, notation);
    const isInAmount = (at: number): boolean => found.some(({ first, next }) => first <= at && at < next);
    const firstWord = tokens.findIndex(({ kind }, at) => kind === 'word' && !isInAmount(at));
    // What follows a comma is a note, such as "plus more for the tin".
    const comma = tokens.findIndex(({ key }, at) => key === ',' && at > firstWord);
    const written = tokens.filter((_, at) => !isInAmount(at) && (comma < 0 || at < comma));
    const named = notation.language === 'en' ? line.products.flatMap(({ name }) => tokenize(name)) : [];
    const keys = [...written, ...named]
      .filter(({ kind, key }) => kind === 'word' && !this.isDescriptive(key))
      .map(({ key }) => key)
      .filter((key) => !words.stops.has(key) && !words.notFoods.has(key) && !words.vessels.has(key));
    return {
      line,
      stems: new Set(keys.map((key) => this.stem(key))),
      amounts: [...found.map((amount) => quantityOf([amount])), ...(line.quantity ? [line.quantity] : [])],
    };
  }
}
