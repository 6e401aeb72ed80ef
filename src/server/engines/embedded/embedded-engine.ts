import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { IndexBackend, type BackendSettings } from '../../../ranking/index-backend.ts';
import { memoryCatalogue } from '../../../ranking/memory-catalogue.ts';
import { packVersion } from '../../../ranking/pack/pack-format.ts';
import { buildPack } from '../build-pack.ts';
import type { Engine } from '../engine.ts';

export async function openEmbeddedEngine(
  recipes: readonly ParsedRecipe[],
  settings: BackendSettings,
): Promise<Engine> {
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
