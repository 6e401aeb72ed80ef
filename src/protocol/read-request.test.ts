import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COURSES } from '../domain/course.ts';
import { DIETS } from '../domain/diet.ts';
import { LIMITS } from '../domain/limits.ts';
import { searchQuery, SORTS, type SearchQuery } from '../domain/query.ts';
import { RequestError } from '../domain/search-backend.ts';
import { readRequest } from './read-request.ts';
import { anyFields } from './testing/any-fields.ts';
import { writeRequest } from './write-request.ts';

const seed = 20;
const read = (fields: string): SearchQuery => readRequest(new URLSearchParams(fields));

const term = fc
  .oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.constantFrom('__proto__', 'a&b=c', 'a:2', '100%', 'a+b'),
  )
  .filter((text) => text !== '' && text === text.trim() && !text.startsWith('-'));
const terms = fc.array(term, { maxLength: 5 });
const query: fc.Arbitrary<SearchQuery> = fc.record({
  include: terms,
  exclude: terms,
  pantry: terms,
  useSoon: terms,
  weights: fc.array(fc.record({ term, weight: fc.integer({ min: 1, max: LIMITS.weight }) })),
  diets: fc.subarray([...DIETS]),
  domains: terms,
  excludedDomains: terms,
  equipment: terms,
  maxMissing: fc.option(fc.nat()),
  maxTime: fc.option(fc.nat()),
  missing: fc.option(fc.nat()),
  countsMissing: fc.boolean(),
  checksBrands: fc.boolean(),
  dish: fc.constantFrom('', 'mac & cheese, baked', '-カレー'),
  course: fc.constantFrom(null, ...COURSES),
  countsCourses: fc.boolean(),
  matchAny: fc.boolean(),
  sort: fc.constantFrom(...SORTS),
  offset: fc.nat(LIMITS.offset),
  limit: fc.nat(LIMITS.pageSize),
});

describe('readRequest', () => {
  it('reads back any query that was written', () => {
    const property = fc.property(query, (given) => void expect(read(writeRequest(given))).toEqual(given));
    fc.assert(property, { seed, numRuns: 500 });
  });

  it('gives a query within the limits or a RequestError, whatever the fields', () => {
    const property = fc.property(anyFields, (fields) => {
      let result: SearchQuery;
      try {
        result = read(fields);
      } catch (error) {
        return error instanceof RequestError;
      }
      const named = [...result.include, ...result.exclude, ...result.pantry];
      return (
        result.limit <= LIMITS.pageSize &&
        result.offset <= LIMITS.offset &&
        named.every(({ length }) => length > 0 && length <= LIMITS.termLength)
      );
    });
    fc.assert(property, { seed, numRuns: 3000 });
  });

  it("reads a stock client's fields, and passes over blank and unknown ones", () => {
    expect(
      read(
        'ingredients[]=+egg+&ingredients[]=-pork&ingredients[]=-&vegan&dairy-free=false&sort=&limit=99&x=1',
      ),
    ).toEqual(searchQuery({ include: ['egg'], exclude: ['pork'], diets: ['vegan'], limit: 50 }));
  });

  it.each([
    [`q=${'a'.repeat(201)}`, 'A value of q is longer than 200 characters.'],
    ['course=pudding', `course must be one of: ${COURSES.join(', ')}.`],
    ['course=soup&course=main', 'course takes one value, and was given several.'],
    ['q=pie&q=tart', 'q takes one value, and was given several.'],
  ])('refuses %s', (fields, message) => {
    expect(() => read(fields)).toThrow(message);
  });

  it('takes a blank dish and course as none', () => {
    expect(read('q=+&course=')).toEqual(searchQuery());
  });

  it.each(['false', 'False', '0', 'no', 'NO', 'off', '+off+'])('takes vegan=%s as off', (value) => {
    expect(read(`vegan=${value}`).diets).toEqual([]);
  });

  it.each(['', 'true', '1', 'yes', 'on'])('takes vegan=%s as on', (value) => {
    expect(read(`vegan=${value}`).diets).toEqual(['vegan']);
  });
});

describe('writeRequest', () => {
  it('sends a stock API nothing but the sort for a plain query', () => {
    expect(writeRequest(searchQuery({ diets: ['vegan'] }))).toBe('sort=relevance&vegan');
  });

  it('never lets a wanted term read as an unwanted one', () => {
    expect(read(writeRequest(searchQuery({ include: [' - egg'] })))).toEqual(
      searchQuery({ include: ['egg'] }),
    );
  });
});
