import type { MarkedLine } from '../../domain/result.ts';
import { containerAt } from '../amounts/item-sizes.ts';
import { measureOf } from '../amounts/measures.ts';
import { readAmount, readUnit, type Span, type WrittenAmount } from '../amounts/read-amount.ts';
import { KITCHEN_PARTS } from '../amounts/read-number.ts';
import { tidy } from '../amounts/rounding.ts';
import { isJoined, wordSet } from '../amounts/tokens.ts';
import { isWholeOf, PORTIONED, type ListedFood } from './listed-foods.ts';
import { isForOneItem } from './per-item.ts';
import { MOST_PHRASE_WORDS, type Step } from './step.ts';

/** An amount of food in a step, with the words that name the food. */
export interface StepAmount {
  start: number;
  /** Where the amount ends. */
  foodStart: number;
  end: number;
  /** Absent for what is not listed, such as the water for pasta. */
  line?: MarkedLine;
  /** It is for one item, or for one go at the pan, and so is the same in a larger batch. */
  isPerItem: boolean;
  /** Its number is not written. */
  isImplied: boolean;
}

/** They join the ways in which one amount is stated: "1 cup (250 ml)", "2 x 400 g". */
const JOINS = new Set([...'/|(+~', ...wordSet('x or plus about approx')]);
const NUMBERED = wordSet('step steps gas mark');
const IMPLIES_ONE = wordSet('remaining other last another');
/** "Pan juices" are no pan, and "a mug of milk" is milk. */
const OF_A_VESSEL = wordSet('of juices drippings sauce liquid');

/** Finds the amounts in one step that are amounts of its recipe's ingredients. */
export class StepReader {
  constructor(private readonly step: Step) {}

  amounts(): StepAmount[] {
    const found: StepAmount[] = [];
    for (let at = 0; at < this.step.tokens.length;) {
      const amount =
        readAmount(this.step.text, this.step.tokens, at, this.step.notation) ?? this.impliedOne(at);
      // In "a scant 2 cups" and "a 400 g tin" the article counts nothing.
      if (!amount || (amount.low.style === 'article' && !amount.unit)) {
        at++;
        continue;
      }
      const run = { first: amount.first, next: this.endOfRun(amount) };
      const ofFood = this.judge(amount, run);
      if (ofFood) found.push(ofFood);
      at = run.next;
    }
    return found;
  }

  /** "The remaining teaspoon of salt" is one teaspoon. */
  private impliedOne(at: number): WrittenAmount | undefined {
    if (!IMPLIES_ONE.has(this.step.keyAt(at - 1))) return undefined;
    const unit = readUnit(this.step.text, this.step.tokens, at, this.step.notation);
    if (!unit || !measureOf(unit.unit) || this.step.keyAt(at).endsWith('s')) return undefined;
    return { first: at, next: unit.next, low: { value: 1, first: at, next: at, style: 'plain' }, unit };
  }

  /** Past the parts and restatements of an amount: "1 lb 2 oz (500 g)". */
  private endOfRun(amount: WrittenAmount): number {
    let next = amount.next;
    let isInBrackets = false;
    for (;;) {
      let at = next;
      while (JOINS.has(this.step.keyAt(at))) at++;
      const more = readAmount(this.step.text, this.step.tokens, at, this.step.notation);
      if (!more || !measureOf(more.unit?.unit) || more.low.style === 'article') break;
      isInBrackets ||= this.step.tokens.slice(next, at).some(({ key }) => key === '(');
      next = more.next;
      if (isInBrackets && this.step.keyAt(next) === ')') {
        isInBrackets = false;
        next++;
      }
    }
    return next;
  }

  private judge(amount: WrittenAmount, run: Span): StepAmount | undefined {
    const { tokens } = this.step;
    if (this.isInAnotherSense(amount)) return undefined;

    // "1 tsp each salt and pepper"
    const isOfEach =
      amount.unit !== undefined &&
      this.step.keyAt(run.next) === 'each' &&
      this.step.namesFoodAt(run.next + 1);
    const afterContainer =
      containerAt(tokens, run.next, this.step.notation) !== undefined && this.step.namesFoodAt(run.next + 1);
    const phrase = this.step.phraseFrom(run.next + (isOfEach || afterContainer ? 1 : 0));
    if (this.isSizeOrTime(phrase)) return undefined;

    const foodAt = this.foodIn(phrase, amount);
    const naming =
      foodAt === undefined ? this.namingBefore(amount, run) : phrase.map((at) => this.step.keyAt(at));
    const candidates = this.step.foods.namedBy(naming);
    const whole =
      candidates.find((food) => isWholeOf(amount, food)) ??
      (foodAt === undefined ? this.wholeNamedEarlier(amount, phrase) : undefined);
    const isUnlisted =
      amount.unit !== undefined &&
      (naming.some((key) => this.step.foods.isUnlisted(key)) || this.isPart(amount, run));
    if (candidates.length === 0 && !whole && !isUnlisted) return undefined;
    if (this.isLoose(amount, run, whole !== undefined)) return undefined;

    const last =
      foodAt === undefined
        ? run.next - 1
        : phrase.findLast((at) => at === foodAt || this.step.foods.has(this.step.keyAt(at)))!;
    const isRate = this.step.notation.language === 'en' && this.step.keyAt(last + 1) === 'per';
    return {
      start: tokens[run.first]!.start,
      foodStart: tokens[run.next - 1]!.end,
      end: tokens[last]!.end,
      line: (whole ?? candidates[0])?.line,
      isImplied: amount.low.first === amount.low.next,
      isPerItem: isRate || (!whole && isForOneItem(this.step, amount, run, isOfEach)),
    };
  }

  /** "2-quart", "into 8 lemon wedges", "Three Cheese Blend", "a 2:1 ratio", "a second or two". */
  private isInAnotherSense({ first, low, high, unit }: WrittenAmount): boolean {
    const { tokens, words } = this.step;
    const afterNumber = (high ?? low).next;
    if (this.step.keyAt(afterNumber) === '-' && isJoined(tokens, afterNumber)) return true;
    const isCapitalised = /\p{Lu}/u.test(this.step.text[tokens[first]!.start]!);
    if (!unit && isCapitalised && tokens[first - 1]?.kind === 'word') return true;
    const before = this.step.keyAt(first - 1);
    if (before === ':') return tokens[first - 2]?.kind === 'digits' && isJoined(tokens, first);
    if (NUMBERED.has(before)) return true;
    if (before === 'or') return words.notFoods.has(this.step.keyAt(first - 2));
    return before === 'into' && !measureOf(unit?.unit);
  }

  private isSizeOrTime(phrase: readonly number[]): boolean {
    const { vessels, notFoods } = this.step.words;
    const firstFood = phrase.find((at) => this.step.foods.has(this.step.keyAt(at))) ?? Infinity;
    return phrase.some((at) => {
      const key = this.step.keyAt(at);
      return (
        (vessels.has(key) && !OF_A_VESSEL.has(this.step.keyAt(at + 1))) ||
        (notFoods.has(key) && at < firstFood)
      );
    });
  }

  /** A bare number must lead straight to its food. A measure says by itself that a food follows. */
  private foodIn(phrase: readonly number[], { unit }: WrittenAmount): number | undefined {
    if (this.step.notation.language === 'ja') return undefined;
    for (const at of phrase) {
      const key = this.step.keyAt(at);
      if (this.step.foods.has(key) || (unit && this.step.foods.isUnlisted(key))) return at;
      const isMeasure = this.step.notation.units.has(key) || this.step.words.vessels.has(key);
      if (!unit && !isMeasure && !this.step.foods.isDescriptive(key)) return undefined;
    }
    return undefined;
  }

  /** The food in front of its amount: "the butter (50 g)", and all of Japanese. */
  private namingBefore({ unit }: WrittenAmount, { first }: Span): string[] {
    const isBracketed = this.step.keyAt(first - 1) === '(';
    if (!unit || !(isBracketed || this.step.notation.language === 'ja')) return [];
    return [this.step.keyAt(first - (isBracketed ? 2 : 1))];
  }

  /** "Add the cheese, about 35 g", where that is just what the cheese's line says. */
  private wholeNamedEarlier(amount: WrittenAmount, phrase: readonly number[]): ListedFood | undefined {
    const { first, next, unit } = amount;
    const isBracketed = this.step.keyAt(first - 1) === '(' && this.step.keyAt(next) === ')';
    if (phrase.length > 0 || !(measureOf(unit?.unit) || isBracketed)) return undefined;
    const from = isBracketed
      ? first - 2
      : Math.max(this.step.sentenceStart(first), first - MOST_PHRASE_WORDS);
    const earlier = this.step.tokens.slice(Math.max(0, from), first).map(({ key }) => key);
    if (
      earlier.some(
        (key) =>
          this.step.words.vessels.has(key) ||
          this.step.words.notFoods.has(key) ||
          this.step.words.perItem.has(key),
      )
    )
      return undefined;
    return earlier.flatMap((key) => this.step.foods.namedBy([key])).find((food) => isWholeOf(amount, food));
  }

  /** "The remaining 2 tbsp", "1 tbsp more" and "140 g of the crumbs" need no listed food to be one. */
  private isPart({ unit }: WrittenAmount, { first, next }: Span): boolean {
    if (!measureOf(unit?.unit)) return false;
    if ([first - 1, first - 2].some((at) => this.step.words.parts.has(this.step.keyAt(at)))) return true;
    const phrase = this.step.phraseFrom(next).map((at) => this.step.keyAt(at));
    return /^(?:more|of the)\b/.test(phrase.join(' ')) && !phrase.some((key) => PORTIONED.has(key));
  }

  /** "Half the onion" is a share of any amount, and "a splash of oil" is no amount. */
  private isLoose({ low, unit }: WrittenAmount, { next }: Span, isWhole: boolean): boolean {
    if (low.style === 'article') return !isWhole && !measureOf(unit?.unit);
    // "9/10 cloves" is nine or ten.
    if (low.style === 'plain' && !Number.isInteger(tidy(low.value * KITCHEN_PARTS))) return true;
    if (unit || low.value >= 1) return false;
    const isOfTheWhole = [next, next + 1].some((at) => ['the', 'your'].includes(this.step.keyAt(at)));
    return isOfTheWhole || !isWhole;
  }
}
