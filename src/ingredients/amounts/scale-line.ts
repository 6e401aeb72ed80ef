import type { Quantity } from '../../domain/quantity.ts';
import type { Product } from '../../domain/result.ts';
import { withPlainRange } from './bracketed-range.ts';
import { convert, isConvertible, resize } from './convert.ts';
import { cookable, mapEnds, roundAmount } from './cookable.ts';
import { findAmounts, type FoundAmount } from './find-amounts.ts';
import { formatAmount, formatDecimal, formatFraction } from './format-amount.ts';
import { LineEditor } from './line-editor.ts';
import { quantityOf } from './line-quantity.ts';
import { isLiquid } from './liquids.ts';
import { measureOf, type System } from './measures.ts';
import { notationFor, type Notation } from './notation.ts';
import { LONG_DECIMAL } from './read-number.ts';
import { tidy } from './rounding.ts';
import { scaleQuantity } from './sum-quantities.ts';
import { tokenize, type Token } from './tokens.ts';
import { isUnit, type Unit } from './units.ts';

export interface ScaleOptions {
  factor: number;
  system: 'original' | System;
  /** What the line names. Cups and spoons become millilitres only if these are liquids. */
  products?: readonly Product[];
  /** The language of the line. */
  language?: string;
  /** The reader's, for digits and the decimal mark. */
  locale: string;
  /** Asked only for a unit that the line did not have. */
  unitLabel(unit: Unit, amount: number): string;
}

/** One amount with its parts: "1 lb 2 oz". */
type Sum = [FoundAmount, ...FoundAmount[]];
/** One amount in each of the ways that the line states it: "500g/1lb 2oz". */
type Statement = [Sum, ...Sum[]];

const OUNCES_IN_POUND = 16;

function statementsOf(amounts: readonly FoundAmount[]): Statement[] {
  const statements: Statement[] = [];
  for (const amount of amounts) {
    if (amount.link === 'part') statements.at(-1)!.at(-1)!.push(amount);
    else if (amount.link === 'twin') statements.at(-1)!.push([amount]);
    else statements.push([[amount]]);
  }
  return statements;
}

function unitOf([{ unit }]: Sum): string | undefined {
  return unit?.unit;
}

function isDecimal({ low, high }: FoundAmount): boolean {
  return low.style === 'decimal' || high?.style === 'decimal';
}

class Rewrite {
  private readonly tokens: Token[];
  private readonly editor: LineEditor;
  private readonly amounts: FoundAmount[];
  private readonly isLiquid: boolean;

  constructor(
    line: string,
    notation: Notation,
    private readonly options: ScaleOptions,
  ) {
    const { products = [] } = options;
    this.tokens = tokenize(line);
    this.editor = new LineEditor(line, this.tokens, notation);
    this.amounts = findAmounts(line, this.tokens, notation);
    this.isLiquid = products.length > 0 && products.every(isLiquid);
  }

  result(): string {
    this.countTheItem();
    for (const statement of statementsOf(this.amounts)) this.rewrite(statement);
    return this.editor.result();
  }

  /** "12-ounce can" doubles to "2 × 12-ounce cans". */
  private countTheItem(): void {
    const { factor, locale } = this.options;
    const itemAt = this.amounts[0]?.itemAt;
    if (itemAt === undefined || factor === 1) return;
    const count = roundAmount(factor, 'package');
    this.editor.prepend(`${formatFraction(count, locale)} × `);
    if (count > 1) this.editor.inflectFrom(itemAt, true);
  }

  private rewrite(statement: Statement): void {
    const { system } = this.options;
    const factor = statement[0][0].scales ? this.options.factor : 1;
    const native = statement.filter((sum) => (measureOf(unitOf(sum))?.system ?? system) === system);
    const source = native[0] ?? statement.find((sum) => isConvertible(unitOf(sum), this.isLiquid));
    if (system === 'original' || native.length === statement.length || !source) {
      for (const sum of statement) this.scale(sum, factor, statement.length === 1);
      return;
    }
    const first = statement[0][0].first;
    const last = statement.at(-1)!.at(-1)!.next;
    const leftOpen =
      this.tokens.slice(first, last).some(({ key }) => key === '(') && this.tokens[last]?.key === ')';
    const next = last + (leftOpen ? 1 : 0);
    if (native.length === 0) {
      const quantity = convert(scaleQuantity(quantityOf(source), factor), system);
      const converted = `${formatAmount(quantity, this.options.locale)} ${this.labelOf(quantity)}`;
      // Two numbers side by side need the brackets: "2 (170 g) fillets".
      return this.editor.replace(
        { first, next },
        this.tokens[first - 1]?.kind === 'digits' ? `(${converted})` : converted,
      );
    }
    this.editor.removeLeading({ first, next: source[0].first });
    this.scale(source, factor, true);
    this.editor.removeTrailing({ first: source.at(-1)!.next, next });
  }

  private labelOf({ amount, upTo = amount, unit = '' }: Quantity): string {
    return isUnit(unit) ? this.options.unitLabel(unit, upTo) : unit;
  }

  /** `standsAlone` is false where the line goes on stating the amount in another unit too. */
  private scale(sum: Sum, factor: number, standsAlone: boolean): void {
    const [pounds, ounces] = sum;
    if (factor === 1) {
      for (const amount of sum) this.restyleFractions(amount);
    } else if (sum.length === 2 && pounds.unit?.unit === 'lb' && ounces?.unit?.unit === 'oz') {
      const total = roundAmount(tidy(quantityOf(sum).amount * factor * OUNCES_IN_POUND), 'oz');
      const whole = Math.floor(total / OUNCES_IN_POUND);
      const rest = total % OUNCES_IN_POUND;
      if (whole > 0) this.write(pounds, { amount: whole, unit: 'lb' });
      else this.editor.removeLeading({ first: pounds.first, next: ounces.first });
      if (rest > 0) this.write(ounces, { amount: rest, unit: 'oz' });
      else this.editor.removeTrailing({ first: pounds.next, next: ounces.next });
    } else {
      for (const amount of sum) this.write(amount, this.scaled(amount, factor, standsAlone && !ounces));
    }
  }

  /** In the line's own word for the unit, unless the result names another unit. */
  private scaled(amount: FoundAmount, factor: number, mayGrow: boolean): Quantity {
    const { system } = this.options;
    const { low, high, unit: { unit, times = 1 } = {} } = amount;
    const exact = scaleQuantity({ amount: low.value, upTo: high?.value, unit }, factor);
    const isMetric = measureOf(unit)?.system === 'metric';
    if (isDecimal(amount) && !isMetric) return exact;
    // The count in "1 (14 oz) can" stands for a weight.
    if (!unit && amount === this.amounts[0] && this.amounts[1]?.scales === false)
      return mapEnds(exact, (end) => roundAmount(end, 'package'));
    // Centilitres round as the millilitres they stand for, and dessertspoons as a count.
    if (times !== 1)
      return mapEnds(exact, (end) =>
        isMetric ? tidy(roundAmount(tidy(end * times), unit) / times) : roundAmount(end, undefined),
      );
    return system !== 'original' && mayGrow ? resize(exact, system, this.isLiquid) : cookable(exact);
  }

  /** "1/4" becomes "¼", to match the amounts around it that were rewritten. */
  private restyleFractions({ low, high }: FoundAmount): void {
    for (const end of high ? [low, high] : [low]) {
      const isWrittenOut = LONG_DECIMAL.test(this.tokens[end.first]!.key);
      const hasGlyph = !Number.isInteger(end.value) && Number.isInteger(tidy(end.value * 24));
      if (end.style === 'plain' && (hasGlyph || isWrittenOut))
        this.editor.replace(end, formatFraction(end.value, this.options.locale));
    }
  }

  private write(amount: FoundAmount, quantity: Quantity): void {
    const { editor } = this;
    const { locale } = this.options;
    const { low, high, unit } = amount;
    const last = high ?? low;
    const isNewUnit = unit !== undefined && unit.unit !== quantity.unit;
    const inDecimals = measureOf(quantity.unit)?.system === 'metric' || isDecimal(amount);
    const format = (end: number): string => (inDecimals ? formatDecimal : formatFraction)(end, locale);
    const next = editor.afterArticle(last.next, last.value);
    if (high && quantity.upTo !== undefined && !isNewUnit) {
      editor.replace({ ...low, next: editor.afterArticle(low.next, low.value) }, format(quantity.amount));
      editor.replace({ ...high, next }, format(quantity.upTo));
    } else {
      editor.replace({ ...low, next }, isNewUnit ? formatAmount(quantity, locale) : format(quantity.amount));
    }
    const isPlural = (quantity.upTo ?? quantity.amount) > 1;
    if (isNewUnit) editor.replace(unit, this.labelOf(quantity));
    else if (isPlural !== last.value > 1) editor.inflect(amount, isPlural);
  }
}

/** Rewrites the amounts in a line's own text. Lengths, temperatures and the size of a can keep their value. */
export function scaleLine(text: string, options: ScaleOptions): string {
  const isAsWritten = options.factor === 1 && options.system === 'original' && !LONG_DECIMAL.test(text);
  const isHeading = text.trimEnd().endsWith(':') && !options.products?.length;
  if (isAsWritten || isHeading) return text;
  const notation = notationFor(options.language);
  return new Rewrite(withPlainRange(text, notation), notation, options).result();
}
