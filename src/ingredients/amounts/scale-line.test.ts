import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { vocabulary } from '../bundled-vocabulary.ts';
import { LineParser } from '../line-parser.ts';
import { anyLanguage, anyLine } from '../testing/line-arbitrary.ts';
import { measureOf } from './measures.ts';
import { scaleLine, type ScaleOptions } from './scale-line.ts';

const parser = new LineParser(vocabulary);

const scale = (text: string, options: Partial<ScaleOptions>): string =>
  scaleLine(text, {
    factor: 1,
    system: 'original',
    locale: 'en',
    products: parser.parse(text).ingredients.map((name) => vocabulary.product(name)),
    unitLabel: (unit, amount) => (unit === 'cup' && amount > 1 ? 'cups' : unit),
    ...options,
  });

describe('scaling', () => {
  it.each([
    ['⅛ tsp salt', 0.5, '1/16 tsp salt'],
    ['0.33333334326744 cup sugar', 2, '⅔ cup sugar'],
    ['0.33333334326744 cup sugar', 1, '⅓ cup sugar'],
    ['1 250 g flour', 0.5, '625 g flour'],
    ['12-ounce can of peaches', 2, '2 × 12-ounce cans of peaches'],
    ['400g/14oz tin tomatoes', 0.5, '½ × 400g/14oz tin tomatoes'],
    ['3-pound chicken', 2, '2 × 3-pound chickens'],
    ['1 x 320g chicken thighs', 2, '2 x 320g chicken thighs'],
    ['egg substitute 2 cup', 2, 'egg substitute 4 cup'],
    ['2 tbsp, plus 1 tsp sugar', 2, '4 tbsp, plus 2 tsp sugar'],
    ['2 egg yolks + 1 whole egg', 2, '4 egg yolks + 2 whole eggs'],
    ['2 cups stock, made as follows:', 2, '4 cups stock, made as follows:'],
    ['0.2 l milk', 3, '0.6 l milk'],
    ['0.2 cup milk', 3, '0.6 cup milk'],
    ['1/3 cup milk', 3, '1 cup milk'],
    ['1 1/2 cups milk', 0.5, '¾ cup milk'],
    ['100 g flour', 1 / 3, '33 g flour'],
    ['2-3 cloves garlic', 2, '4-6 cloves garlic'],
    ['100g to 120g rice', 2, '200g to 240g rice'],
    ['1 (14 oz) can chickpeas', 2, '2 (14 oz) cans chickpeas'],
    ['1 can (14 oz) chickpeas', 2, '2 cans (14 oz) chickpeas'],
    ['1 x 400g/14oz tin tomatoes', 3, '3 x 400g/14oz tins tomatoes'],
    ['2 chicken breasts (about 6 oz each)', 0.5, '1 chicken breast (about 6 oz each)'],
    ['4 tomatoes, about 1 pound', 2, '8 tomatoes, about 2 pounds'],
    ['10g/½oz butter', 2, '20g/1oz butter'],
    ['500g/1lb 2oz beef, in 2cm/¾in cubes', 0.5, '250g/9oz beef, in 2cm/¾in cubes'],
    ['750g/1lb 10oz beef', 2, '1500g/3lb 4oz beef'],
    ['1 cup (240 ml) 2% milk, at 110 degrees', 2, '2 cups (480 ml) 2% milk, at 110 degrees'],
    ['1 tbsp fresh thyme or 1 tsp dried', 2, '2 tbsp fresh thyme or 2 tsp dried'],
    ['an onion, cut into 8 wedges', 2, '2 onions, cut into 8 wedges'],
    ['half a lemon', 4, '2 lemons'],
    ['juice of 1 lemon', 2, 'juice of 2 lemons'],
    ['1 Bay Leaf', 2, '2 Bay Leaves'],
    ['a few sprigs of thyme', 2, 'a few sprigs of thyme'],
    ['For 2 loaves:', 2, 'For 2 loaves:'],
  ])('%s × %d', (text, factor, expected) => {
    expect(scale(text, { factor })).toBe(expected);
  });

  it('reads the language of the line and writes the numbers of the reader', () => {
    expect(scale('1,5 kg de pommes', { factor: 0.5, language: 'fr', locale: 'fr' })).toBe(
      '0,75 kg de pommes',
    );
    expect(scale('1 cuillère à soupe de miel', { factor: 2, language: 'fr' })).toBe(
      '2 cuillères à soupe de miel',
    );
    expect(scale('1 teentje knoflook', { factor: 2, language: 'nl' })).toBe('2 teentjes knoflook');
    expect(scale('1 halve ui', { factor: 2, language: 'nl' })).toBe('1 ui');
    expect(scale('2 blikken tomaten à 400 g', { factor: 2, language: 'nl' })).toBe(
      '4 blikken tomaten à 400 g',
    );
    expect(scale('2 blikken tomaten van 400 g', { factor: 2, language: 'nl' })).toBe(
      '4 blikken tomaten van 400 g',
    );
    expect(scale('醤油大さじ1', { factor: 2, language: 'ja', locale: 'ja' })).toBe('醤油大さじ2');
    expect(scale('2 eggs', { factor: 2, locale: 'ar-EG' })).toBe('٤ eggs');
  });
});

describe('rounding for the kitchen', () => {
  it.each([
    ['3 large bananas', 0.8, '2½ large bananas'],
    ['2 eggs', 0.8, '1½ eggs'],
    ['1 egg', 1.2, '1 egg'],
    ['1 onion', 0.1, '⅛ onion'],
    ['5 garlic cloves', 3.25, '16 garlic cloves'],
    ['3 green chillies', 3.25, '10 green chillies'],
    ['1 stick butter', 2.25, '2¼ sticks butter'],
    ['1 (14 oz) can chickpeas', 1.25, '1¼ (14 oz) cans chickpeas'],
    ['1 pinch salt', 0.25, '1 pinch salt'],
    ['1-2 pinches salt', 0.25, '1 pinch salt'],
    ['1 tsp baking soda', 0.8, '¾ tsp baking soda'],
    ['1/2 tsp salt', 0.8, '⅜ tsp salt'],
    ['5 tbsp oil', 3.25, '16 tbsp oil'],
    ['1 tbsp baking powder', 0.25, '¾ tsp baking powder'],
    ['1 heaped tablespoon flour', 4 / 3, '4 heaped tsp flour'],
    ['2-3 tbsp sugar', 0.5, '1-1½ tbsp sugar'],
    ['2-3 tbsp sugar', 0.25, '1½–2¼ tsp sugar'],
    ['3/4 cup sugar', 0.5, '6 tbsp sugar'],
    ['1 lb 2 oz beef', 0.8, '14 oz beef'],
    ['50 g butter', 0.25, '13 g butter'],
    ['7 g yeast', 0.5, '3.5 g yeast'],
    ['150 g flour', 3.25, '490 g flour'],
    ['1.5 kg beef', 3.25, '4.9 kg beef'],
    ['5 cl rum', 0.25, '1.3 cl rum'],
    ['8 pieces (to 10) bouillon cubes', 7 / 6, '9–12 pieces bouillon cubes'],
    ['1/2 cup (to 1 cup) milk', 2, '1–2 cups milk'],
    ['4 whole (to 5) zucchini', 2, '8–10 whole zucchini'],
    ['2 tbsp (to 1/4 cup) milk', 2, '4 tbsp (to ½ cup) milk'],
  ])('%s × %d', (text, factor, expected) => {
    expect(scale(text, { factor })).toBe(expected);
  });

  it.each([
    ['5 tbsp vegetable oil', 3.25, 'us', '1 cup vegetable oil'],
    ['5 tbsp vegetable oil', 3.25, 'metric', '240 ml vegetable oil'],
    ['5 tbsp flour', 3.25, 'metric', '16 tbsp flour'],
    ['2 tsp paprika', 3, 'metric', '2 tbsp paprika'],
    ['500 g beef', 1.5, 'us', '1⅔ lb beef'],
    ['400 g tomatoes', 1.5, 'us', '1⅓ lb tomatoes'],
    ['300 ml stock', 1.5, 'us', '2 cups stock'],
    ['500 g beef', 3, 'metric', '1.5 kg beef'],
    ['1 kg beef', 0.25, 'metric', '250 g beef'],
    ['8 oz cheddar', 3, 'us', '1½ lb cheddar'],
    ['1 pint milk', 2, 'metric', '2 pints milk'],
  ] as const)('%s × %d in %s units', (text, factor, system, expected) => {
    expect(scale(text, { factor, system })).toBe(expected);
  });

  it('writes no decimal for a spoon, cup, pound or count, and stays near the exact amount', () => {
    const property = fc.property(
      fc.constantFrom('1/2', '1', '1 1/2', '3', '12'),
      fc.constantFrom('tsp salt', 'tbsp sugar', 'cups flour', 'oz cheddar', 'lb beef', 'eggs'),
      fc.integer({ min: 2, max: 40 }),
      fc.constantFrom('original', 'us'),
      (number, rest, servings, system) => {
        const size = (text: string): number => {
          const { amount, unit } = parser.parse(text).quantity!;
          return amount * (measureOf(unit)?.size ?? 1);
        };
        const scaled = scale(`${number} ${rest}`, { factor: servings / 5, system });
        expect(scaled).not.toContain('.');
        const exact = (size(`${number} ${rest}`) * servings) / 5;
        expect(Math.abs(size(scaled) / exact - 1), scaled).toBeLessThan(0.26);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 2000 });
  });
});

describe('converting', () => {
  it.each([
    ['1 cup milk', 'metric', '240 ml milk'],
    ['1 lb 4 oz beef', 'metric', '570 g beef'],
    ['3 to 4 pounds chicken', 'metric', '1.35–1.8 kg chicken'],
    ['1 cup (120 g) flour', 'metric', '120 g flour'],
    ['1 (14 oz) can chickpeas', 'metric', '1 (400 g) can chickpeas'],
    ['2 6-ounce fillets', 'metric', '2 (170 g) fillets'],
    ['1 tsp salt', 'metric', '1 tsp salt'],
    ['10g/½oz butter', 'metric', '10g butter'],
    ['10g/½oz butter', 'us', '½oz butter'],
    ['600ml/1 pint milk', 'us', '2½ cups milk'],
    ['80 ml oil', 'us', '⅓ cup oil'],
    ['15 ml oil', 'us', '1 tbsp oil'],
    ['450 g beef', 'us', '1 lb beef'],
    ['2 eggs', 'us', '2 eggs'],
    ['500 g beef', 'us', '18 oz beef'],
    ['1/4 cup onion', 'metric', '¼ cup onion'],
    ['2 cups ice cubes', 'metric', '2 cups ice cubes'],
    ['1 cup blorp', 'metric', '1 cup blorp'],
    ['1 cup (4 oz) cheddar', 'metric', '115 g cheddar'],
    ['1 3/4 tsp salt', 'us', '1¾ tsp salt'],
    ['2 pints milk', 'metric', '2 pints milk'],
    ['1 quart stock', 'us', '1 quart stock'],
    ['1 gill cream', 'metric', '1 gill cream'],
    ['1 pint/600ml milk', 'us', '2½ cups milk'],
    ['1 pint (2 cups) milk', 'metric', '470 ml milk'],
  ] as const)('%s to %s', (text, system, expected) => {
    expect(scale(text, { system })).toBe(expected);
  });

  it('scales before it rounds', () => {
    expect(scale('1 cup milk', { factor: 6, system: 'metric' })).toBe('1.4 l milk');
  });
});

describe('any text', () => {
  it('is unchanged at its own size and in its own units', () => {
    fc.assert(
      fc.property(anyLine, (text) => scale(text, {}) === text),
      { seed: 7 },
    );
  });

  it('is rewritten without a broken number', () => {
    const options = fc.record({
      factor: fc.constantFrom(1 / 12, 0.5, 1, 3, 100),
      system: fc.constantFrom('original', 'metric', 'us'),
      language: anyLanguage,
    });
    const property = fc.property(anyLine, options, (text, given) => {
      expect(scale(text, given)).not.toMatch(/NaN|undefined|Infinity/);
    });
    fc.assert(property, { seed: 7, numRuns: 3000 });
  });
});
