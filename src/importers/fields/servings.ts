import { firstNumber, rounded, withDecimals } from './numbers.ts';
import { isRecord, textOf } from './record.ts';

const MOST = 10_000;
const NUMBER = '(\\d*\\.?\\d+)(?: ?(?:[-–~〜]|to|or) ?\\d*\\.?\\d+)?';
const PEOPLE = [
  new RegExp(`\\b(?:serves|serving|feeds|servings:) (?:about |around |up to )?${NUMBER}`),
  new RegExp(`${NUMBER} ?(?:serving|portion|people|person(?!al)|porci(?!n)|porzi|porç|porcj|人)`),
];
const AMOUNT = new RegExp(`${NUMBER}[ -]?(.*)`);
/** "500 g" and "one 9-inch pie" say how much there is, and not for how many. */
const MEASURE =
  /^(?:(?:k?g|grams?|[mcd]?l|lit(?:er|re)s?|cups?|c|pints?|quarts?|qts?|gallons?|oz|ounces?|lbs?|pounds?|tablespoons?|tbsp|inch(?:es)?|cm|x)(?!\p{L})|["”×]|\(?\d)/u;

/** Whole words, since "preserves", "peppers" and "porcini" are things that a recipe makes. */
const WORDS_FOR_PEOPLE = [
  /serv(?:es?|ed|ings?|s|ir|iç\p{L}+)?|feeds|helpings?|plates?|bowls?|parts?|couverts?|pax|pp/u,
  /people|pers(?:on(?:s|e[nr]?|as?|nes?)?|oon\p{L}*)?|famil(?:y|ies|ia|le|ie)|adult(?:s|es|os|i)?|guests?/u,
  /pessoas?|comensal(?:es|i)?|os[oó]b\p{L}*|ki[sş]i(?:lik)?|annos(?:ta)?|adag\p{L}*|ra[cz]i[oó]n(?:es|e|i)?|dos(?:es?|is?)/u,
  // German and Dutch join these to other words, as in "Kinderportionen".
  /\p{L}{0,20}(?:portion(?:s|en|er)?|porties?)|port(?=\.|$)|por(?:[czs]i[oó]n|ç|cj|cij|ți|ţi)\p{L}*|porc(?:e|i|í|ie|ií)?/u,
  /(?:порц|персон|μερίδ|άτομ)\p{L}*/u,
];
/** In these scripts a word has no space around it, or takes its preposition as a prefix. */
const UNSPACED_FOR_PEOPLE = /أشخاص|شخص|حصص|מנות|人(?![形参參])|份|인분|ที่/u;
const FOR_PEOPLE = new RegExp(
  `(?<!\\p{L})(?:${WORDS_FOR_PEOPLE.map(({ source }) => source).join('|')})(?!\\p{L})|${UNSPACED_FOR_PEOPLE.source}`,
  'iu',
);
/** Words around a number that do not say what it counts. */
const FILLER =
  /\b(?:makes|yields?|about|approx\w*|around|up|to|or|for|pour|für|para|per|voor|bis|etwa|environ|circa|unos|unas|ongeveer|ok|do|ca|p|a|x)\b|à|(?<=\d)e(?=[+-]\d)/gu;
/** As in "4, takes 40 minutes": what follows the mark does not say what the number counts. */
const NUMBER_THEN_REMARK = new RegExp(`^${NUMBER} ?[,;.|·•] `);
const LONGEST_YIELD = 80;

/** What a recipe makes, as written, unless any of its yields is in servings. `clean` gives a value's plain text. */
export function readYield(values: unknown[], clean: (value: unknown) => string): string | undefined {
  const texts = values.map((value) =>
    clean(isRecord(value) ? `${textOf(value.value)} ${textOf(value.unitText)}` : value),
  );
  if (texts.some((text) => FOR_PEOPLE.test(text))) return undefined;
  const things = texts.filter((text) => {
    const plain = withDecimals(text).replace(/\ba dozen/, '12');
    if (NUMBER_THEN_REMARK.test(plain)) return false;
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
