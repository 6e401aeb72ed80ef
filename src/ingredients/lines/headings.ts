import type { ParsedLine } from '../../domain/recipe.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { isMadeDish, isMostlyBought } from './mentions/made-dishes.ts';
import { pastryFoods } from './vague-names.ts';

const IN_CAPITALS = /^[\s\p{Lu}&'’-]+$/u;
/** "MSG", "TVP" and "EVOO" are foods that are always written so. */
const LONG_WORD = /(?!EVOO)\p{Lu}{4}/u;
const IN_TITLE_CASE = /^\s*\p{Lu}\p{Ll}*(?:[\s'’-]+(?:\p{Lu}\p{Ll}*|and|with|&|s))*\s*$/u;
const ENDS_WITH_A_CAPITAL = /\p{Lu}\p{Ll}+\W*$/u;
/** After at most an amount, and with no colon. */
const OPENS_WITH_CRUST = /^\s*(?:\d\S* \S+ )?crusts?\b[^:]*$/i;
const FEWEST_LINES_UNDER_A_TITLE = 2;

/**
 * A `sure` heading stands for the lines under it. A `likely` one may be a food after all, or point to another
 * recipe, so all that it was read as still counts for exclusions and diets.
 */
type Heading = 'sure' | 'likely';

function isInCapitals({ text }: ParsedLine, next: ParsedLine): boolean {
  return IN_CAPITALS.test(text) && LONG_WORD.test(text) && /\p{Ll}/u.test(next.text);
}

/** The measured lines that follow one, up to the next that is written as a title. */
function linesUnder(lines: readonly ParsedLine[], at: number): ParsedLine[] {
  const end = lines.findIndex((line, place) => place > at && !line.quantity && IN_TITLE_CASE.test(line.text));
  return lines.slice(at + 1, end < 0 ? undefined : end).filter(({ quantity }) => quantity);
}

/** "Black Pepper" is a food wherever it stands. "Lemon Glaze" over lemons and sugar is what they make. */
function titleCaseHeading(
  lines: readonly ParsedLine[],
  at: number,
  vocabulary: Vocabulary,
): Heading | undefined {
  const { text, ingredients, alternatives } = lines[at]!;
  if (!IN_TITLE_CASE.test(text)) return undefined;
  const under = linesUnder(lines, at);
  // Where foods have capitals too, a capital tells nothing.
  if (under.length < FEWEST_LINES_UNDER_A_TITLE || under.every((line) => ENDS_WITH_A_CAPITAL.test(line.text)))
    return undefined;
  const below = under.flatMap((line) => line.ingredients);
  const isBelow = (part: string): boolean => below.some((food) => vocabulary.isSourceOf(part, food));
  const words = text.trim().toLowerCase().split(/\s+/);
  const lastWord = words.at(-1)!;
  const name = ingredients.at(-1)!;

  if (!vocabulary.get(name)) {
    if (!isMadeDish(lastWord)) return words.length > 1 && alternatives.some(isBelow) ? 'likely' : undefined;
    return words.length === 1 || [...ingredients, ...alternatives].some(isBelow) ? 'sure' : 'likely';
  }
  if (vocabulary.part(name) === 'main' && isBelow(name)) return 'likely';
  if (!isMadeDish(lastWord) || isMostlyBought(lastWord)) return undefined;
  if (words.length === 1) return 'sure';
  // "Soy Sauce" is bought, and "Tomato Sauce" over tomatoes is made.
  const namedParts = words.slice(0, -1).flatMap((word) => vocabulary.find(word)?.name ?? []);
  const parts =
    vocabulary.part(name) === 'seasoning' ? namedParts : [...namedParts, ...vocabulary.sourcesOf(name)];
  return [...parts, ...alternatives].some(isBelow) ? 'likely' : undefined;
}

/** "Crust" with nothing under it to make one of is no heading: the cook is to bring the pastry. */
function isCrustToBring(lines: readonly ParsedLine[], at: number, vocabulary: Vocabulary): boolean {
  const line = lines[at]!;
  if (!OPENS_WITH_CRUST.test(line.text)) return false;
  const below = lines.slice(at + 1).flatMap(({ ingredients }) => ingredients);
  // "Crusts of bread" says itself what they are.
  const hasFlour = [...line.ingredients, ...line.alternatives, ...below].some(
    (name) => name.endsWith('flour') || vocabulary.isSourceOf('wheat', name),
  );
  const opensWithNuts = below.length > 0 && vocabulary.isSourceOf('tree nut', below[0]!);
  return !hasFlour && !opensWithNuts;
}

/** Finds the headings that have no mark: "VANILLA BUTTER" or "Lemon Glaze", with no amount, over a measured line. */
export function withUnmarkedHeadings(lines: readonly ParsedLine[], vocabulary: Vocabulary): ParsedLine[] {
  return lines.map((line, at) => {
    if (isCrustToBring(lines, at, vocabulary))
      return { ...line, alternatives: [...new Set([...line.alternatives, ...pastryFoods(vocabulary)])] };
    const next = lines[at + 1];
    if (line.quantity || line.ingredients.length === 0 || !next?.quantity) return line;
    const heading = isInCapitals(line, next) ? 'likely' : titleCaseHeading(lines, at, vocabulary);
    if (!heading) return line;
    const named = [...line.ingredients, ...line.alternatives];
    if (heading === 'likely') return { ...line, ingredients: [], alternatives: named };
    const isPlainFood = (name: string): boolean =>
      vocabulary.get(name) !== undefined &&
      !isMadeDish(name.split(' ').at(-1)!) &&
      !line.guesses?.includes(name);
    return { text: line.text, ingredients: [], alternatives: named.filter(isPlainFood), optional: false };
  });
}
