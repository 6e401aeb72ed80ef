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
