import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { withCourses } from '../../../ingredients/courses/course-reader.ts';
import { IndexBackend, type BackendSettings } from '../../../ranking/index-backend.ts';
import { memoryCatalogue } from '../../../ranking/memory-catalogue.ts';
import { packVersion } from '../../../ranking/pack/pack-format.ts';
import { buildPack } from '../build-pack.ts';
import type { Engine } from '../engine.ts';

export async function openEmbeddedEngine(
  given: readonly ParsedRecipe[],
  settings: BackendSettings,
): Promise<Engine> {
  // Once here, or the pack and the catalogue would each infer them.
  const recipes = withCourses(given, settings.vocabulary);
  const pack = await buildPack(recipes, settings.vocabulary);
  return {
    backend: new IndexBackend(
      memoryCatalogue(recipes, packVersion(pack.manifest), settings.vocabulary),
      settings,
    ),
    pack: async () => pack,
    close: async () => {},
  };
}
