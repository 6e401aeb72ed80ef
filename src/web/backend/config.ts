import { DEFAULT_CONFIG, isJsonObject, readSettings, type SiteConfig } from '../../domain/site-config.ts';

export interface LoadedConfig {
  config: SiteConfig;
  /** The settings that were passed over; the file's own name if none of it could be read. */
  ignored: string[];
}

export const CONFIG_FILE = 'config.json';

/** The page's Content-Security-Policy allows no other origin. */
function isOwnPath(api: string, base: string): boolean {
  try {
    return api !== '' && !/[?#]/.test(api) && new URL(api, base).origin === new URL(base).origin;
  } catch {
    return false;
  }
}

export function readConfig(content: unknown, base: string): LoadedConfig {
  if (!isJsonObject(content)) return { config: DEFAULT_CONFIG, ignored: [CONFIG_FILE] };
  const { settings, ignored } = readSettings(content, (api) => isOwnPath(api, base));
  return { config: { ...DEFAULT_CONFIG, ...settings }, ignored };
}
