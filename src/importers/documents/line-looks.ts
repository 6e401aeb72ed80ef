import { fold } from '../../domain/fold.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { withDecimals } from '../fields/numbers.ts';

// Signs that a line is an ingredient, in whatever language. They find the list; the line parser reads it later.

const UNITS =
  `[kmd]?g|gr|gram+[es]?s?|gramos|grammi|kilos?|dag|dkg|[mcd]?l|lt|lit(?:er|re|r[oi])s?|cc|oz|ounces?|lbs?|pounds?|c|t|cups?
  tb|tbs|tbl|tb?sps?|t(?:ea|able)spoons?|pints?|quarts?|cloves?|cans?|tins?|sticks?|slices?|sprigs?|bunch(?:es)?|pinch(?:es)?|dash(?:es)?|handfuls?
  el|tl|msp|prisen?|bund|dosen?|pck|päckchen|becher|zehen?|stk|stück|st|cuill\\p{L}*|c[àa]?[sc]|pincées?|gousses?|tasses?|sachets?
  cucharad\\p{L}*|cdas?|cdtas?|tazas?|dientes?|pizca|cucchia\\p{L}*|spicchio?|pizzico|colher\\p{L}*|xícaras?|chávenas?|dentes?|pitada
  eetlepels?|theelepels?|teentjes?|snufje|msk|tsk|krm|spsk|ss|ts|fed|rkl|ek|tk|łyż\\p{L}*|szklan\\p{L}*|szt|ząb\\p{L}*|lž[ií]\\p{L}*|ks
  lingur\\p{L}*|adet|(?:su|çay) bardağı|(?:yemek|çay|tatlı) kaşığı|sdm|sdt|siung|г|гр|кг|мл|л|шт|ст|ч|стакан\\p{L}*|γρ|κ|φλ
  غرام|جرام|غ|كوب|أكواب|ملعقة|ملاعق|גרם|כוס\\p{L}*|כפ\\p{L}*|ग्राम|कप|चम्मच`.replace(/\n\s*/g, '|');
const UNSPACED_UNITS =
  '[個本枚克片个勺匙杯根瓣只颗丁束缶袋合]|毫升|[大小茶汤][匙勺]|큰술|작은술|[개컵쪽]|กรัม|ช้อน|ถ้วย';
const NUMBER = '\\d[\\d.]*(?: ?[-–/] ?\\d[\\d.]*)?';
const MEASURE = new RegExp(
  `\\d(?<!20[0-3][1-9]) ?(?:(?:${UNITS})(?![\\p{L}\\d])|${UNSPACED_UNITS})|[大小]さじ|少々|適量|适量|少许|약간|^(?:an? )?(?:pinch|handful|dash|knob|splash) `,
  'u',
);
const BARE_AMOUNT = new RegExp(
  `^(?:(?:[大小]さじ ?)?${NUMBER} ?(?:(?:${UNITS})\\.?|${UNSPACED_UNITS}|x)?|少々|適量|适量|少许|약간|q\\.?b\\.?)$`,
  'u',
);
const AMOUNT_FIRST = new RegExp(
  `^(?:[~≈]|ca\\.? |about )?${NUMBER}(?<![.]|^(?:19|20)\\d\\d) ?[(\\p{L}]`,
  'u',
);
const COUNTS_NO_FOOD =
  /^\S+ ?(?:min|hours?|hrs?|h\b|std|days?|weeks?|years?|comments?|reviews?|ratings?|votes?|stars?|shares?|likes?|views?|recipes?|serv|por[tc]|pers|k?cal\b|kj)/;
const NUTRIENT =
  /^[\d.<\s]*(?:m?g )?(?:total |dietary |of which |saturated |trans )?(?:k?cal(?:ories?)?|kalorien|energ\p{L}*|fat|fett?|saturates|carbs?|carbohydrate\p{L}*|kohlenhydrate|glucides|lipides|prot[eé][ií]n\p{L}*|fib(?:er|re)s?|sugars|sodium|cholesterol|eiwei(?:ß|ss)|koolhydraten|grasas|grassi|białko|tłuszcze?|белки|жиры|углеводы)[\s:]*(?:\d|$)|\d ?(?:kcal|kj|ккал)(?!\p{L})/u;
const PRICE = /[$€£¥₹] ?\d|\d ?(?:[€£円]|zł|kr\b)/;
const LONGEST_FOOD_WORDS = 12;

/** "200 g", "2 EL", "大さじ1". */
export function hasMeasure(line: string): boolean {
  const text = withDecimals(line);
  return MEASURE.test(text) && !NUTRIENT.test(text);
}

/** A measure anywhere, or a count that opens the line. */
export function hasQuantity(line: string): boolean {
  const text = withDecimals(line);
  return (
    (MEASURE.test(text) || (AMOUNT_FIRST.test(text) && !COUNTS_NO_FOOD.test(text))) && !NUTRIENT.test(text)
  );
}

/** An amount that a layout has put apart from its food. */
export function isBareAmount(text: string): boolean {
  return text.length < 30 && BARE_AMOUNT.test(withDecimals(text));
}

export function isNutrientOrPrice(line: string): boolean {
  const text = withDecimals(line);
  return NUTRIENT.test(text) || PRICE.test(text.replace(/\(.*\)/, ''));
}

/** By an English name. It mostly ends a line, so the search starts there. */
export function namesFood(line: string): boolean {
  const words =
    line
      .slice(0, 200)
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.slice(0, LONGEST_FOOD_WORDS) ?? [];
  const isFood = (word: string, at: number): boolean =>
    Boolean(vocabulary.find(word) ?? (at > 0 && vocabulary.find(`${words[at - 1]} ${word}`)));
  return words.findLast(isFood) !== undefined;
}

/** The share of `lines` whose food the method speaks of, going by how their words start. */
export function shareMentioned(lines: readonly string[], steps: readonly string[]): number {
  const method = ` ${fold(steps.join(' ').replace(/['’]/g, ' ').slice(0, 20_000))}`;
  const isMentioned = (word: string): boolean =>
    /^[a-z]/.test(word) ? method.includes(` ${word.slice(0, 5)}`) : method.includes(word.slice(0, 4));
  return shareOf(
    lines,
    (line) =>
      fold(line)
        .match(/\p{sc=Han}{1,2}|\p{sc=Hangul}{2,}|\p{L}{3,}/gu)
        ?.some(isMentioned) ?? false,
  );
}

/** The share of `items` that pass, from 0 to 1. */
export function shareOf<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}
