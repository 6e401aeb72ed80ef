import { grouped } from '../../domain/grouped.ts';
import { recordsIn, type DataRecord } from '../fields/record.ts';

/** The `database.json` of a backup holds each table as a list of rows. */
export function isMealieBackup(record: DataRecord): boolean {
  return Array.isArray(record.recipes) && Array.isArray(record.recipes_ingredients);
}

/** Its recipes, in the shape that Mealie exports them. */
export function joinMealieBackup(tables: DataRecord): DataRecord[] {
  const foods = rowsBy(tables.ingredient_foods, 'id');
  const units = rowsBy(tables.ingredient_units, 'id');
  const lines = rowsBy(tables.recipes_ingredients, 'recipe_id');
  const steps = rowsBy(tables.recipe_instructions, 'recipe_id');
  const nutrition = rowsBy(tables.recipe_nutrition, 'recipe_id');
  const categoriesOf = linked(tables.recipes_to_categories, 'category_id', tables.categories);
  const tagsOf = linked(tables.recipes_to_tags, 'tag_id', tables.tags);
  return recordsIn(tables.recipes).map((recipe) => ({
    ...recipe,
    recipe_ingredient: (lines.get(recipe.id) ?? []).map((line) => ({
      ...line,
      food: foods.get(line.food_id)?.[0],
      unit: units.get(line.unit_id)?.[0],
    })),
    recipe_instructions: steps.get(recipe.id),
    nutrition: nutrition.get(recipe.id)?.[0],
    categories: categoriesOf(recipe.id),
    tags: tagsOf(recipe.id),
  }));
}

/** The rows of `table` that the table `links` ties to a recipe. */
function linked(links: unknown, column: string, table: unknown): (recipeId: unknown) => DataRecord[] {
  const ofRecipe = rowsBy(links, 'recipe_id');
  const rows = rowsBy(table, 'id');
  return (recipeId) => (ofRecipe.get(recipeId) ?? []).flatMap((link) => rows.get(link[column]) ?? []);
}

function rowsBy(table: unknown, column: string): Map<unknown, DataRecord[]> {
  const rows = recordsIn(table).sort((a, b) => Number(a.position) - Number(b.position));
  return grouped(rows, (row) => row[column]);
}
