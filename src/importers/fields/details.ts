import { webAddress } from '../../domain/web-address.ts';
import { firstNumber, rounded } from './numbers.ts';
import { isRecord, textOf } from './record.ts';
import { decodeEntities } from './text.ts';

const LONGEST_ADDRESS = 4000;
const STARS = 5;

/** On a scale of 5. Apps write 0 for a recipe that nobody has rated. */
export function readRating(value: unknown): number | undefined {
  const given = isRecord(value) ? value.ratingValue : value;
  const [score = '', outOf] = textOf(given).split(/\/|out of/);
  const best = firstNumber(isRecord(value) ? value.bestRating : outOf) || STARS;
  const stars = score.match(/[★⭐]/gu)?.length;
  const rating = rounded(((firstNumber(score) ?? stars ?? 0) * STARS) / best);
  return rating > 0 && rating <= STARS ? rating : undefined;
}

/** An absolute http(s) address. A relative one is resolved against `base`, if there is one. */
export function readAddress(value: unknown, base?: string): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  const given = isRecord(first) ? (first.url ?? first.contentUrl ?? first['@id']) : first;
  const text = decodeEntities(textOf(given));
  if (!/[/.]/.test(text) || text.startsWith('#') || text.length > LONGEST_ADDRESS) return undefined;
  if (text.startsWith('www.')) return webAddress(`http://${text}`);
  if (text.startsWith('//')) return webAddress(`https:${text}`);
  return webAddress(base && URL.canParse(text, base) ? new URL(text, base).href : text);
}

const LANGUAGE_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ english: 'en', french: 'fr', german: 'de', spanish: 'es', italian: 'it', polish: 'pl' }),
);

export function readLanguage(value: unknown): string | undefined {
  const tag = textOf(isRecord(value) ? (value.alternateName ?? value.name) : value).toLowerCase();
  return /^(?!und)([a-z]{2,3})(?:[-_]|$)/.exec(tag)?.[1] ?? LANGUAGE_NAMES.get(tag);
}

/** Any other kind of id may be a row number, which the next export gives to another recipe. */
export function readUuid(value: unknown): string | undefined {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/.exec(textOf(value).toLowerCase())?.input;
}
