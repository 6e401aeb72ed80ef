import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bytesOf, onlyRecipe } from '../testing/import-sample.ts';

const url = 'https://example.org/pie';
const pie = {
  title: 'Pie',
  lines: ['Crust:', '200 g flour, sifted', 'salt'],
  steps: ['Mix.', 'Bake.'],
  minutes: 50,
  servings: 6,
  url,
};

describe('the exports of recipe apps', () => {
  it('reads Paprika', () => {
    const recipe = {
      name: 'Pie',
      ingredients: 'Crust:\n200 g flour, sifted\nsalt',
      directions: 'Mix.\n\nBake.',
      total_time: '',
      prep_time: '10 mins',
      cook_time: '40 mins',
      servings: 'Serves 6',
      rating: 0,
      source: 'Example.org',
      source_url: url,
      photo: 'A1.jpg',
    };
    expect(onlyRecipe(zipSync({ 'Pie.paprikarecipe': gzipSync(bytesOf(recipe)) }))).toEqual(pie);
  });

  it('reads Nextcloud Cookbook', () => {
    const recipe = {
      '@type': 'Recipe',
      name: 'Pie',
      recipeIngredient: ['## Crust', '200 g flour, sifted', 'salt'],
      recipeInstructions: ['Mix.', 'Bake.'],
      totalTime: 'PT0H50M',
      recipeYield: 6,
      url,
    };
    expect(
      onlyRecipe(zipSync({ 'Pie/recipe.json': bytesOf(recipe), 'Pie/full.jpg': Uint8Array.of(1) })),
    ).toEqual(pie);
  });

  it('reads Mealie, without the dummy quantity of a line kept in its note', () => {
    const unparsed = { unit: null, food: null, disable_amount: true, quantity: 1 };
    expect(
      onlyRecipe({
        name: 'Pie',
        image: 'pie',
        recipe_yield: '6 servings',
        prep_time: '10',
        perform_time: '40 Minutes',
        org_url: url,
        recipe_ingredient: [
          { ...unparsed, title: 'Crust', note: '200 g flour, sifted' },
          { ...unparsed, note: 'salt' },
        ],
        recipe_instructions: [{ title: '', text: '**Mix.**' }, { text: 'Bake.' }],
      }),
    ).toEqual(pie);
  });

  it("reads the parsed lines of Mealie's API", () => {
    expect(
      onlyRecipe({
        name: 'Pie',
        recipeServings: 0,
        recipeYieldQuantity: 6,
        recipeYield: 'slices',
        totalTime: '50 minutes',
        orgURL: url,
        recipeIngredient: [
          { title: 'Crust', quantity: 200, unit: { name: 'g' }, food: { name: 'flour' }, note: 'sifted' },
          { quantity: 0, unit: null, food: { name: 'salt' }, note: '' },
        ],
        recipeInstructions: [{ text: 'Mix.' }, { text: 'Bake.' }],
      }),
    ).toEqual({ ...pie, yield: '6 slices' });
  });

  it('reads a Mealie backup', () => {
    expect(
      onlyRecipe({
        recipes: [{ id: 'r', name: 'Pie', total_time: '50', recipe_servings: 6, org_url: url }],
        recipes_ingredients: [
          { recipe_id: 'r', position: 1, quantity: 1, note: 'salt' },
          {
            recipe_id: 'r',
            position: 0,
            title: 'Crust',
            quantity: 200,
            unit_id: 'u',
            food_id: 'f',
            note: 'sifted',
          },
        ],
        recipe_instructions: ['Mix.', 'Bake.'].map((text, position) => ({ recipe_id: 'r', position, text })),
        ingredient_foods: [{ id: 'f', name: 'flour' }],
        ingredient_units: [{ id: 'u', name: 'g' }],
      }),
    ).toEqual(pie);
  });

  it('reads Tandoor', () => {
    const flour = { food: { name: 'flour' }, unit: { name: 'g' }, amount: '200.000', note: 'sifted' };
    const salt = { food: { name: 'salt' }, unit: { name: 'g' }, amount: 1, no_amount: true };
    const recipe = {
      name: 'Pie',
      working_time: 10,
      waiting_time: 40,
      servings: 6,
      source_url: url,
      steps: [
        { instruction: 'Mix.', ingredients: [{ is_header: true, note: 'Crust', food: null }, flour] },
        { instruction: 'Bake with {{ ingredients[0] }}.', ingredients: [salt] },
      ],
    };
    expect(onlyRecipe(zipSync({ '1.zip': zipSync({ 'recipe.json': bytesOf(recipe) }) }))).toEqual({
      ...pie,
      steps: ['Mix.', 'Bake with salt.'],
    });
  });
});

describe("items that are not in their format's own shape", () => {
  const openRecipe = (rest: string) =>
    onlyRecipe(
      `recipe_name: Cake\ningredients:\n  - flour:\n      amounts:\n        - amount: 200\n          unit: g\n${rest}`,
      'cake.yaml',
    );

  it.each([
    ['  - walnuts', ['walnuts']],
    ['  - walnuts:', ['walnuts']],
    ['  - walnuts: 50 g', ['walnuts: 50 g']],
    ['  - { name: walnuts, amount: 50, unit: g, notes: chopped }', ['50 g walnuts, chopped']],
    ['  - walnuts: { amounts: [50 g] }', ['50 g walnuts']],
    ['  - walnuts: { processing: [chopped] }', ['walnuts, chopped']],
    ['  - walnuts:\n    amounts: [{ amount: 3, unit: each }]', ['3 walnuts']],
    ['    walnuts: { amounts: [{ amount: 50, unit: g }] }', ['50 g walnuts']],
    [
      '  - Topping:\n      - walnuts\n      - egg: { amounts: [{ amount: 1 }] }',
      ['Topping:', 'walnuts', '1 egg'],
    ],
    ['ingredients:\n  - walnuts: { amounts: [{ amount: 50, unit: g }] }', ['50 g walnuts']],
  ])('are ingredients in Open Recipe Format: %j', (rest, lines) => {
    expect(openRecipe(rest).lines).toEqual(['200 g flour', ...lines]);
  });

  it.each([
    'steps:\n  - step: Mix.\n  - Bake.',
    'steps:\n  - text: Mix.\n  - step: Bake.',
    'steps: |\n  Mix.\n  Bake.',
  ])('are steps in Open Recipe Format: %j', (rest) => {
    expect(openRecipe(rest).steps).toEqual(['Mix.', 'Bake.']);
  });

  it('are a yield in Open Recipe Format', () => {
    expect(openRecipe('yields: 2 loaves')).toMatchObject({ yield: '2 loaves', servings: 2 });
  });

  const plain = ['walnuts', { name: 'egg', amount: 2 }];
  it.each<[string, object]>([
    [
      'Mealie',
      {
        recipe_ingredient: [{ note: 'flour' }, ...plain, { note: '', quantity: 1, reference_id: 'a1' }],
        recipe_instructions: [{ text: 'Mix.' }, 'Bake.'],
      },
    ],
    [
      'Mealie, with one text',
      { recipeIngredient: [{ note: 'flour' }, ...plain], recipeInstructions: 'Mix.\nBake.' },
    ],
    [
      'Crouton',
      {
        ingredients: [
          { order: 1, ingredient: { name: 'egg' }, quantity: { amount: 2, quantityType: 'ITEM' } },
          'walnuts',
          { order: 0, ingredient: { name: 'flour' } },
        ],
        steps: [{ order: 0, step: 'Mix.' }, 'Bake.'],
      },
    ],
    [
      'Tandoor',
      { steps: [{ instruction: 'Mix.', ingredients: [{ food: { name: 'flour' } }, ...plain] }, 'Bake.'] },
    ],
    [
      'Tandoor, with unparsed lines',
      {
        steps: [
          { text: 'Mix.', ingredients: [{ food: null, original_text: 'flour' }] },
          { instruction: 'Bake.', ingredients: 'walnuts\n2 egg' },
        ],
      },
    ],
    [
      'schema.org',
      {
        '@type': 'Recipe',
        recipeIngredient: ['flour'],
        'more ingredients': plain,
        recipeInstructions: 'Mix.\nBake.',
      },
    ],
    [
      'numbered fields',
      {
        ingredient1: 'flour',
        ingredient2: 'walnuts',
        ingredient3: '2 egg',
        recipeInstructions: 'Mix.\nBake.',
      },
    ],
  ])('are kept in %s', (_, fields) => {
    expect(onlyRecipe({ name: 'Cake', ...fields })).toMatchObject({
      lines: ['flour', 'walnuts', '2 egg'],
      steps: ['Mix.', 'Bake.'],
    });
  });
});
