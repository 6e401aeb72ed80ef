import type { ParsedRecipe } from '../domain/recipe.ts';
import type { Vocabulary } from '../ingredients/vocabulary.ts';
import type { Catalogue } from './index-backend.ts';
import { asCatalogued, toColumns } from './index-columns.ts';
import { titleTextOf } from './titles/title-words.ts';

/** The place of the last item whose key is not after `key`, or -1. */
export function lastNotAfter<Item>(
  sorted: readonly Item[],
  key: string,
  keyOf: (item: Item) => string,
): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(sorted[middle]!) <= key) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function memoryCatalogue(
  recipes: readonly ParsedRecipe[],
  version: string,
  vocabulary: Vocabulary,
): Catalogue {
  const sorted = asCatalogued(recipes, vocabulary);
  return {
    version,
    columns: toColumns(sorted, vocabulary),
    titleTexts: async () => sorted.map(titleTextOf),
    formerIds: async () => sorted.map(({ formerIds = [] }) => formerIds),
    recipeAt: async (number) => sorted[number]!,
    recipeWithId: async (id) => {
      const nearest = sorted[lastNotAfter(sorted, id, (recipe) => recipe.id)];
      return nearest?.id === id ? nearest : undefined;
    },
  };
}
