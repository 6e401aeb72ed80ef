import { expect } from 'vitest';
import type { Recipe } from '../../domain/recipe.ts';
import { ImportBatch } from '../import-batch.ts';

export function bytesOf(content: string | Uint8Array | object): Uint8Array {
  if (content instanceof Uint8Array) return content;
  return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
}

/** The default name has no extension, so that the format has to be told by the content. */
export function importSample(content: string | Uint8Array | object, path = 'sample') {
  const batch = new ImportBatch();
  batch.add({ path, bytes: bytesOf(content) });
  return { recipes: batch.recipes(), problems: batch.problems, duplicates: batch.duplicates };
}

export function onlyRecipe(content: string | Uint8Array | object, path?: string): Omit<Recipe, 'id'> {
  const { recipes, problems } = importSample(content, path);
  expect(problems).toEqual([]);
  expect(recipes).toHaveLength(1);
  const { id, formerIds, ...recipe } = recipes[0]!;
  return recipe;
}

/** The titles, then each problem as "code" or "code at row 3". */
export function outcomeOf(content: string | Uint8Array | object, path?: string): string[] {
  const { recipes, problems } = importSample(content, path);
  return [
    ...recipes.map(({ title }) => title),
    ...problems.map(({ code, place }) => (place ? `${code} at ${place.kind} ${place.number}` : code)),
  ];
}
