import { describe, expect, it } from 'vitest';
import type { Quantity } from '../domain/quantity.ts';
import type { ParsedLine } from '../domain/recipe.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { LineParser } from './line-parser.ts';

const parser = new LineParser(vocabulary);

describe('ingredients', () => {
  it.each([
    ['2 boneless, skinless chicken breasts', ['chicken breast']],
    ['1 (14 oz) can whole peeled tomatoes', ['canned tomato']],
    ['1 tsp dried crushed thyme', ['dried thyme']],
    ['1 tbsp coriander, ground', ['ground coriander']],
    ['1 oz white chocolate shavings', ['white chocolate']],
    ['1 cup ice-cold water', ['water']],
    ['1 lb linguine noodles', ['linguine']],
    ['salt &amp; pepper', ['salt', 'black pepper']],
    ['500 gram flour', ['flour']],
    ['100 g gram flour', ['chickpea flour']],
    ['1 cup of half-and-half', ['half-and-half']],
    ['1 breast of chicken', ['chicken breast']],
    ['yolks of 3 eggs', ['egg yolk']],
    ['zest and juice of 2 limes', ['lime']],
    ['a few drops of lemon juice', ['lemon juice']],
    ['seeds from 1 vanilla pod', ['vanilla bean']],
    ['salt, pepper and nutmeg', ['salt', 'black pepper', 'nutmeg']],
    ['red and green peppers', ['red bell pepper', 'green bell pepper']],
    ['1 duck, liver and giblets reserved', ['duck']],
    ['1 large pepper, sliced', ['bell pepper']],
    ['¼ tsp red pepper', ['cayenne pepper']],
    ['Garnish: chopped mint', ['mint']],
    ['Flour: 200 g', ['flour']],
    ['1 cup [rice](/rice)', ['rice']],
    ['2 cups ((about 300 g)) <b>rice</b>', ['rice']],
    ['1 cup quibblewort (spinach)', ['spinach']],
    ['apple pie filling', ['apple pie filling']],
    ['1 cup stock, chicken', ['chicken stock']],
    ['2 tbsp oil (sesame)', ['sesame oil']],
    ['oil, garlic', ['oil', 'garlic']],
    ['100 g flour, gluten-free', ['gluten-free flour']],
    ['100 g GF flour', ['gluten-free flour']],
    ['50 g butter (vegan if needed)', ['butter']],
    ['1 tsp baking powder (gluten-free if necessary)', ['baking powder']],
    ['butter for greasing and flour for dusting', ['butter', 'flour']],
    ['1 egg for brushing + sesame seeds for sprinkling', ['egg', 'sesame']],
    ['to serve crusty bread', ['bread']],
    ['salt n pepper', ['salt', 'black pepper']],
    ['yellow or red cherry tomatoes', ['cherry tomato']],
    ['vegetable stock or broth', ['vegetable stock']],
    ['1 roll of puff pastry', ['puff pastry']],
    ['100 g butter, creamed', ['butter']],
    ['2 egg yolks + 1 whole egg', ['egg yolk', 'egg']],
    ['3 eggs, used as follows:', ['egg']],
    ['* tahini, sold in jars', ['tahini']],
    ['xyzzy and onion', ['xyzzy', 'onion']],
    ['1 xyzzy, 2 onions', ['xyzzy', 'onion']],
    ['onion, xyzzy and garlic', ['onion', 'xyzzy', 'garlic']],
    ['onion, quibblewort, garlic', ['onion', 'quibblewort', 'garlic']],
    ["4 tbsp tangy, fresh goat's cheese", ["goat's cheese"]],
    ['2 wraps', ['flour tortilla']],
    ['1 glass of wine :)', ['wine']],
  ])('%s', (line, ingredients) => {
    expect(parser.parse(line)).toMatchObject({ text: line, ingredients, alternatives: [], optional: false });
  });

  it.each([
    ['butter or margarine', 'butter', ['margarine']],
    ['vegetable or chicken broth', 'vegetable stock', ['chicken stock']],
    ['beef, veal, or pork stock', 'beef stock', ['veal stock', 'pork stock']],
    ['fresh or canned chicken or beef broth', 'chicken stock', ['beef stock']],
    ['fresh or frozen peas', 'pea', ['frozen pea']],
    ['sunflower or vegetable oil', 'sunflower oil', ['vegetable oil']],
    ['red wine or distilled vinegar', 'red wine vinegar', ['white vinegar']],
    ['2 cups oats (not instant oats)', 'oats', []],
    ['honey or maple syrup', 'honey', ['maple syrup']],
    ['chicken breasts or thighs', 'chicken breast', ['chicken thigh']],
    ['1 cup milk (or soy milk)', 'milk', ['soy milk']],
    ['1 cup milk, or more as needed', 'milk', []],
    ['1 egg, beaten with 1 tbsp milk', 'egg', ['milk']],
    ['oil, such as peanut', 'oil', ['peanut oil']],
    ['oil for frying fish', 'oil', ['fish']],
    ['4 apples, in a buttered dish', 'apple', ['butter']],
    ['xyzzy or spinach', 'xyzzy', ['spinach']],
    ['olive, sunflower or walnut oil', 'olive oil', ['sunflower oil', 'walnut oil']],
    ['spinach or quibblewort', 'spinach', ['quibblewort']],
  ])('ranks the first in %s', (line, first, alternatives) => {
    expect(parser.parse(line)).toMatchObject({ ingredients: [first], alternatives });
  });

  it.each([
    ['2 cups finely chopped Quibblewort, rinsed', 'quibblewort'],
    ['3 sprigs of wild quibblewort (about 10 g)', 'wild quibblewort'],
    ['1 tbsp almond quibble, to serve', 'almond quibble'],
  ])('gives %s its cleaned name', (line, name) => {
    expect(parser.parse(line).ingredients).toEqual([name]);
  });

  it.each([
    '',
    '  ',
    'For the sauce:',
    '## Dough',
    '**Filling**',
    '<hr>',
    '-----',
    '2 tablespoons',
    'Special equipment: a pie dish',
    '8 wooden skewers',
    '12 muffin cases',
    'plastic wrap',
    'To serve',
    '*Available at Asian markets.',
    'a spice mill or mortar and pestle',
    '4 pint canning jars',
    'an ice cream maker',
  ])('finds none in "%s"', (text) => {
    expect(parser.parse(text)).toStrictEqual({ text, ingredients: [], alternatives: [], optional: false });
  });

  it('gives each caller a line of its own', () => {
    parser.parse('2 eggs').ingredients.push('ham');
    expect(parser.parse('2 eggs').ingredients).toEqual(['egg']);
  });
});

describe('a line in capitals', () => {
  const firstOf = (...lines: string[]): ParsedLine | undefined =>
    parser.parseRecipe({ id: 'r', title: 'Supper', steps: [], lines }).lines[0];

  it('is a heading over a measured line, and still counts for exclusion', () => {
    expect(firstOf(' PEANUT SAUCE', '1 cup water')).toMatchObject({
      ingredients: [],
      alternatives: parser.parse('peanut sauce').ingredients,
    });
  });

  it.each([
    ['MSG', '1 cup water'],
    ['EVOO', '1 cup water'],
    ['SALT', '1 CUP WATER'],
    ['SALT', 'pepper'],
    ['TWO EGGS', '1 cup water'],
    ['Black Pepper', '1 cup water'],
  ])('is a food in %s over %s', (first, second) => {
    expect(firstOf(first, second)?.ingredients).toHaveLength(1);
  });
});

describe('a line in title case', () => {
  const firstOf = (...lines: string[]): ParsedLine | undefined =>
    parser.parseRecipe({ id: 'r', title: 'Supper', steps: [], lines }).lines[0];

  it.each([
    [['Dressing', '2 tbsp oil', '1 tbsp vinegar'], []],
    [['Lemon Glaze', '1 lemon', '1 cup sugar'], ['lemon']],
    [['Tomato Sauce', '4 tomatoes', '1 onion'], ['tomato sauce']],
    [['Chicken', '4 chicken thighs', '1 tsp salt'], ['chicken']],
    [['Quibble Sauce', '1 onion', '1 cup water'], ['quibble sauce']],
  ])('is a heading in %j, and leaves %j to the filters', (lines, alternatives) => {
    expect(firstOf(...lines)).toMatchObject({ ingredients: [], alternatives });
  });

  it.each([
    ['Black Pepper', '1 onion', '1 cup water'],
    ['Soy Sauce', '1 onion', '1 cup water'],
    ['Milk', '2 tbsp butter', '1 cup flour'],
    ['Broth', '1 onion', '2 carrots'],
    ['Pesto', '1 Onion', '2 Carrots'],
  ])('is a food in %s over %s', (...lines) => {
    expect(firstOf(...lines)?.ingredients).toHaveLength(1);
  });
});

describe('a line with no ingredient', () => {
  it.each([
    ['For the chicken', ['chicken']],
    ['Note: contains peanuts', ['peanut']],
    ['buttered paper', ['butter']],
    ['*Tahini is sold in most supermarkets.', ['tahini']],
    ['For the pastry:', []],
    ['Special equipment: a cheese grater', []],
  ])('%s still counts for %j', (line, alternatives) => {
    expect(parser.parse(line)).toMatchObject({ ingredients: [], alternatives });
  });
});

describe('optional', () => {
  it.each([
    ['1 cup walnuts (optional)', true],
    ['Optional: 1 tsp chilli flakes', true],
    ['parsley for garnish, if desired', true],
    ['1 cup walnuts, toasted if desired', false],
    ['1 tsp salt, plus more if desired', false],
    ['2 cups peas, thawed if using frozen', false],
    ['2 cups stock (use half water if desired)', false],
    ['salt to taste', false],
  ])('%s', (line, optional) => {
    expect(parser.parse(line).optional).toBe(optional);
  });
});

describe('quantity', () => {
  it.each<[string, Quantity | undefined]>([
    ['2 Large Eggs', { amount: 2 }],
    ['1 1/2 cups milk', { amount: 1.5, unit: 'cup' }],
    ['1-1/2 cups milk', { amount: 1.5, unit: 'cup' }],
    ['31⁄2 cups flour', { amount: 3.5, unit: 'cup' }],
    ['⅓ cup milk', { amount: 1 / 3, unit: 'cup' }],
    ['1,5 kg potatoes', { amount: 1.5, unit: 'kg' }],
    ['1,000 g flour', { amount: 1000, unit: 'g' }],
    ['10g/½oz butter', { amount: 10, unit: 'g' }],
    ['1 lb 4 oz beef', { amount: 1.25, unit: 'lb' }],
    ['1 cup plus 2 tbsp flour', { amount: 1.125, unit: 'cup' }],
    ['2 to 3 heaped tbsp sugar', { amount: 2, upTo: 3, unit: 'tbsp' }],
    ['100g-120g rice', { amount: 100, upTo: 120, unit: 'g' }],
    ['two or three onions', { amount: 2, upTo: 3 }],
    ['8 pieces (to 10) bouillon cubes', { amount: 8, upTo: 10, unit: 'piece' }],
    ['1 1/2 cups (to 2 Cups) milk', { amount: 1.5, upTo: 2, unit: 'cup' }],
    ['1 cup (to 2 pints) milk', { amount: 1, unit: 'cup' }],
    ['2 gills cream', { amount: 0.5, unit: 'pint' }],
    ['half a dozen eggs', { amount: 6 }],
    ['one and a half pounds of beef', { amount: 1.5, unit: 'lb' }],
    ['a quarter of a pound of butter', { amount: 0.25, unit: 'lb' }],
    ['1 T sugar', { amount: 1, unit: 'tbsp' }],
    ['1 t. salt', { amount: 1, unit: 'tsp' }],
    ['1 (14 ounce) can chickpeas', { amount: 1, unit: 'can' }],
    ['2 x 400g tins tomatoes', { amount: 2, unit: 'can' }],
    ['2 6-ounce salmon fillets', { amount: 2 }],
    ['3 garlic cloves', { amount: 3, unit: 'clove' }],
    ['4 whole cloves', { amount: 4 }],
    ['2 cinnamon sticks', { amount: 2 }],
    ['pinch of salt', { amount: 1, unit: 'pinch' }],
    ['juice of 1 lemon', { amount: 1 }],
    ['eggs 6', { amount: 6 }],
    ['2 glasses of wine', { amount: 2, unit: 'glass' }],
    ['a few sprigs of thyme', undefined],
    ['2-inch piece of ginger', undefined],
    ['bouquet garni (2 sprigs thyme, 1 bay leaf)', undefined],
    ['butter (2 tbsp) or oil', { amount: 2, unit: 'tbsp' }],
    ['1.3333333730698 cups oats', { amount: 4 / 3, unit: 'cup' }],
    ['1\u202f500 ml water', { amount: 1500, unit: 'ml' }],
    ['2 400 g cans tomatoes', { amount: 2, unit: 'can' }],
    ['4 150 g salmon fillets', { amount: 4 }],
    ['8-oz. package cream cheese', { amount: 1, unit: 'package' }],
    ['400g tin tomatoes', { amount: 400, unit: 'g' }],
    ['2 x 200g feta', { amount: 400, unit: 'g' }],
    ['4 x 225g boneless, skinless chicken breasts', { amount: 4 }],
    ['1/2 cup, plus 2 tbsp milk', { amount: 0.625, unit: 'cup' }],
    ['00 flour', undefined],
    ['2% milk', undefined],
    ['five-spice powder', undefined],
  ])('%s', (line, quantity) => {
    expect(parser.parse(line).quantity).toStrictEqual(quantity);
  });
});
