import type { MarkedLine } from '../../domain/result.ts';
import { containerAt } from '../amounts/item-sizes.ts';
import { measureOf } from '../amounts/measures.ts';
import type { Notation } from '../amounts/notation.ts';
import { readAmount, readUnit, type Span, type WrittenAmount } from '../amounts/read-amount.ts';
import { KITCHEN_PARTS } from '../amounts/read-number.ts';
import { tidy } from '../amounts/rounding.ts';
import { isJoined, tokenizeWhole, wordSet, type Token } from '../amounts/tokens.ts';
import { isWholeOf, PORTIONED, type ListedFood, type ListedFoods } from './listed-foods.ts';
import type { MethodWords } from './method-words.ts';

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

const MOST_PHRASE_WORDS = 6;
const ENDS_SENTENCE = new Set([...'.!?;。']);
/** They join the ways in which one amount is stated: "1 cup (250 ml)", "2 x 400 g". */
const JOINS = new Set([...'/|(+~', ...wordSet('x or plus about approx')]);
/** In English, "each" in front of one of these is no item of food. */
const NOT_ITEMS = wordSet('side addition time other minute minutes');
/** In English, "take 1 tortilla" begins what is done to one after the other. */
const HANDLES_ONE = wordSet(
  'take taking place lay put dip hold wrap roll unroll with fold press top set arrange slide',
);
const IMPLIES_ONE = wordSet('remaining other last another');
/** "Pan juices" are no pan, and "a mug of milk" is milk. */
const OF_A_VESSEL = wordSet('of juices drippings sauce liquid');

/** Finds the amounts in one step that are amounts of its recipe's ingredients. */
export class StepReader {
  private readonly tokens: Token[];

  constructor(
    private readonly step: string,
    private readonly foods: ListedFoods,
    private readonly notation: Notation,
    private readonly words: MethodWords,
  ) {
    // Stars are the emphasis of a text that was Markdown.
    this.tokens = tokenizeWhole(step).filter(({ key }) => key !== '*');
  }

  amounts(): StepAmount[] {
    const found: StepAmount[] = [];
    for (let at = 0; at < this.tokens.length;) {
      const amount = readAmount(this.step, this.tokens, at, this.notation) ?? this.impliedOne(at);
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
    if (!IMPLIES_ONE.has(this.keyAt(at - 1))) return undefined;
    const unit = readUnit(this.step, this.tokens, at, this.notation);
    if (!unit || !measureOf(unit.unit) || this.keyAt(at).endsWith('s')) return undefined;
    return { first: at, next: unit.next, low: { value: 1, first: at, next: at, style: 'plain' }, unit };
  }

  private keyAt(at: number): string {
    return this.tokens[at]?.key ?? '';
  }

  /** Past the parts and restatements of an amount: "1 lb 2 oz (500 g)". */
  private endOfRun(amount: WrittenAmount): number {
    let next = amount.next;
    let isInBrackets = false;
    for (;;) {
      let at = next;
      while (JOINS.has(this.keyAt(at))) at++;
      const more = readAmount(this.step, this.tokens, at, this.notation);
      if (!more || !measureOf(more.unit?.unit) || more.low.style === 'article') break;
      isInBrackets ||= this.tokens.slice(next, at).some(({ key }) => key === '(');
      next = more.next;
      if (isInBrackets && this.keyAt(next) === ')') {
        isInBrackets = false;
        next++;
      }
    }
    return next;
  }

  /** The places of the words that follow an amount, up to a mark or a word that ends them. */
  private phraseFrom(from: number): number[] {
    const places: number[] = [];
    for (let at = from; places.length < MOST_PHRASE_WORDS; at++) {
      const token = this.tokens[at];
      if (token?.key === '-' && isJoined(this.tokens, at) && at > from) continue;
      if (token?.kind !== 'word' || this.words.stops.has(token.key)) break;
      places.push(at);
    }
    return places;
  }

  private judge(amount: WrittenAmount, run: Span): StepAmount | undefined {
    const { tokens } = this;
    if (this.isInAnotherSense(amount)) return undefined;

    // "1 tsp each salt and pepper"
    const isOfEach =
      amount.unit !== undefined && this.keyAt(run.next) === 'each' && this.namesFoodAt(run.next + 1);
    const afterContainer =
      containerAt(tokens, run.next, this.notation) !== undefined && this.namesFoodAt(run.next + 1);
    const phrase = this.phraseFrom(run.next + (isOfEach || afterContainer ? 1 : 0));
    if (this.isSizeOrTime(phrase)) return undefined;

    const foodAt = this.foodIn(phrase, amount);
    const naming = foodAt === undefined ? this.namingBefore(amount, run) : phrase.map((at) => this.keyAt(at));
    const candidates = this.foods.namedBy(naming);
    const whole =
      candidates.find((food) => isWholeOf(amount, food)) ??
      (foodAt === undefined ? this.wholeNamedEarlier(amount, phrase) : undefined);
    const isUnlisted =
      amount.unit !== undefined &&
      (naming.some((key) => this.foods.isUnlisted(key)) || this.isPart(amount, run));
    if (candidates.length === 0 && !whole && !isUnlisted) return undefined;
    if (this.isLoose(amount, run, whole !== undefined)) return undefined;

    const last =
      foodAt === undefined
        ? run.next - 1
        : phrase.findLast((at) => at === foodAt || this.foods.has(this.keyAt(at)))!;
    const isRate = this.notation.language === 'en' && this.keyAt(last + 1) === 'per';
    return {
      start: tokens[run.first]!.start,
      foodStart: tokens[run.next - 1]!.end,
      end: tokens[last]!.end,
      line: (whole ?? candidates[0])?.line,
      isImplied: amount.low.first === amount.low.next,
      isPerItem: isRate || (!whole && this.isPerItem(amount, run, isOfEach)),
    };
  }

  /** "2-quart", "into 8 lemon wedges", "Three Cheese Blend", "a 2:1 ratio", "a second or two". */
  private isInAnotherSense({ first, low, high, unit }: WrittenAmount): boolean {
    const { tokens, words } = this;
    const afterNumber = (high ?? low).next;
    if (this.keyAt(afterNumber) === '-' && isJoined(tokens, afterNumber)) return true;
    const isCapitalised = /\p{Lu}/u.test(this.step[tokens[first]!.start]!);
    if (!unit && isCapitalised && tokens[first - 1]?.kind === 'word') return true;
    const before = this.keyAt(first - 1);
    if (before === ':') return tokens[first - 2]?.kind === 'digits' && isJoined(tokens, first);
    if (before === 'or') return words.notFoods.has(this.keyAt(first - 2));
    return before === 'into' && !measureOf(unit?.unit);
  }

  private sentenceStart(place: number): number {
    return this.tokens.findLastIndex(({ key }, at) => at < place && ENDS_SENTENCE.has(key)) + 1;
  }

  private namesFoodAt(from: number): boolean {
    return this.phraseFrom(from).some(
      (at) => this.foods.has(this.keyAt(at)) || this.foods.isUnlisted(this.keyAt(at)),
    );
  }

  private isSizeOrTime(phrase: readonly number[]): boolean {
    const { vessels, notFoods } = this.words;
    const firstFood = phrase.find((at) => this.foods.has(this.keyAt(at))) ?? Infinity;
    return phrase.some((at) => {
      const key = this.keyAt(at);
      return (
        (vessels.has(key) && !OF_A_VESSEL.has(this.keyAt(at + 1))) || (notFoods.has(key) && at < firstFood)
      );
    });
  }

  /** A bare number must lead straight to its food. A measure says by itself that a food follows. */
  private foodIn(phrase: readonly number[], { unit }: WrittenAmount): number | undefined {
    if (this.notation.language === 'ja') return undefined;
    for (const at of phrase) {
      const key = this.keyAt(at);
      if (this.foods.has(key) || (unit && this.foods.isUnlisted(key))) return at;
      const isMeasure = this.notation.units.has(key) || this.words.vessels.has(key);
      if (!unit && !isMeasure && !this.foods.isDescriptive(key)) return undefined;
    }
    return undefined;
  }

  /** The food in front of its amount: "the butter (50 g)", and all of Japanese. */
  private namingBefore({ unit }: WrittenAmount, { first }: Span): string[] {
    const isBracketed = this.keyAt(first - 1) === '(';
    if (!unit || !(isBracketed || this.notation.language === 'ja')) return [];
    return [this.keyAt(first - (isBracketed ? 2 : 1))];
  }

  /** "Add the cheese, about 35 g", where that is just what the cheese's line says. */
  private wholeNamedEarlier(amount: WrittenAmount, phrase: readonly number[]): ListedFood | undefined {
    const { first, next, unit } = amount;
    const isBracketed = this.keyAt(first - 1) === '(' && this.keyAt(next) === ')';
    if (phrase.length > 0 || !(measureOf(unit?.unit) || isBracketed)) return undefined;
    const from = isBracketed ? first - 2 : Math.max(this.sentenceStart(first), first - MOST_PHRASE_WORDS);
    const earlier = this.tokens.slice(Math.max(0, from), first).map(({ key }) => key);
    if (
      earlier.some(
        (key) => this.words.vessels.has(key) || this.words.notFoods.has(key) || this.words.perItem.has(key),
      )
    )
      return undefined;
    return earlier.flatMap((key) => this.foods.namedBy([key])).find((food) => isWholeOf(amount, food));
  }

  /** "The remaining 2 tbsp", "1 tbsp more" and "140 g of the crumbs" need no listed food to be one. */
  private isPart({ unit }: WrittenAmount, { first, next }: Span): boolean {
    if (!measureOf(unit?.unit)) return false;
    if ([first - 1, first - 2].some((at) => this.words.parts.has(this.keyAt(at)))) return true;
    const phrase = this.phraseFrom(next).map((at) => this.keyAt(at));
    return /^(?:more|of the)\b/.test(phrase.join(' ')) && !phrase.some((key) => PORTIONED.has(key));
  }

  /** "Half the onion" is a share of any amount, and "a splash of oil" is no amount. */
  private isLoose({ low, unit }: WrittenAmount, { next }: Span, isWhole: boolean): boolean {
    if (low.style === 'article') return !isWhole && !measureOf(unit?.unit);
    // "9/10 cloves" is nine or ten.
    if (low.style === 'plain' && !Number.isInteger(tidy(low.value * KITCHEN_PARTS))) return true;
    if (unit || low.value >= 1) return false;
    const isOfTheWhole = [next, next + 1].some((at) => ['the', 'your'].includes(this.keyAt(at)));
    return isOfTheWhole || !isWhole;
  }

  private isPerItem({ low, unit }: WrittenAmount, { first, next }: Span, isOfEach: boolean): boolean {
    const { tokens, words } = this;
    const start = this.sentenceStart(first);
    const after = tokens.findIndex(({ key }, at) => at >= next && (ENDS_SENTENCE.has(key) || key === 'then'));
    const end = after < 0 ? tokens.length : after;
    for (let at = start; at < end; at++) {
      const isOwnEach = isOfEach && at === next;
      const followsMeasure = this.notation.units.has(this.keyAt(at - 1)) && this.namesFoodAt(at + 1);
      const isOfTime = NOT_ITEMS.has(this.keyAt(at + 1)) || words.notFoods.has(this.keyAt(at - 1));
      if (words.perItem.has(this.keyAt(at)) && !isOwnEach && !followsMeasure && !isOfTime) return true;
    }
    const rest = tokens
      .slice(next, next + 2 * MOST_PHRASE_WORDS)
      .map(({ key }) => key)
      .join(' ');
    if (/^[\w\s]*?(?<!little) at (?:a|one) time/.test(rest)) return true;
    const isOne = low.value === 1 && !measureOf(unit?.unit);
    return isOne && (HANDLES_ONE.has(this.keyAt(first - 1)) || tokens.some(({ key }) => key === 'repeat'));
  }
}
