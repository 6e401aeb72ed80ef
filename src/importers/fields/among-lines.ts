import { fold } from '../../domain/fold.ts';

/** Units and the like, which two wordings of a line differ in and two different lines share. */
const SAYS_NO_FOOD =
  /^(?:cups?|tb?sps?|t(?:ea|able)spoons?|ounces?|pounds?|lbs?|grams?|and|the|for|plus|large|small|medium|fresh|chopped|finely|sliced|ground|und|des?)$/;
/** Enough of a word that its plural and its other cases agree. */
const STEM_LENGTH = 4;

function stemsOf(line: string): string[] {
  const words = fold(line).match(/[\p{sc=Han}\p{sc=Hangul}]|\p{L}{3,}/gu) ?? [];
  return words
    .filter((word) => !SAYS_NO_FOOD.test(word))
    .map((word) => word.replace(/s$/, '').slice(0, STEM_LENGTH));
}

/** Tells whether a line says what one of `lines` says, if in other words or units. */
export function amongLines(lines: readonly string[]): (line: string) => boolean {
  const known = lines.map((line) => new Set(stemsOf(line))).filter(({ size }) => size > 0);
  return (line) => {
    const stems = [...new Set(stemsOf(line))];
    const isLike = (other: Set<string>): boolean =>
      stems.filter((stem) => other.has(stem)).length > Math.min(stems.length, other.size) / 2;
    return stems.length === 0 || known.some(isLike);
  };
}
