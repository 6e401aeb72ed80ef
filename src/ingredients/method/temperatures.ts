import type { System } from '../amounts/measures.ts';
import { roundTo } from '../amounts/rounding.ts';

type Scale = 'C' | 'F';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

interface Temperature {
  start: number;
  end: number;
  /** Two for a range. */
  values: number[];
  scale: Scale;
}

/** The marks on an oven's dial, and the gas mark beside each. */
const DIAL: { C: number; F: number; gas?: number }[] = [
  { C: 80, F: 175 },
  { C: 90, F: 200 },
  { C: 110, F: 225 },
  { C: 120, F: 250 },
  { C: 140, F: 275, gas: 1 },
  { C: 150, F: 300, gas: 2 },
  { C: 160, F: 325, gas: 3 },
  { C: 180, F: 350, gas: 4 },
  { C: 190, F: 375, gas: 5 },
  { C: 200, F: 400, gas: 6 },
  { C: 220, F: 425, gas: 7 },
  { C: 230, F: 450, gas: 8 },
  { C: 240, F: 475, gas: 9 },
  { C: 260, F: 500 },
];
/** The usual step of a dial, for a temperature that is not on the table. */
const DIAL_STEP = { C: 10, F: 25 };
const COOLEST_OVEN_CELSIUS = 75;
/** Nothing that is baked gets so hot inside. */
const COOLEST_BAKING_CELSIUS = 135;
/** No oven is set so high in Celsius, so a bare "350 degrees" is in Fahrenheit. */
const SURELY_FAHRENHEIT = 300;
const FULL_TURN = 360;
/** Without a degree sign, a smaller number in front of "C" is so many cups. */
const FEWEST_BARE_DEGREES = 30;
/** Two temperatures so few characters apart state one setting: "200°C (180°C fan) / 400°F". */
const SAME_SETTING = 16;

const DEGREES = String.raw`[°º˚]|(?:degrees?|deg|grad|degrés|grados|gradi|graden|stopni)(?!\p{L})|度|درجة`;
const SCALE = String.raw`[℃℉]|(?:celsius|centigrade|centígrados|celsjusza|fahrenheit|مئوية|[cf])(?![\p{sc=Latin}'’])`;
/** Not the end of a decimal, nor below zero. */
const TEMPERATURE = new RegExp(
  String.raw`(?<!\d|\d[.,]|(?:^|[\s(])[-−])(\d{1,3})(?:\s?(?:${DEGREES})?\s?(?:[-–~]|to|or|bis|à|a|tot)\s?(\d{2,3}))?(?:[\s-]?(${DEGREES}))?(?:\.?\s?(${SCALE}))?(?!\d)`,
  'giu',
);
const GAS_MARK = /\bgas(?: mark)? ([1-9])\b(?![.,/]\d)/giu;
/** "Bake at 350 for an hour" has no word for degrees. */
const SET_BEFORE = /\b(?:oven (?:to|at|on)|(?:bake|roast) at) $/i;
const SET_AFTER = /^(?:[.,;)]|$| (?:and|for|until)\b)/;
const NEARBY = 20;
const FAN_BEFORE = /\bfan(?: oven)?:? ?$/i;
const FAN_AFTER = /^ ?fan\b/i;
const OVEN =
  /oven|bak(?:e|ing)|roast|preheat|broil|smoke|air.?fr|\bfan\b|horn[oe]|\b(?:au|du|le|un|votre) four\b|enfourn|ofen|backen|forn[oa]|piekarnik|piec(?!e)|فرن|オーブン/giu;
/** What is measured in the food or the fat, where a few degrees matter. */
const PROBE =
  /t[eh]+rm[oó]m|internal|inside|cent(?:re|er)|regist|\breads?\b|reach|syrup|sugar|caramel|candy|\boil\b|\bfat\b|water|milk|kerntemp|cœur|aceite|huile|\böl\b|olio|olie|油/giu;

function otherScale(scale: Scale): Scale {
  return scale === 'C' ? 'F' : 'C';
}

function scaleOf(match: RegExpExecArray, step: string, language: string): Scale | undefined {
  const [whole, low, high, degrees, named] = match;
  const value = Number(high ?? low);
  if (named) {
    const isCups = !degrees && /^[cf]$/i.test(named) && value < FEWEST_BARE_DEGREES;
    if (isCups) return undefined;
    return /^[f℉]/i.test(named) ? 'F' : 'C';
  }
  const before = step.slice(Math.max(0, match.index - NEARBY), match.index);
  const after = step.slice(match.index + whole.length);
  const isFan = FAN_BEFORE.test(before) || FAN_AFTER.test(after);
  if (isFan && value >= 100) return value < SURELY_FAHRENHEIT ? 'C' : 'F';
  const isSetting = SET_BEFORE.test(before) && SET_AFTER.test(after);
  if (!degrees && !isSetting) return undefined;
  if (language === 'en' && value >= SURELY_FAHRENHEIT && value !== FULL_TURN) return 'F';
  // In English "200 degrees" may be either, and away from an oven "90°" may be a turn of the dough.
  return language !== 'en' && lastMention(OVEN, step) >= 0 ? 'C' : undefined;
}

function findTemperatures(step: string, language: string): Temperature[] {
  return [...step.matchAll(TEMPERATURE)].flatMap((match) => {
    const scale = scaleOf(match, step, language);
    if (!scale) return [];
    const [whole, low, high] = match;
    const values = (high ? [low, high] : [low]).map(Number);
    return [{ start: match.index, end: match.index + whole.length, values, scale }];
  });
}

function lastMention(words: RegExp, text: string): number {
  return [...text.matchAll(words)].at(-1)?.index ?? -1;
}

/** The nearer of the words before it decides. With neither kind, a baking heat or a value on the dial is an oven's. */
function isOfAnOven({ start, end, values, scale }: Temperature, step: string): boolean {
  const celsius = scale === 'C' ? values[0]! : exactly(values[0]!, 'C');
  if (celsius < COOLEST_OVEN_CELSIUS) return false;
  if (/^\s?(?:[CF]\s)?oven/i.test(step.slice(end))) return true;
  const sentence = step
    .slice(0, start)
    .split(/(?<=\p{L}{2}[.!?])\s/u)
    .at(-1)!;
  const [oven, probe] = [lastMention(OVEN, sentence), lastMention(PROBE, sentence)];
  const isBakingHeat = celsius >= COOLEST_BAKING_CELSIUS;
  if (oven >= 0) return isBakingHeat || oven > probe;
  return probe < 0 && (isBakingHeat || DIAL.some((mark) => mark[scale] === values[0]));
}

function exactly(value: number, to: Scale): number {
  return Math.round(to === 'C' ? ((value - 32) * 5) / 9 : (value * 9) / 5 + 32);
}

function onTheDial(value: number, to: Scale): number {
  return (
    DIAL.find((mark) => mark[otherScale(to)] === value)?.[to] ?? roundTo(exactly(value, to), DIAL_STEP[to])
  );
}

/** An oven's temperatures become the usual marks of its dial. Any other is converted to the degree. */
export function convertTemperatures(step: string, system: System, language: string): Replacement[] {
  const to = system === 'metric' ? 'C' : 'F';
  const settings: Temperature[][] = [];
  for (const temperature of findTemperatures(step, language)) {
    const previous = settings.at(-1)?.at(-1);
    if (previous && temperature.start - previous.end <= SAME_SETTING) settings.at(-1)!.push(temperature);
    else settings.push([temperature]);
  }
  if (settings.length === 0) {
    return [...step.matchAll(GAS_MARK)].map(({ 0: whole, 1: mark, index }) => {
      const degrees = DIAL.find(({ gas }) => gas === Number(mark))![to];
      return { start: index, end: index + whole.length, text: `${whole} (${degrees}°${to})` };
    });
  }
  return settings
    .filter((setting) => setting.every(({ scale }) => scale !== to))
    .flatMap((setting) => {
      const convert = isOfAnOven(setting[0]!, step) ? onTheDial : exactly;
      return setting.map(({ start, end, values }) => {
        const converted = new Set(values.map((value) => convert(value, to)));
        return { start, end, text: `${[...converted].join('–')}°${to}` };
      });
    });
}
