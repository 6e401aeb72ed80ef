import { COURSES } from '../domain/course.ts';
import { DIETS } from '../domain/diet.ts';
import { LIMITS } from '../domain/limits.ts';
import { searchQuery, SORTS, type SearchQuery } from '../domain/query.ts';
import { RequestError } from '../domain/search-backend.ts';

function invalid(message: string): RequestError {
  return new RequestError('invalid_parameter', message);
}

function checkLength(name: string, value: string): string {
  if (value.length <= LIMITS.termLength) return value;
  throw new RequestError(
    'term_too_long',
    `A value of ${name} is longer than ${LIMITS.termLength} characters.`,
  );
}

function checkCount(what: string, values: string[]): string[] {
  if (values.length <= LIMITS.listLength) return values;
  throw new RequestError('too_many_terms', `A request takes at most ${LIMITS.listLength} ${what}.`);
}

function readList(fields: URLSearchParams, name: string): string[] {
  return fields.getAll(name).flatMap((value) => value.trim() || []);
}

function readTerms(fields: URLSearchParams, name: string): string[] {
  return readList(fields, name).map((value) => checkLength(name, value));
}

function readSignedTerms(fields: URLSearchParams, name: string): [wanted: string[], unwanted: string[]] {
  const values = readList(fields, name);
  const wanted = values.filter((value) => !value.startsWith('-'));
  const unwanted = values.flatMap((value) => (value.startsWith('-') && value.slice(1).trim()) || []);
  for (const term of [...wanted, ...unwanted]) checkLength(name, term);
  return [wanted, unwanted];
}

function readWholeNumber(fields: URLSearchParams, name: string): number | null {
  const text = fields.get(name)?.trim();
  if (!text) return null;
  if (!/^\d{1,15}$/.test(text)) throw invalid(`${name} must be a whole number, 0 or more.`);
  return Number(text);
}

function readFlag(fields: URLSearchParams, name: string): boolean {
  const text = fields.get(name);
  return text !== null && !/^(?:false|0|no|off)$/i.test(text.trim());
}

function readChoice<Choice extends string>(
  fields: URLSearchParams,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = fields.get(name);
  const choice = choices.find((known) => known === text);
  if (text && !choice) throw invalid(`${name} must be one of: ${choices.join(', ')}.`);
  return choice;
}

/** To use the first of two would drop the second without a word. */
function checkOnce(fields: URLSearchParams, name: string): void {
  if (new Set(readList(fields, name)).size > 1)
    throw invalid(`${name} takes one value, and was given several.`);
}

function readWeight(text: string): SearchQuery['weights'][number] {
  const colon = text.lastIndexOf(':');
  const weight = Number(text.slice(colon + 1));
  if (colon < 1 || !Number.isInteger(weight) || weight < 1 || weight > LIMITS.weight) {
    throw invalid(
      `A value of weights[] is a term, a colon and a whole number up to ${LIMITS.weight}, as in spinach:3.`,
    );
  }
  return { term: checkLength('weights[]', text.slice(0, colon)), weight };
}

/** Throws `RequestError` for anything that is malformed or past a limit. */
export function readRequest(fields: URLSearchParams): SearchQuery {
  const [include, exclude] = readSignedTerms(fields, 'ingredients[]');
  const [domains, excludedDomains] = readSignedTerms(fields, 'domains[]');
  const defaults = searchQuery();
  const offset = readWholeNumber(fields, 'offset') ?? defaults.offset;
  if (offset > LIMITS.offset)
    throw new RequestError('page_too_deep', `offset must be at most ${LIMITS.offset}.`);
  checkOnce(fields, 'q');
  checkOnce(fields, 'course');
  return {
    dish: readTerms(fields, 'q')[0] ?? '',
    course: readChoice(fields, 'course', COURSES) ?? null,
    countsCourses: fields.getAll('facets[]').includes('course'),
    include,
    exclude: checkCount('excluded ingredients', exclude),
    pantry: checkCount('pantry terms', readTerms(fields, 'pantry[]')),
    useSoon: checkCount('terms to use soon', readTerms(fields, 'use_soon[]')),
    weights: checkCount('weights', readList(fields, 'weights[]')).map(readWeight),
    diets: DIETS.filter((diet) => readFlag(fields, diet)),
    checksBrands: readChoice(fields, 'brands', ['check']) === 'check',
    domains: checkCount('source sites', domains),
    excludedDomains: checkCount('excluded source sites', excludedDomains),
    equipment: readTerms(fields, 'equipment[]'),
    maxMissing: readWholeNumber(fields, 'max_missing'),
    missing: readWholeNumber(fields, 'missing'),
    countsMissing: fields.getAll('facets[]').includes('missing'),
    maxTime: readWholeNumber(fields, 'max_time'),
    matchAny: readChoice(fields, 'match', ['any']) === 'any',
    sort: readChoice(fields, 'sort', SORTS) ?? defaults.sort,
    offset,
    // Lowered rather than refused, as a stock API does.
    limit: Math.min(readWholeNumber(fields, 'limit') ?? defaults.limit, LIMITS.pageSize),
  };
}

export function readSuggestionRequest(fields: URLSearchParams): { text: string; language: string } {
  const text = fields.get('pre');
  if (!text) throw invalid('pre must hold at least one character.');
  return { text: checkLength('pre', text), language: checkLength('lang', fields.get('lang') || 'en') };
}
