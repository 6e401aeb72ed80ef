import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { smallKitchen } from '../../ranking/testing/small-kitchen.ts';
import { temporaryFolder, type Files } from '../../server/testing/temporary-folder.ts';
import { checkLocales } from './check-locales.ts';
import { englishNames } from './check-names.ts';
import { describeReport } from './describe-report.ts';
import { loadReference } from './reference.ts';

const { vocabulary } = smallKitchen;
const ENGLISH = {
  app: { name: 'Larder' },
  nav: { search: 'Search' },
  card: { add: 'Add {{name}}', total_one: '{{count, number}} recipe', total_other: '{{count, number}} recipes' },
};
const CHECKOUT = {
  'index.html': '<title>{{app.name}}</title>',
  'src/web/page.tsx': "t(`nav.${view}`); t(many ? 'card.total' : 'card.add'); t(`problems.${code}`);",
  'src/web/page.test.ts': "t('card.old');",
  'locales/en/translation.json': ENGLISH,
  'locales/en/import.json': { problems: { empty: 'Empty' } },
  'locales/en/ingredients.json': englishNames(vocabulary),
};

/** What is printed for a small checkout with these files under locales/. */
function check(locales: Files, language?: string): string[] {
  const files = Object.entries(locales).map(([path, content]) => [`locales/${path}`, content]);
  const root = temporaryFolder({ ...CHECKOUT, ...Object.fromEntries(files) });
  const report = checkLocales({ localesFolder: join(root, 'locales'), language }, loadReference(root, vocabulary));
  return describeReport(report, join(root, 'locales')).map((line) => line.replaceAll('\\', '/'));
}
const problems = (locales: Files): string[] => check(locales).filter((line) => /^(error|warning):/.test(line));

describe('checkLocales', () => {
  it('allows a partial language with a byte-order mark, and says how complete it is', () => {
    expect(
      check({
        'nl/translation.json': '\ufeff{"nav": {"search": "Zoeken"}}',
        'nl/ingredients.json': { onion: 'ui; uien' },
        'README.md': '',
      }),
    ).toEqual([
      'Language    Interface             Ingredient names      Same as English',
      'en          100%  5 of 5          100%  15 of 15        0',
      'nl           20%  1 of 5            6%  1 of 15         0',
      '',
      '0 errors, 0 warnings',
    ]);
  });

  it('says what a region changes, unless its language has no folder to fill the rest', () => {
    const lines = check({
      'de/translation.json': {},
      'de_AT/ingredients.json': { onion: 'Zwiefel' },
      'en_GB/ingredients.json': { eggplant: 'aubergine' },
      'pt_BR/translation.json': { nav: { search: 'Buscar' } },
    });
    expect(lines.filter((line) => line.includes('_'))).toEqual([
      'de_AT       de, with 0 changed    de, with 1 changed    0',
      'en_GB       en, with 0 changed    en, with 1 changed    0',
      'pt_BR        20%  1 of 5            0%  0 of 15         0',
    ]);
  });

  it("checks one language's folder alone", () => {
    const lines = check({ 'nl/translation.json': {}, 'fr/translation.json': '{' }, 'nl');
    expect(lines.slice(1)).toEqual([expect.stringMatching(/^nl /), '', '0 errors, 0 warnings']);
  });

  it.each<[string, object]>([
    ['de', { total_one: 'Ein Rezept', total_other: '{{ count,number }} Rezepte', total_zero: 'Keins' }],
    ['ja', { total_other: '{{count, number}}件' }],
    ['de_AT', { add: '{{name}}, ja, {{name}}' }],
  ])('accepts in %s %j', (language, card) => {
    expect(problems({ [`${language}/translation.json`]: { card } })).toEqual([]);
  });

  it.each<[string, object, string, string]>([
    ['de', { ad: 'Dazu' }, 'error', 'card.ad: The app does not use this key. Did you mean "card.add"?'],
    ['de', { ADD: 'Dazu' }, 'error', 'card.ADD: The app does not use this key. Did you mean "card.add"?'],
    ['de', { search: 'Suche' }, 'error', 'card.search: The app does not use this key. Did you mean "nav.search"?'],
    ['pl', { totla_few: 'x' }, 'error', 'card.totla_few: The app does not use this key. Did you mean "card.total_few"?'],
    ['de', { constructor: 'Dazu' }, 'error', 'card.constructor: The app does not use this key.'],
    ['de', { add_one: '{{name}}' }, 'error', 'card.add_one: The app does not use this key.'],
    ['de', { add: 'Dazu' }, 'error', 'card.add: The placeholder {{name}} is missing.'],
    ['de', { add: '{{name}} {{Zahl}}' }, 'error', 'card.add: The placeholder {{Zahl}} is not in the English text.'],
    ['de', { add: '{{name}}}' }, 'error', 'card.add: A brace belongs to no placeholder.'],
    ['de', { add: ['{{name}}'] }, 'error', 'card.add: The value must be text in double quotes.'],
    ['de', { add: null }, 'error', 'card.add: The value must be text in double quotes.'],
    ['de', { add: ' ' }, 'warning', 'card.add: The value is empty'],
    ['de', { total: 'Rezepte' }, 'error', 'card.total: This message needs a key for each plural form: _one, _other.'],
    ['pl', { total_one: 'przepis' }, 'error', 'card.total: Plural forms are missing: _few, _many, _other.'],
    ['ja', { total_other: '件' }, 'error', 'card.total_other: The placeholder {{count, number}} is missing.'],
    ['ja', { total_other: '{{count}}件' }, 'warning', 'card.total_other: {{count}} is {{count, number}} in English'],
    ['ja', { total_one: '一件' }, 'warning', 'card.total_one: This form is never shown.'],
  ])('reports in %s %j', (language, card, level, text) => {
    const file = `${language}/translation.json`;
    expect(problems({ [file]: { card } })).toEqual([expect.stringContaining(`${level}: ${file}: ${text}`)]);
  });

  it.each<[Files, string]>([
    [{ 'de/translation.json': '{\n"a": "b",\n}' }, 'error: de/translation.json:2: Invalid JSON'],
    [{ 'de/translation.json': [] }, 'error: de/translation.json: The file must hold one object'],
    [{ 'de/translation.json': Buffer.from('{\n"a": "ö"}', 'latin1') }, 'error: de/translation.json:2: This is not UTF-8'],
    [{ 'de-AT/translation.json': {}, 'de-AT/translations.json': {} }, 'error: de-AT/translations.json: The app reads only'],
    [{ 'German/translation.json': {} }, 'error: German: The name is no language tag'],
    [{ 'pt-br/translation.json': {} }, 'error: pt-br: Only the case of the name is wrong. Rename the folder to pt-BR.'],
    [{ 'ZH_hant_tw/translation.json': {} }, 'Rename the folder to zh_Hant_TW.'],
    [{ 'de-AT/ingredients.json': {} }, 'warning: de-AT: The app cannot show this language'],
    [{ 'de/ingredients.json': {} }, 'warning: de: The app cannot show this language'],
    [{ 'de/translation.json': {}, 'index.json': { languages: ['en'] } }, 'warning: index.json: languages: de is not'],
  ])('reports the files %j', (files, text) => {
    expect(problems(files)).toEqual([expect.stringContaining(text)]);
  });

  it('reports English keys that only a test, or nothing, asks for', () => {
    const english = { ...ENGLISH, card: { ...ENGLISH.card, old: 'Old' }, nav: { deep: { er: 'Deeper' } } };
    expect(problems({ 'en/translation.json': english, 'de/translation.json': { card: { old: 'Alt' } } })).toEqual([
      'error: en/translation.json: nav.deep.er: The app does not use this key.',
      'error: en/translation.json: card.old: The app does not use this key.',
    ]);
  });

  it('stops at English that cannot be read', () => {
    expect(() => check({ 'en/import.json': '{\n\n,' })).toThrow('locales/en/import.json:3: Invalid JSON');
  });

  it('reports ingredients that are unknown, empty or not text', () => {
    const names = { aubergine: 'Melanzani', moon: 'Mond', egg: ' ; ', rice: ['Reis'], salt: 'Salz' };
    expect(problems({ 'de/translation.json': {}, 'de-AT/ingredients.json': names }).map((line) => line.replace(' de-AT/ingredients.json:', ''))).toEqual([
      'error: aubergine: The vocabulary has no such ingredient. Use the key "eggplant".',
      'error: moon: The vocabulary has no such ingredient.',
      'warning: egg: The value is empty, so it counts as not translated.',
      'error: rice: The value must be text in double quotes.',
    ]);
  });

  it.each([
    ['ei, eieren', 1],
    ['ei; eieren,eitje', 1],
    ['卵、たまご', 1],
    ['بيضة، بيض', 1],
    ['ei van 0,5 ons; eieren', 0],
  ])('warns of a comma between the names %j', (egg, count) => {
    expect(problems({ 'nl/translation.json': {}, 'nl/ingredients.json': { egg } })).toEqual(
      Array(count).fill(expect.stringMatching(/^warning: .* egg: .*Use a semicolon/)),
    );
  });

  it('does not count a copy of the English as translated, except in a region of English', () => {
    const copy = { ...ENGLISH, nav: { search: 'Zoeken' } };
    const lines = check({
      'nl/translation.json': copy,
      'nl/ingredients.json': englishNames(vocabulary),
      'en-GB/translation.json': ENGLISH,
    });
    expect(lines.filter((line) => /^(warning|nl)/.test(line))).toEqual([
      expect.stringContaining('nl/translation.json: 3 of 4 texts are still English'),
      expect.stringContaining('nl/ingredients.json: 15 of 15 texts are still English'),
      'nl           20%  1 of 5            0%  0 of 15         18',
    ]);
  });

  it('reports English names that are out of step with the vocabulary', () => {
    const { eggplant, ...rest } = englishNames(vocabulary);
    expect(eggplant).toBe('eggplant; eggplants; aubergine');
    expect(problems({ 'en/ingredients.json': { ...rest, egg: 'egg', moon: 'moon' } })).toEqual([
      expect.stringContaining('out of step with the vocabulary for egg, eggplant, moon.'),
    ]);
  });
});
