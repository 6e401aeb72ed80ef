import { vocabulary } from '../ingredients/bundled-vocabulary.ts';
import type { BackendSettings } from '../ranking/index-backend.ts';
import { localNamesCache } from '../server/local-names-cache.ts';

export function backendSettings(localesFolder: string, best?: BackendSettings['best']): BackendSettings {
  return { vocabulary, authority: 'api', best, localNames: localNamesCache(localesFolder) };
}
