import type { Recipe } from '../domain/recipe.ts';
import { withId } from '../importers/identity/lasting-ids.ts';
import { ImportBatch } from '../importers/import-batch.ts';

const files = import.meta.glob<string>('./*/*.md', { query: '?raw', import: 'default', eager: true });

/** The bundled recipes, a folder for each course. An id is its file's name, so links outlive a correction or a move. */
export function loadCookbook(): Recipe[] {
  return Object.entries(files).map(([path, text]) => {
    const batch = new ImportBatch();
    batch.add({ path, bytes: new TextEncoder().encode(text), inFolder: false });
    const [recipe, ...others] = batch.read;
    if (!recipe || others.length > 0 || batch.problems.length > 0) {
      throw new Error(
        `The cookbook's ${path} must hold exactly one recipe: ${JSON.stringify(batch.problems)}`,
      );
    }
    const id = path.slice(path.lastIndexOf('/') + 1, -'.md'.length);
    return { ...withId(recipe.draft, id), language: 'en', modelWritten: true };
  });
}
