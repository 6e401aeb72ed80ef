import { describe, expect, it } from 'vitest';
import { fold } from '../domain/fold.ts';
import { localNamesCache } from '../server/local-names-cache.ts';
import { loadLocalNames, loadNamesByLanguage } from '../server/locale-files.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { Lexicon } from './lexicon.ts';
import { LineParser } from './line-parser.ts';
import { isWrittenInEnglish } from './regional-english.ts';
import { stem } from './stem.ts';
import { Suggester } from './suggester.ts';

const shipped = loadNamesByLanguage('locales');
const british = loadLocalNames('locales', 'en_GB');
const forms = [...british].flatMap(([name, texts]) => texts.map((text) => ({ name, text })));
const shown = (name: string): string => british.get(name)?.[0] ?? name;
/** A British cook means another food by these. */
const TAKEN_NAMES = ['endive', 'lemonade', 'pickle'];

describe('British names', () => {
  it.each([
    ['eggplant', 'aubergine'],
    ['cilantro', 'coriander'],
    ['ground coriander', 'ground coriander'],
    ['ground beef', 'minced beef'],
    ['cornstarch', 'cornflour'],
    ['french fries', 'chips'],
    ['potato chip', 'crisps'],
    ['cookie', 'biscuit'],
    ['buttermilk biscuit', 'american buttermilk biscuit'],
    ['swede', 'swede'],
  ])('show %s as %s', (name, text) => {
    expect(shown(name)).toBe(text);
  });

  it('show no two foods alike, even but for a plural', () => {
    const keyOf = (name: string): string => stem(fold(shown(name)));
    const keys = vocabulary.ingredients.map(({ name }) => keyOf(name));
    const alike = [...british.keys()].filter(
      (name) => keys.indexOf(keyOf(name)) !== keys.lastIndexOf(keyOf(name)),
    );
    expect(alike).toEqual([]);
  });

  it.each(['en_GB', 'en-GB', 'en-gb'])('are served for %s', async (language) => {
    expect(await localNamesCache('locales')(language)).toEqual(british);
  });

  it('are the only shipped names that pass for English', () => {
    const english = [...shipped].filter(([, names]) => isWrittenInEnglish(names, vocabulary));
    expect(english.map(([language]) => language)).toEqual(['en_GB']);
  });
});

describe('suggestions for a British cook', () => {
  // The American sense of each false friend is the more used, so that it cannot lose by chance.
  const usage = new Map(
    Object.entries({
      tomato: 90,
      chicken: 90,
      jam: 50,
      lemonade: 50,
      'bone marrow': 50,
      pickle: 50,
      cilantro: 40,
    }),
  );
  const suggester = new Suggester(new Lexicon(vocabulary, usage.keys()), usage);
  const first = (text: string) => suggester.suggest(text, british)[0]?.name;

  it.each([
    ['chips', 'french fries'],
    ['crisps', 'potato chip'],
    ['biscuit', 'cookie'],
    ['jelly', 'flavoured gelatin'],
    ['lemonade', 'lemon-lime soda'],
    ['marrow', 'vegetable marrow'],
    ['pickle', "ploughman's pickle"],
    ['chicory', 'endive'],
    ['mince', 'ground beef'],
    ['mincemeat', 'mincemeat'],
    ['tomato puree', 'tomato paste'],
    ['spring onion', 'spring onion'],
    ['auberg', 'eggplant'],
    ['corian', 'cilantro'],
    ['2 large courgettes', 'zucchini'],
  ])('put first for %s: %s', (text, name) => {
    expect(first(text)).toBe(name);
  });

  it.each([
    ['tom', 'tomato'],
    ['chick', 'chicken'],
  ])('put no renamed food before a more used one for %s', (text, name) => {
    expect(first(text)).toBe(name);
  });

  it('put first the food of every British name', () => {
    expect(forms.filter(({ name, text }) => first(text) !== name)).toEqual([]);
  });

  it('still find every renamed food by its American name', () => {
    expect([...british.keys()].filter((name) => first(name) !== name)).toEqual(TAKEN_NAMES);
    for (const name of TAKEN_NAMES) expect(suggester.suggest(name, british)[1]?.name).toBe(name);
  });
});

describe('lines', () => {
  it('that a British cook types are read by every British name', () => {
    const parser = new LineParser(vocabulary, new Map([['en', british]]));
    expect(forms.filter(({ name, text }) => parser.parse(text, 'en').ingredients.join() !== name)).toEqual(
      [],
    );
  });

  it.each([undefined, 'en', 'en-GB', 'en_GB'])('of a recipe in %s are read without them', (language) => {
    const withBritish = new LineParser(vocabulary, shipped);
    const without = new LineParser(vocabulary, new Map([...shipped].filter(([tag]) => tag !== 'en_GB')));
    for (const lines of [forms.map(({ text }) => text), ['orangeade', 'cherryade', 'sweeties']]) {
      const recipe = { id: 'a', title: 'A', steps: [], lines, language };
      expect(withBritish.parseRecipe(recipe)).toEqual(without.parseRecipe(recipe));
    }
  });
});
