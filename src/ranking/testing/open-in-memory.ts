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
