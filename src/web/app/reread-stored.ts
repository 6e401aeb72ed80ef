import { isReadByAnOlderRelease, type ParsedRecipe } from '../../domain/recipe.ts';
import { askWorker } from '../backend/backends.ts';
import type { AnyRecord, Edit } from '../storage/edits.ts';
import { kitchen } from '../storage/use-kitchen.ts';

const SHELVES_OF_RECIPES = ['saved', 'meals', 'myRecipes', 'listed'] as const;
type ShelfOfRecipes = (typeof SHELVES_OF_RECIPES)[number];

/** What cannot be read again now is not tried twice in one visit. */
const tried = new WeakSet<ParsedRecipe>();

function recipeOf(record: AnyRecord | undefined): ParsedRecipe | undefined {
  if (record && 'lines' in record) return record;
  if (record && 'origin' in record) return record.origin.kind === 'recipe' ? record.origin.recipe : undefined;
  const recipe = record && 'recipe' in record ? record.recipe : undefined;
  return recipe && 'lines' in recipe ? recipe : undefined;
}

/** Does nothing if the recipe has changed meanwhile, here or in another tab. */
function replacement(shelf: ShelfOfRecipes, id: string, before: ParsedRecipe, after: ParsedRecipe): Edit {
  const namesOf = (recipe?: ParsedRecipe): string =>
    JSON.stringify(recipe?.lines.map(({ text, ingredients }) => [text, ingredients]));
  const to = (old: AnyRecord | undefined): AnyRecord | undefined => {
    if (!old || namesOf(recipeOf(old)) !== namesOf(before)) return old;
    if ('origin' in old) return { ...old, origin: { ...old.origin, recipe: after } } as AnyRecord;
    return shelf === 'myRecipes' ? after : { ...old, recipe: after };
  };
  return { shelf, id, to } as Edit;
}

async function reread(shelf: ShelfOfRecipes): Promise<void> {
  const records: AnyRecord[] = kitchen.shelf(shelf).get() ?? [];
  const stale = records.flatMap((record) => {
    const recipe = recipeOf(record);
    return recipe && isReadByAnOlderRelease(recipe) && !tried.has(recipe) ? { id: record.id, recipe } : [];
  });
  if (stale.length === 0) return;
  for (const { recipe } of stale) tried.add(recipe);
  const fresh = await askWorker((worker) => worker.reread(stale.map(({ recipe }) => recipe)));
  const edits = stale.flatMap(({ id, recipe }, at) =>
    isReadByAnOlderRelease(fresh[at]!) ? [] : replacement(shelf, id, recipe, fresh[at]!),
  );
  if (edits.length > 0) await kitchen.change(edits);
}

/** Gives today's reading to the recipes of each shelf as it is opened, and to those that a backup brings. */
export function keepRecipesReread(): void {
  for (const shelf of SHELVES_OF_RECIPES) {
    // Without the worker the stored reading stays, and the next visit tries again.
    const run = (): Promise<void> => reread(shelf).catch(() => undefined);
    kitchen.shelf(shelf).subscribe(run);
    void run();
  }
}
