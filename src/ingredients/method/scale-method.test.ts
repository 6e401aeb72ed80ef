import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Recipe } from '../../domain/recipe.ts';
import type { ScaleOptions } from '../amounts/scale-line.ts';
import { vocabulary } from '../bundled-vocabulary.ts';
import { Holdings } from '../holdings.ts';
import { Lexicon } from '../lexicon.ts';
import { LineParser } from '../line-parser.ts';
import { scaleMethod } from './scale-method.ts';

const parser = new LineParser(vocabulary);
const LINES = [
  '200 g flour (405)',
  '1 package wrappers',
  '4 large eggs',
  '100 g butter, plus more for the tin',
  '2 cups milk',
  '3 cloves garlic',
  '1 lemon',
  '8 tortillas',
  '35 g parmesan',
  '1 (14 oz) can tomatoes',
  '7 g yeast',
];

function piecesOf(step: string, options: Partial<ScaleOptions> = {}, details: Partial<Recipe> = {}) {
  const parsed = parser.parseRecipe({ id: 'r', title: 'Supper', steps: [step], lines: LINES, ...details });
  const lexicon = new Lexicon(
    vocabulary,
    parsed.lines.flatMap((line) => line.ingredients),
  );
  const defaults = {
    factor: 2,
    system: 'original',
    locale: 'en',
    unitLabel: (unit: string) => unit,
  } as const;
  return scaleMethod(new Holdings(lexicon).mark(parsed), {
    ...defaults,
    language: details.language,
    ...options,
  })[0]!;
}
const scaled = (...given: Parameters<typeof piecesOf>) =>
  piecesOf(...given)
    .map(({ text }) => text)
    .join('');

describe('a doubled method', () => {
  it.each([
    ['Mix 200 g flour with 2 eggs.', 'Mix 400 g flour with 4 eggs.'],
    ['Melt 50g of the butter for 2 minutes.', 'Melt 100g of the butter for 2 minutes.'],
    ['Whisk in 3 of the eggs and 1/2 cup milk.', 'Whisk in 6 of the eggs and 1 cup milk.'],
    ['Beat one egg with a tablespoon of water.', 'Beat 2 eggs with 2 tablespoons of water.'],
    ['Add 1 cup (240 ml) cold milk.', 'Add 2 cups (480 ml) cold milk.'],
    ['Add 2-3 garlic cloves.', 'Add 4-6 garlic cloves.'],
    ['Stir in the remaining 2 tbsp.', 'Stir in the remaining 4 tbsp.'],
    ['Reserve 1 cup of the pasta water.', 'Reserve 2 cups of the pasta water.'],
    ['Add the butter (50 g) and eggs (4).', 'Add the butter (100 g) and eggs (8).'],
    ['Grate in the parmesan, about 35 g.', 'Grate in the parmesan, about 70 g.'],
    ['Add 1 (14 oz) can tomatoes.', 'Add 2 (14 oz) cans tomatoes.'],
    ['Add 1/4 tsp each salt and pepper.', 'Add ½ tsp each salt and pepper.'],
    ['Fry in 1 tbsp butter, 3 minutes on each side.', 'Fry in 2 tbsp butter, 3 minutes on each side.'],
    ['Fry them in 1 tbsp butter for 30 seconds each.', 'Fry them in 2 tbsp butter for 30 seconds each.'],
    [
      'Stir it into 50 ml of the milk, a little at a time.',
      'Stir it into 100 ml of the milk, a little at a time.',
    ],
    ['Mix with 140 g of the crumbs.', 'Mix with 280 g of the crumbs.'],
    ['Add the remaining teaspoon salt.', 'Add the remaining 2 teaspoons salt.'],
    ['Sift **1 cup** of the flour.', 'Sift **2 cups** of the flour.'],
    ['Or toss with 1 tbsp kirsch.', 'Or toss with 2 tbsp kirsch.'],
    ['Put 200 g flour in a 2 litre bowl.', 'Put 400 g flour in a 2 litre bowl.'],
  ])('turns "%s" into "%s"', (step, expected) => {
    expect(scaled(step)).toBe(expected);
  });

  it.each([
    'Bake at 180°C (350°F, gas 4) for 25-30 minutes.',
    'Boil the eggs 4 minutes.',
    'After 10 minutes eggs are hard.',
    'Soak for 24h, then simmer 1h30.',
    'Butter a 20 cm tin, a 9x13 inch dish or a 2 lb loaf tin.',
    'Use a 900g tin, a 2-quart pan or a 12 cup muffin pan.',
    'Grease a 1 litre lemon pudding dish.',
    'Cut the butter into 10 g pieces and the lemon into 8 wedges.',
    'Shape 50 g balls of dough.',
    'Drop 1 tbsp of the batter onto the pan.',
    'Top each tortilla with 1 tbsp parmesan.',
    'For each pancake, melt 1 tsp butter.',
    'Pour 1/4 cup batter into the pan.',
    'Add 1 egg at a time.',
    'Sift the flour (405).',
    'Use the step 2 butter.',
    'Top with Spicy Three Lemon Relish.',
    'Hold one wrapper in your hand.',
    'Add the milk 1 cup at a time.',
    'Allow 4 eggs per person.',
    'Place 1 tortilla in the pan.',
    'Add half the flour, then 1/3 of the milk.',
    'Repeat steps 2 and 3 with 2 large bowls.',
    'Keep a 2:1 milk ratio.',
    'Pour a second or two of milk.',
    'Crush 9/10 cloves of garlic.',
  ])('leaves "%s" alone', (step) => {
    expect(piecesOf(step)).toEqual([{ text: step }]);
  });

  it('marks just what changed, with what stood there', () => {
    expect(piecesOf('Sift 200 g flour.')).toEqual([
      { text: 'Sift ' },
      { text: '400 g', written: '200 g' },
      { text: ' flour.' },
    ]);
  });

  it('keeps the amount of a fixed line', () => {
    expect(scaled('Mix 7 g yeast and 200 g flour.', {}, { fixedLines: ['7 g yeast'] })).toBe(
      'Mix 7 g yeast and 400 g flour.',
    );
  });

  it('reads to the end of a very long step', () => {
    const opening = 'Stir it well. '.repeat(200);
    expect(scaled(`${opening}Add 2 eggs.`)).toBe(`${opening}Add 4 eggs.`);
  });

  it.each([
    [
      'de',
      ['200 g Mehl', '3 Eier'],
      '100 g Mehl und 1 Ei 10 Minuten in einer 2 l Form rühren.',
      '200 g Mehl und 2 Ei 10 Minuten in einer 2 l Form rühren.',
    ],
    [
      'fr',
      ['200 g de farine', '3 œufs'],
      'Battre 2 œufs et 50 g de farine 5 minutes.',
      'Battre 4 œufs et 100 g de farine 5 minutes.',
    ],
    [
      'es',
      ['200 g de harina', '3 huevos'],
      'Bate 2 huevos con 50 g de harina 5 minutos.',
      'Bate 4 huevos con 100 g de harina 5 minutos.',
    ],
    [
      'it',
      ['200 g di farina', '3 uova'],
      'Unisci 2 uova e 50 g di farina per 5 minuti.',
      'Unisci 4 uova e 100 g di farina per 5 minuti.',
    ],
    [
      'nl',
      ['200 g bloem', '3 eieren'],
      'Klop 2 eieren en 50 g bloem 5 minuten.',
      'Klop 4 eieren en 100 g bloem 5 minuten.',
    ],
    [
      'pl',
      ['200 g mąki', '3 jajka'],
      'Dodaj 2 jajka i 50 g mąki, piecz 5 minut.',
      'Dodaj 4 jajka i 100 g mąki, piecz 5 minut.',
    ],
    ['ar', ['200 غرام دقيق'], 'أضف 50 غرام من الدقيق لمدة 5 دقائق', 'أضف 100 غرام من الدقيق لمدة 5 دقائق'],
    [
      'ja',
      ['砂糖 大さじ2'],
      '砂糖大さじ1と水200mlを加え、5分煮る。',
      '砂糖大さじ2と水400mlを加え、5分煮る。',
    ],
    ['sv', ['200 g mjöl'], 'Vispa 50 g mjöl i 5 minuter.', 'Vispa 100 g mjöl i 5 minuter.'],
  ])('is read in %s', (language, lines, step, expected) => {
    expect(scaled(step, {}, { language, lines })).toBe(expected);
  });
});

describe('a method in chosen units', () => {
  it.each([
    ['metric', 'Heat the oven to 350°F.', 'Heat the oven to 180°C.'],
    ['metric', 'Bake at 425 degrees F for 20 minutes.', 'Bake at 220°C for 20 minutes.'],
    ['metric', 'Bake at 325 for an hour.', 'Bake at 160°C for an hour.'],
    ['metric', 'Roast in a 375-400° oven.', 'Roast in a 190–200°C oven.'],
    ['metric', 'Bake the sugar cookies at 375F.', 'Bake the sugar cookies at 190°C.'],
    ['metric', 'Roast until the thigh reads 165°F.', 'Roast until the thigh reads 74°C.'],
    ['metric', 'Boil the syrup to 240°F.', 'Boil the syrup to 116°C.'],
    ['metric', 'Boil four cups of syrup to 310°F.', 'Boil four cups of syrup to 154°C.'],
    ['metric', 'Fry the pieces in oil at 365°F.', 'Fry the pieces in oil at 185°C.'],
    ['metric', 'Bake at gas mark 6.', 'Bake at gas mark 6 (200°C).'],
    ['metric', 'Add 1 cup milk and 4 oz butter.', 'Add 240 ml milk and 115 g butter.'],
    ['us', 'Heat the oven to 180°C.', 'Heat the oven to 350°F.'],
    ['us', 'Heat the oven to 200C/180C fan/gas 6.', 'Heat the oven to 400°F/350°F fan/gas 6.'],
    ['us', 'Heat the oven to 220 °C (200 fan).', 'Heat the oven to 425°F (400°F fan).'],
    ['us', 'Bake at 175℃ or 210℃.', 'Bake at 350°F or 400°F.'],
    ['us', 'Warm the milk to 37°C.', 'Warm the milk to 99°F.'],
  ] as const)('%s turns "%s" into "%s"', (system, step, expected) => {
    expect(scaled(step, { factor: 1, system })).toBe(expected);
  });

  it.each([
    'Heat the oven to 350°F (175°C).',
    'Heat the oven to 180°C/350°F.',
    'Turn the tray 180 degrees in the oven.',
    'Use 2 c of something in a 9 inch, 2 quart dish.',
    'Freeze at -18°C.',
  ])('leaves "%s" alone', (step) => {
    for (const system of ['metric', 'us'] as const) expect(scaled(step, { factor: 1, system })).toBe(step);
  });

  it('takes degrees to be Celsius in a language other than English', () => {
    expect(scaled('Bei 200 Grad backen.', { factor: 1, system: 'us' }, { language: 'de' })).toBe(
      'Bei 400°F backen.',
    );
  });
});

it('loses no text of any step', () => {
  const words = fc.constantFrom(
    ...'2 1/2 ½ a one g cup ( ) - / x of each eggs flour °C F fan to . , 350 <b>'.split(' '),
  );
  const steps = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(words, { maxLength: 14 }).map((all) => all.join(' ')),
  );
  const property = fc.property(steps, fc.constantFrom('original', 'metric', 'us'), (step, system) => {
    const pieces = piecesOf(step, { system });
    expect(pieces.map(({ text, written }) => written ?? text).join('')).toBe(step);
    expect(pieces.map(({ text }) => text).join('')).not.toMatch(/NaN|undefined/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
