import type { ParsedLine } from '../../domain/recipe.ts';
import type { FoundAmount } from '../amounts/find-amounts.ts';
import { lineQuantity } from '../amounts/line-quantity.ts';
import type { Token } from '../amounts/tokens.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { nameByAmount } from './ambiguous-names.ts';
import { Grammar } from './grammar.ts';
import { foldedText, isEquipment, isMarkedAsNoFood, isOptional, isWordedAsHeading } from './line-kind.ts';
import { Mender } from './mends/mender.ts';
import { MentionFinder } from './mentions/mention-finder.ts';
import { NearMisses } from './mentions/near-misses.ts';
import { shortChoices } from './mentions/short-choices.ts';
import { NameTable } from './name-table.ts';
import { FoodFinder, type Foods } from './named-foods.ts';
import { PhraseReader, type Reading } from './phrase-reader.ts';
import { splitPhrases } from './phrases.ts';
import { possibleFoods, withoutRestatedStock } from './vague-names.ts';
import { wordsOf } from './word.ts';
import { takeApart, type WrittenLine } from './written-line.ts';

export interface LineReading extends Omit<ParsedLine, 'text'> {
  /** The ingredients as the grammar alone gives them. They tell a stored misreading from a cook's correction. */
  unmended: string[];
}

/** "custard ingredients", where a heading would have a capital or a colon. */
const STANDS_FOR_UNLISTED_FOODS = /^\p{Ll}+ ingredients$/u;

/** Two cinnamon sticks are 2 of "cinnamon stick", and a French "gousse de vanille" is no clove. */
function isPartOfName(unit: string | undefined, name: string): boolean {
  return name.endsWith(` ${unit}`) || (unit === 'clove' && !/garlic|shallot/.test(name));
}

/** The 2 in "bouquet garni (2 sprigs thyme, 1 bay leaf)" counts no bouquets. */
function measuresAnother(lead: FoundAmount | undefined, tokens: readonly Token[], foods: Foods): boolean {
  if (!lead || !((foods.ranked[0]?.matched[0]?.at ?? Infinity) < lead.first)) return false;
  const measured = lead.next + (tokens[lead.next]?.key === 'of' ? 1 : 0);
  return foods.others.some(({ matched }) => matched[0]?.at === measured);
}

function isFood(reading: Reading): boolean {
  return reading.known || !isEquipment(reading);
}

function distinct(names: string[]): string[] {
  return names.length > 1 ? [...new Set(names)] : names;
}

/** Reads lines in one language: the grammar picks the ingredients, and a search for names finds all the other foods. */
export class LanguageReader {
  private readonly grammar: Grammar;
  private readonly table: NameTable;
  private readonly finder: FoodFinder;
  private readonly mender: Mender;
  private readonly mentions: MentionFinder;

  constructor(
    private readonly vocabulary: Vocabulary,
    language: string,
    names: readonly (readonly [text: string, name: string])[],
  ) {
    const grammar = new Grammar(language);
    const table = new NameTable(grammar, names);
    this.grammar = grammar;
    this.table = table;
    this.finder = new FoodFinder(vocabulary, grammar, new PhraseReader(vocabulary, grammar, table));
    this.mender = new Mender(vocabulary, grammar, table, this.finder);
    this.mentions = new MentionFinder(
      vocabulary,
      grammar,
      table,
      new NearMisses(vocabulary, grammar, table, names),
    );
  }

  read(text: string): LineReading {
    const { grammar, vocabulary } = this;
    const written = takeApart(text, grammar, this.table);
    const { line, tokens, amounts, words } = written;
    if (this.isHeadingOrNote(written)) return this.withNoFood(written, [], []);

    const plain = withoutRestatedStock(this.foodsIn(written), words, vocabulary);
    const foods = this.mender.mend(plain, written);
    const ranked = foods.ranked.filter(isFood);
    const quantity = measuresAnother(amounts[0], tokens, foods)
      ? undefined
      : lineQuantity(line, tokens, amounts, grammar.notation);
    if (quantity && ranked[0] && isPartOfName(quantity.unit, ranked[0].name)) delete quantity.unit;
    const nameOf = (reading: Reading): string => {
      const name = nameByAmount(reading, words, quantity);
      return vocabulary.get(name) ? name : reading.name;
    };
    const ingredients = distinct(ranked.map(nameOf));
    const unmended = foods === plain ? ingredients : distinct(plain.ranked.filter(isFood).map(nameOf));
    if (ranked.length === 0) return this.withNoFood(written, plain.added, unmended);

    const readings = foods.others.length > 0 ? ranked.concat(foods.others) : ranked;
    const mentioned = this.mentions.find(written, readings, 'all');
    const named = foods.others.map(nameOf);
    for (const { holds } of readings) named.push(...holds);
    named.push(...foods.added, ...mentioned);
    if (grammar.language === 'en') named.push(...shortChoices(written.phrasing, readings, this.table));
    const possible = this.unlessDenied(possibleFoods(readings, mentioned, vocabulary), written);
    const alternatives = distinct(named.concat(possible)).filter((name) => !ingredients.includes(name));
    const guesses = possible.length > 0 ? alternatives.filter((name) => !named.includes(name)) : undefined;
    return {
      ingredients,
      alternatives,
      guesses,
      optional: isOptional(tokens, grammar),
      quantity,
      unmended,
    };
  }

  /** Whether a line has ingredients, and all of them are known. It does less than `read`, to try many languages. */
  knows(text: string): boolean {
    const written = takeApart(text, this.grammar, this.table);
    if (this.isHeadingOrNote(written)) return false;
    const ranked = this.foodsIn(written).ranked.filter(isFood);
    return ranked.length > 0 && ranked.every(({ name }) => this.vocabulary.get(name));
  }

  /** Every food that a piece of text names, with no regard to which is the ingredient. */
  foodsNamedIn(text: string): string[] {
    const mentioned = this.mentions.find(takeApart(text, this.grammar, this.table), [], 'all');
    return [...mentioned, ...possibleFoods([], mentioned, this.vocabulary)];
  }

  /** "Egg-free noodles" may be any noodles but egg noodles. */
  private unlessDenied(possible: string[], written: WrittenLine): string[] {
    const denied = possible.length > 0 ? this.mentions.denied(written) : [];
    return possible.filter((name) => !denied.some((food) => this.vocabulary.isSourceOf(food, name)));
  }

  private isHeadingOrNote(written: WrittenLine): boolean {
    const { line, tokens, amounts } = written;
    if (isMarkedAsNoFood(line, tokens)) return !this.opensWithMeasure(written);
    if (amounts.length > 0 || !isWordedAsHeading(tokens, this.grammar)) return false;
    const words = wordsOf(line, tokens, this.grammar);
    const isWholeName = this.table.endingAt(words, words.length - 1)?.first === 0;
    return !isWholeName;
  }

  /** "3 eggs, to be used as follows:" is measured. "3 Cheese Filling:" and "2 hours before:" are not. */
  private opensWithMeasure({ amounts: [lead], words }: WrittenLine): boolean {
    if (lead?.first !== 0) return false;
    if (lead.unit) return true;
    return words.some(
      ({ role, proper, stem }) => role === 'content' && !proper && this.table.endsAName(stem),
    );
  }

  /** A heading or a note may be all that tells of a food. What the recipe makes is left to its own lines. */
  private withNoFood(written: WrittenLine, added: string[], unmended: string[]): LineReading {
    const scope = STANDS_FOR_UNLISTED_FOODS.test(written.line) ? 'all' : 'no dishes';
    const mentioned = distinct([...added, ...this.mentions.find(written, [], scope)]);
    const guesses = distinct(possibleFoods([], mentioned, this.vocabulary)).filter(
      (name) => !mentioned.includes(name),
    );
    return {
      ingredients: [],
      alternatives: [...mentioned, ...guesses],
      guesses,
      optional: false,
      quantity: undefined,
      unmended,
    };
  }

  /** What follows a label is the ingredient, unless it is only an amount: "Garnish: mint", but "Flour: 200 g". */
  private foodsIn({ tokens, words, phrasing }: WrittenLine): Foods {
    const colon = tokens.findIndex(({ key }) => key === ':' || key === '(');
    if (colon > 0 && tokens[colon]!.key === ':' && tokens[0]!.kind === 'word') {
      const afterLabel = words.filter(({ at }) => at > colon);
      const labelled = this.finder.find(splitPhrases(tokens, afterLabel, this.grammar, this.table));
      if (labelled.ranked.some(({ known }) => known)) return labelled;
      if (this.grammar.words.heading?.test(foldedText(tokens.slice(0, colon)))) return labelled;
    }
    return this.finder.find(phrasing);
  }
}
