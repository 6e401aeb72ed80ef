import type { Quantity } from '../../domain/quantity.ts';
import type { MarkedLine } from '../../domain/result.ts';
import { findAmounts } from '../amounts/find-amounts.ts';
import { quantityOf } from '../amounts/line-quantity.ts';
import type { Notation } from '../amounts/notation.ts';
import { tokenize } from '../amounts/tokens.ts';
import { stemWord } from '../stem.ts';
import type { MethodWords } from './method-words.ts';

/** Enough to match "huevos" with "huevo" and "Eier" with "Ei" within one recipe. */
const FOREIGN_ENDING = /^ال(?=..)|(?<=..)(?:eren|er|en|[aeiouy]?s|[aeiouyn])$/g;
const ENGLISH_PREPARATION = /(?<!e)ed$|(?<!jel|bel)ly$/;

export interface ListedFood {
  line: MarkedLine;
  stems: Set<string>;
  /** Each amount that the line states, in each of its units. */
  amounts: Quantity[];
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
      amounts: [
        ...found.map((amount) => quantityOf([{ ...amount, link: undefined }])),
        ...(line.quantity ? [line.quantity] : []),
      ],
    };
  }
}
