import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COURSES } from '../../domain/course.ts';
import { DIETS } from '../../domain/diet.ts';
import { fold } from '../../domain/fold.ts';
import { SORTS } from '../../domain/query.ts';
import { VIEWS, type Address } from './address.ts';
import { searchOfAnswers } from './answers.ts';
import { readAddress } from './read-address.ts';
import { EMPTY_SEARCH, MOST_PAGES, type SearchState } from './search-state.ts';
import { writeAddress } from './write-address.ts';

const RUNS = { seed: 1, numRuns: 500 };
const HOME = { view: 'search', search: EMPTY_SEARCH, answers: [], ignored: [] };
/** What a link with ingredients and no order starts from. */
const LINKED_SEARCH: SearchState = { ...EMPTY_SEARCH, sort: 'relevance' };
const expected = (search: Partial<SearchState>) => ({
  ...HOME,
  search: { ...(search.include ? LINKED_SEARCH : EMPTY_SEARCH), ...search },
});

/** Through `URL`, as a browser hands it over. */
function open(link: string) {
  const { search, hash } = new URL(link, 'https://larder.example/kitchen/');
  return readAddress(search, hash);
}
const linkTo = (search: Partial<SearchState>) =>
  writeAddress({ view: 'search', search: { ...EMPTY_SEARCH, ...search } });

const AWKWARD = [
  '__proto__',
  'constructor',
  'toString',
  '-egg',
  '-',
  'salt, coarse',
  ',',
  'a\\',
  '\\,',
  '%2C',
  '100%',
  'a+b',
  'a&b=c',
  '#1',
  'トマト',
];
const word = fc
  .oneof(
    fc.string({ unit: 'grapheme', maxLength: 8 }),
    fc.string({ maxLength: 8 }),
    fc.constantFrom(...AWKWARD),
  )
  .map((text) => text.trim())
  .filter(Boolean);
const terms = fc.uniqueArray(word, { maxLength: 5, selector: (term) => fold(term) || term });
const sites = fc.uniqueArray(fc.domain(), { maxLength: 3 });
const perhaps = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });

const anyAddress: fc.Arbitrary<Address> = terms.chain((include) =>
  fc.record({
    view: fc.constantFrom(...VIEWS),
    recipe: perhaps(word),
    servings: perhaps(fc.integer({ min: 1, max: 999 * 4 }).map((quarters) => quarters / 4)),
    answers: terms,
    week: perhaps(fc.constantFrom('2026-03-29', '2028-02-29')),
    lang: perhaps(fc.constantFrom('fr', 'pt_BR', 'zh-Hant')),
    search: fc.record({
      include: fc.constant(include),
      useFirst: fc.subarray(include),
      exclude: terms,
      diets: fc.subarray([...DIETS]),
      checksBrands: fc.boolean(),
      dish: fc.constantFrom('', 'mac & cheese, baked', 'カレー', '50% #1+'),
      course: fc.constantFrom(null, ...COURSES),
      domains: sites,
      excludedDomains: sites,
      equipment: terms,
      maxTime: fc.option(fc.nat(999_999)),
      maxMissing: fc.option(fc.nat(20)),
      missing: fc.constantFrom(null, 0, 1, 2),
      matchAny: fc.boolean(),
      sort: fc.constantFrom(...SORTS),
      source: fc.constantFrom('catalogue', 'mine'),
      skipPreferences: fc.boolean(),
      pages: fc.integer({ min: 1, max: MOST_PAGES }),
    }),
  }),
);

describe('writing an address', () => {
  it('leaves out every default, and is easy to read', () => {
    expect(linkTo({})).toBe('./');
    expect(linkTo({ include: ['onion', 'olive oil'], maxMissing: 0, diets: ['vegan'] })).toBe(
      './?include=onion,olive+oil&max_missing=0&vegan',
    );
  });

  it('and reading it gives the same address', () => {
    const property = fc.property(anyAddress, (address) => {
      expect(open(writeAddress(address))).toEqual({ ...address, ignored: [] });
    });
    fc.assert(property, RUNS);
  });

  it.each(AWKWARD)('treats %s as just a word, also where an app has encoded the commas', (term) => {
    const search = { ...LINKED_SEARCH, include: [term, 'leek'], useFirst: [term], exclude: ['rice', term] };
    expect(open(linkTo(search))).toEqual({ ...HOME, search });
    expect(open(linkTo(search).replaceAll(',', '%2C'))).toEqual({ ...HOME, search });
  });
});

describe('reading an address', () => {
  it.each<[string, Partial<SearchState>]>([
    [
      '#search&action=search&include=onion,tomato&exclude=mushroom&vegan&sort=duration',
      { include: ['onion', 'tomato'], exclude: ['mushroom'], diets: ['vegan'], sort: 'duration' },
    ],
    [
      '#action=search&include=olive%20oil%2Ctofu&equipment=wok',
      { include: ['olive oil', 'tofu'], equipment: ['wok'] },
    ],
    [
      '#search&domains=-one.example,two.example',
      { domains: ['two.example'], excludedDomains: ['one.example'] },
    ],
    ['#search&gluten-free', { diets: ['gluten-free'] }],
    ['?include=leek#search&include=rice', { include: ['leek', 'rice'] }],
  ])('takes RecipeRadar’s %s', (link, search) => {
    expect(open(link)).toEqual(expected(search));
  });

  it.each<[string, Partial<SearchState>]>([
    ['#main', {}],
    ['?utm_source=letter&fbclid=1&sort=&vegan=false', {}],
    ['?include=+Leek+,,leek,LÉEK', { include: ['Leek'] }],
    ['?include=Spinach&first=spinach', { include: ['Spinach'], useFirst: ['Spinach'] }],
    ['?sort=duration&sort=duration', { sort: 'duration' }],
  ])('has nothing to report of %s', (link, search) => {
    expect(open(link)).toEqual(expected(search));
  });

  it.each([
    'sort=sideways',
    'sort=constructor',
    'view=__proto__',
    'max_time=-3',
    'max_time=1e3',
    'max_missing=1.5',
    'pages=0',
    'pages=101',
    'servings=0',
    'servings=10000',
    'week=2026-02-30',
    'lang=../fr',
    'first=rice',
    '__proto__',
    'colour',
  ])('reports %s, and uses the rest', (part) => {
    expect(open(`?include=leek&${part}`)).toEqual({
      ...HOME,
      search: { ...LINKED_SEARCH, include: ['leek'] },
      ignored: [part],
    });
  });

  it('takes the last usable value of a repeated field, and reports the others', () => {
    expect(open('?sort=ingredients&sort=duration&sort=up')).toMatchObject({
      search: { sort: 'duration' },
      ignored: ['sort=ingredients', 'sort=up'],
    });
  });

  it('leaves the cap on included terms to the page, and reports exclusions past 1,000', () => {
    const many = Array.from({ length: 1001 }, (_, place) => `spice${place}`);
    const { search, ignored } = open(`?include=${many}&exclude=${many}`);
    expect([search.include.length, search.exclude.length, ignored]).toEqual([
      1001,
      1000,
      ['exclude=spice1000'],
    ]);
  });

  it('quotes the start of an overlong term, in whole characters', () => {
    expect(open(`?include=x${'🥕'.repeat(100)}`).ignored).toEqual([`include=x${'🥕'.repeat(31)}…`]);
  });

  it('never throws, and what it makes of any text needs no more cleaning', () => {
    const name = fc.constantFrom(
      'include',
      'first',
      'exclude',
      'domains',
      'answers',
      'sort',
      'pages',
      'servings',
      'recipe',
      'week',
      'lang',
      'vegan',
      '__proto__',
    );
    const value = fc.string({ unit: fc.constantFrom(...'ab-,\\%+ =#.01é', '%E0%A4', '%00', '\ud83e') });
    const fields = fc
      .array(fc.tuple(name, value).map((field) => field.join('=')))
      .map((all) => all.join('&'));
    const text = fc.oneof(fields, fc.string({ unit: 'binary' }));
    const property = fc.property(text, text, (query, fragment) => {
      const read = readAddress(`?${query}`, `#${fragment}`);
      expect(open(writeAddress(read))).toEqual({ ...read, ignored: [] });
    });
    fc.assert(property, { ...RUNS, numRuns: 2000 });
  });
});

describe('searchOfAnswers', () => {
  it('includes each yes and excludes each no, under the filters given', () => {
    const base: SearchState = { ...EMPTY_SEARCH, include: ['leek'], diets: ['vegan'] };
    expect(searchOfAnswers(['egg', '-rice', '-', 'half-and-half'], base)).toEqual({
      ...base,
      include: ['egg', 'half-and-half'],
      exclude: ['rice'],
    });
  });
});
