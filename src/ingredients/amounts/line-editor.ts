import { countedNoun } from './counted-noun.ts';
import type { FoundAmount } from './find-amounts.ts';
import { measureOf } from './measures.ts';
import type { Notation } from './notation.ts';
import { readUnit, type Span } from './read-amount.ts';
import { isJoined, type Token } from './tokens.ts';

/** Changes some words of a line and leaves the rest as written. Of two changes that overlap, the first holds. */
export class LineEditor {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(
    private readonly line: string,
    private readonly tokens: readonly Token[],
    private readonly notation: Notation,
  ) {}

  result(): string {
    let result = '';
    let from = 0;
    for (const { start, end, text } of this.edits.sort((a, b) => a.start - b.start)) {
      if (start < from) continue;
      result += this.line.slice(from, start) + text;
      from = end;
    }
    return result + this.line.slice(from);
  }

  replace({ first, next }: Span, text: string): void {
    this.edits.push({ start: this.tokens[first]!.start, end: this.tokens[next - 1]!.end, text });
  }

  prepend(text: string): void {
    this.edits.push({ start: 0, end: 0, text });
  }

  /** Removes tokens with the space that follows them. */
  removeLeading({ first, next }: Span): void {
    this.edits.push({ start: this.tokens[first]!.start, end: this.tokens[next]!.start, text: '' });
  }

  /** Removes tokens with the space that comes before them. */
  removeTrailing({ first, next }: Span): void {
    this.edits.push({ start: this.tokens[first - 1]!.end, end: this.tokens[next - 1]!.end, text: '' });
  }

  /** In "half of a lemon" the words up to the noun go with the number. */
  afterArticle(next: number, value: number): number {
    const article = next + (this.tokens[next]?.key === 'of' ? 1 : 0);
    return value < 1 && this.notation.articles.has(this.tokens[article]?.key ?? '') ? article + 1 : next;
  }

  /** Puts the unit, or else the counted noun, in the singular or the plural. */
  inflect(amount: FoundAmount, isPlural: boolean): void {
    const from = amount.unit
      ? amount.next
      : this.afterItemSize(this.afterArticle(amount.next, amount.low.value));
    this.inflectFrom(from, isPlural, amount.unit);
  }

  /** The same for what is counted from the token `from` on. */
  inflectFrom(from: number, isPlural: boolean, ownUnit?: FoundAmount['unit']): void {
    const { tokens, notation } = this;
    const unit = ownUnit ?? readUnit(this.line, tokens, from, notation);
    if (unit) {
      const isAdjective = tokens[unit.first - 1]?.key === '-' && isJoined(tokens, unit.first);
      if (unit.forms && !isAdjective) this.respell(unit, unit.forms[isPlural ? 1 : 0]);
      return;
    }
    const noun = notation.language === 'en' ? countedNoun(tokens, from, isPlural) : undefined;
    if (noun)
      this.respell({ first: tokens.indexOf(noun.token), next: tokens.indexOf(noun.token) + 1 }, noun.form);
  }

  /** Past "(14 oz)" or "x 400g", to what is counted. */
  private afterItemSize(from: number): number {
    const { tokens, notation } = this;
    let at = from;
    for (let afterNumber = false; tokens[at];) {
      const unit = afterNumber ? readUnit(this.line, tokens, at, notation) : undefined;
      const { kind, key } = tokens[at]!;
      if (unit && measureOf(unit.unit)) at = unit.next;
      else if ((kind !== 'word' && key !== ',') || ['x', 'to', 'about', 'inch', 'cm'].includes(key)) at++;
      else break;
      afterNumber = true;
    }
    return at;
  }

  /** Keeps the capitals that the line had. */
  private respell(span: Span, form: string): void {
    const old = this.line.slice(this.tokens[span.first]!.start, this.tokens[span.next - 1]!.end);
    this.replace(span, old === old.toUpperCase() ? form.toUpperCase() : old[0] + form.slice(1));
  }
}
