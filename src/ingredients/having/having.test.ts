import { describe, expect, it } from 'vitest';
import { vocabulary } from '../bundled-vocabulary.ts';
import { Holdings } from '../holdings.ts';
import { Lexicon } from '../lexicon.ts';
import { readVocabularyFile } from '../vocabulary-file.ts';
import { readHavingTables } from './having-tables.ts';

const lexicon = new Lexicon(vocabulary);
const { having, tables } = vocabulary;

function resolve(term: string): string {
  const name = lexicon.resolve(term);
  if (!name) throw new Error(`"${term}" is unknown`);
  return name;
}

/** Pairs are written "what the cook has > what the line asks for". */
const pairs = (text: string) => text.split(/,\s+/).map((pair) => pair.split(' > ') as [string, string]);

function verdict(has: string, askedFor: string, restrictions?: ConstructorParameters<typeof Holdings>[3]) {
  const { availability, swap } = new Holdings(lexicon, [resolve(has)], [], restrictions).product(
    resolve(askedFor),
  );
  if (availability !== 'needed') return 'had';
  return swap ? 'swap' : 'missing';
}

describe('having', () => {
  it.each(
    pairs(`cheddar > cheese, chicken thigh > chicken, basmati rice > rice, red onion > onion, whole milk > milk,
      chicken > chicken breast, pasta > penne, beef > ground beef, stock > chicken stock, mushroom > button mushroom,
      egg > egg yolk, duck egg > egg white, lemon > lemon juice, potato > mashed potato, water > ice,
      baguette > breadcrumbs, whole chicken > chicken breast, sea salt > kosher salt, flaky salt > kosher salt,
      spaghetti > linguine, green pepper > red pepper, salted butter > unsalted butter, canola oil > sunflower oil,
      meat > bacon, meat > chicken thigh, poultry > duck breast, seafood > smoked salmon, seafood > mussel,
      shellfish > king prawn, vegetable > baby spinach, vegetable > sweet potato, fruit > granny smith apple`),
  )('%s serves for %s', (has, askedFor) => {
    expect(verdict(has, askedFor)).toBe('had');
  });

  it.each(
    pairs(`egg white > egg, hard-boiled egg > egg, lemon juice > lemon, powdered sugar > sugar, ice > water,
      toast > bread, ground beef > steak, pork chop > ground pork, chicken breast > whole chicken,
      sugar > powdered sugar, bread > hot dog buns, pasta > lasagne sheets, cheese > blue cheese,
      cheddar > feta, turkey > ground beef, chicken > chicken stock, meat > chicken stock, meat > salmon, poultry > beef,
      shellfish > cod, vegetable > apple, fruit > lemon zest, fruit > carrot`),
  )('%s is no use for %s', (has, askedFor) => {
    expect(verdict(has, askedFor)).toBe('missing');
  });

  it.each(
    pairs(`yogurt > sour cream, greek yogurt > sour cream, olive oil > vegetable oil, olive oil > canola oil,
      dried thyme > fresh thyme, plain flour > wholemeal flour, lime > lemon juice, sugar > brown sugar,
      rice > brown rice, ground turkey > ground beef, beef > meat`),
  )('%s is a swap for %s', (has, askedFor) => {
    expect(verdict(has, askedFor)).toBe('swap');
  });

  it('names what the cook has for a swap, the best one, in whatever order it was given', () => {
    const swapFor = (askedFor: string, pantry: string[]) =>
      new Holdings(lexicon, [], pantry).product(askedFor).swap;
    expect(swapFor('lemon juice', ['lime'])).toBe('lime');
    expect(swapFor('sour cream', ['crème fraîche', 'greek yogurt', 'yogurt'])).toBe('yogurt');
    expect(swapFor('sour cream', ['yogurt', 'greek yogurt', 'crème fraîche'])).toBe('yogurt');
  });

  it('offers no swap that a diet or an exclusion rules out, nor a vague one that may be', () => {
    const without = (name: string) => ({ diets: [], excluded: vocabulary.excludedBy(name) });
    expect(verdict('butter', 'vegan butter')).toBe('swap');
    expect(verdict('butter', 'vegan butter', { diets: ['vegan'], excluded: new Set() })).toBe('missing');
    expect(verdict('butter', 'vegan butter', without('milk'))).toBe('missing');
    expect(verdict('nut', 'pine nut', without('egg'))).toBe('swap');
    expect(verdict('nut', 'pine nut', without('peanut'))).toBe('missing');
  });

  it.each(
    pairs(
      'fruit > peach, fruit > apricot jam, vegetable > leek, shellfish > scallop, poultry > turkey bacon',
    ),
  )('leaving out %s removes %s', (group, name) => {
    expect(vocabulary.excludedBy(group).has(resolve(name))).toBe(true);
  });

  it.each([
    ['main', 'salmon, chicken thigh, firm tofu, red lentil, penne, basmati rice, new potato, puff pastry'],
    ['supporting', 'carrot, apple, egg, whole milk, cheddar, bacon, canned tomato'],
    [
      'seasoning',
      'dried basil, paprika, olive oil, butter, ketchup, chicken stock, garlic, lemon, flour, sugar',
    ],
  ])('knows what is %s', (part, names) => {
    expect(names.split(', ').filter((name) => vocabulary.part(resolve(name)) !== part)).toEqual([]);
  });

  it('takes an unknown food for supporting, and tells a protein from other main foods', () => {
    expect(vocabulary.part('quibblewort')).toBe('supporting');
    const mains = ['cod', 'ground beef', 'chickpea', 'firm tofu', 'rice', 'penne', 'chicken stock'];
    expect(mains.filter((name) => vocabulary.isProtein(name))).toEqual(mains.slice(0, 4));
  });
});

describe('the tables of having', () => {
  const rows = [...tables.madeAtHome, ...tables.groups, ...tables.swaps];

  it('name only rows of the vocabulary', () => {
    const names = [...tables.interchangeable.flat(), ...rows.flat(2)];
    expect(names.filter((name) => !vocabulary.get(name))).toEqual([]);
  });

  it('have no row without a second name', () => {
    expect(tables.interchangeable.filter((set) => set.length < 2)).toEqual([]);
    expect(rows.filter(([, others]) => others.length === 0)).toEqual([]);
  });

  it('hold at least 300 swaps that the cook does not simply have', () => {
    const real = tables.swaps.filter(([askedFor, uses]) =>
      uses.some((use) => !having.servesFor(use).includes(askedFor)),
    );
    expect(real.length).toBeGreaterThanOrEqual(300);
  });

  it('keep every name but a group within one family, which the index relies on', () => {
    const strays = vocabulary.ingredients.filter(
      ({ name }) =>
        !having.isGroup(name) &&
        having.servesFor(name).some((other) => having.family(other) !== having.family(name)),
    );
    expect(strays).toEqual([]);
  });

  it('are read as a spreadsheet saves them, with semicolons between cells, quotes and CRLF', () => {
    const table = '\ufeffa;b\r\nsour cream;"yogurt; kefir"\r\n;\r\n';
    const interchangeable = 'interchangeable\r\n"penne; fusilli"\r\nlime; key lime\r\n';
    const read = readHavingTables({ interchangeable, madeAtHome: table, groups: table, swaps: table });
    expect(read.swaps).toEqual([['sour cream', ['yogurt', 'kefir']]]);
    expect(read.interchangeable).toEqual([
      ['penne', 'fusilli'],
      ['lime', 'key lime'],
    ]);
  });

  it.each([
    [
      'egg yolk,,,egg (odd),,,',
      'other.csv, row 2: "odd" is not one of prepared, narrow, particular, special',
    ],
    ['egg,,,,,,star', 'other.csv, row 2: "star" is not one of main, supporting, seasoning'],
  ])('refuse the row %s', (row, message) => {
    const csv = `name,plural,other names,kind of,made from,diets,part\n${row}`;
    expect(() => readVocabularyFile('other.csv', csv)).toThrow(message);
  });
});
