import type { Authority } from '../../domain/result.ts';
import { IndexBackend, type BackendSettings } from '../index-backend.ts';
import { memoryCatalogue } from '../memory-catalogue.ts';
import type { World } from './generated-world.ts';
import { GERMAN_NAMES } from './small-kitchen.ts';

export function settingsFor({ vocabulary, best }: World, authority: Authority = 'api'): BackendSettings {
  return {
    vocabulary,
    authority,
    best,
    localNames: async (language) => (language === 'de' ? GERMAN_NAMES : undefined),
  };
}

export async function openInMemory(world: World, authority?: Authority) {
  return new IndexBackend(
    memoryCatalogue(world.recipes, 'test', world.vocabulary),
    settingsFor(world, authority),
  );
}

/** As a pack or an index that was stored before there were courses gives its recipes. */
export async function openWithoutCourses(world: World) {
  const catalogue = memoryCatalogue(world.recipes, 'test', world.vocabulary);
  const recipeWithId = async (id: string) => world.recipes.find((recipe) => recipe.id === id);
  return new IndexBackend(
    {
      ...catalogue,
      columns: { ...catalogue.columns, courses: undefined },
      recipeWithId,
      recipeAt: async (number) => (await recipeWithId((await catalogue.recipeAt(number)).id))!,
    },
    settingsFor(world),
  );
}
