import { firstNumber, rounded, withDecimals } from './numbers.ts';
import { isRecord, textOf } from './record.ts';

const MOST = 10_000;
const NUMBER = '(\\d*\\.?\\d+)(?: ?(?:[-–~〜]|to|or) ?\\d*\\.?\\d+)?';
const PEOPLE = [
  new RegExp(`(?:serves|serving|feeds|servings:) (?:about |around |up to )?${NUMBER}`),
  new RegExp(`${NUMBER} ?(?:serving|portion|people|person|porci|porzi|porç|porcj|人)`),
];
const AMOUNT = new RegExp(`${NUMBER}[ -]?(.*)`);
/** "500 g" and "one 9-inch pie" say how much there is, and not for how many. */
const MEASURE =
  /^(?:(?:k?g|grams?|[mcd]?l|lit(?:er|re)s?|cups?|c|pints?|quarts?|qts?|gallons?|oz|ounces?|lbs?|pounds?|tablespoons?|tbsp|inch(?:es)?|cm|x)(?!\p{L})|["”×]|\(?\d)/u;

/** Words for servings and for people, as they start. */
const FOR_PEOPLE =
  /serv|feeds|por[tczsç]|people|pers|pessoa|ra[cz]i[oó]n|dos[ei]|couvert|comensal|parts?\b|os[oó]b|annos|adag|ki[sş]i|famil|adult|guest|helping|plates?\b|bowls?\b|pax|pp\b|порц|персон|μερίδ|άτομ|أشخاص|شخص|حصص|מנות|人|份|인분|ที่/iu;
/** Words around a number that do not say what it counts. */
const FILLER =
  /\b(?:makes|yields?|about|approx\w*|around|up|to|or|for|pour|für|para|per|voor|bis|etwa|environ|circa|unos|unas|ongeveer|ok|do|ca|p|a|x)\b|à|(?<=\d)e(?=[+-]\d)/gu;
const LONGEST_YIELD = 80;

/** What a recipe makes, as written, unless any of its yields is in servings. `clean` gives a value's plain text. */
export function readYield(values: unknown[], clean: (value: unknown) => string): string | undefined {
  const texts = values.map((value) =>
    clean(isRecord(value) ? `${textOf(value.value)} ${textOf(value.unitText)}` : value),
  );
  if (texts.some((text) => FOR_PEOPLE.test(text))) return undefined;
  const things = texts.filter((text) => {
    const plain = withDecimals(text).replace(/\ba dozen/, '12');
    return text.length <= LONGEST_YIELD && /[1-9]/.test(plain) && /\p{L}/u.test(plain.replace(FILLER, ''));
  });
  // "4" beside "1 loaf" counts servings, and "24" beside "24 cookies" says the same thing twice.
  const servings = readServings(values);
  const isCounted = (text: string): boolean =>
    servings === undefined || servings === readServings(text) || servings === firstNumber(text);
  return things.find(isCounted)?.replace(/^(?:makes|yields?):? |(?<=\p{L}{4})\.$/giu, '');
}

/** A range counts as its lower end. */
export function readServings(value: unknown): number | undefined {
  const texts = [value]
    .flat()
    .map((item) => (isRecord(item) ? item.value : item))
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .map((item) =>
      withDecimals(String(item))
        .replace(/\bhalf a dozen/, '6')
        .replace(/\ba dozen/, '12'),
    );
  return texts.map((text) => rounded(count(text))).find((servings) => servings > 0 && servings <= MOST);
}

function count(text: string): number {
  if (/^-\d/.test(text)) return 0;
  const people = PEOPLE.map((pattern) => pattern.exec(text)).find(Boolean);
  if (people) return Number(people[1]);
  const [, amount = '0', rest = ''] = AMOUNT.exec(text) ?? [];
  if (rest.startsWith('dozen')) return Number(amount) * 12;
  // "20 1-inch balls" counts pieces, where "one 9-inch pie" does not.
  if (Number(amount) > 2 && /^[\d.]+[ -]?(?:inch|cm|ounce|oz)\w* \p{L}/u.test(rest)) return Number(amount);
  return MEASURE.test(rest) && !/^\(.*\)$/.test(rest) ? 0 : Number(amount);
}
