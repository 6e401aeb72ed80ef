import { DEFAULT_BEST_NUMBERS, HIGHEST_BEST_NUMBER, type BestNumbers } from './best-numbers.ts';
import { LIMITS } from './limits.ts';
import { SORTS, type Sort } from './query.ts';

/** The content of `config.json`, which the app reads at run time. */
export interface SiteConfig {
  /** A base path on the app's own origin, or null for no server. */
  api: string | null;
  maxSelection: number;
  /** The offline catalogue is not the API's own but a stand-in, as the bundled cookbook is for `--api`. */
  smallerOfflineCatalogue?: boolean;
  /** The order of a search that begins on the start page. Without it, `best`. */
  defaultSort?: Sort;
  /** Those of the `best` order's numbers that differ from the usual. */
  best?: Partial<BestNumbers>;
}

export const DEFAULT_CONFIG: SiteConfig = { api: 'api', maxSelection: 50 };

export interface ReadSettings {
  settings: Partial<SiteConfig>;
  /** The names of those that are unknown or hold a wrong value, as in `best.swap`. */
  ignored: string[];
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isWholeNumber(value: unknown, least: number, most: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}

function readBestNumbers(content: Record<string, unknown>, ignored: string[]): Partial<BestNumbers> {
  const numbers: Record<string, number> = {};
  for (const [name, value] of Object.entries(content)) {
    if (Object.hasOwn(DEFAULT_BEST_NUMBERS, name) && isWholeNumber(value, 0, HIGHEST_BEST_NUMBER))
      numbers[name] = value;
    else ignored.push(`best.${name}`);
  }
  return numbers;
}

/** The page and the command line both read a host's settings here, so that they cannot differ over them. */
export function readSettings(
  content: Record<string, unknown>,
  isApiPath: (path: string) => boolean,
): ReadSettings {
  const settings: Partial<SiteConfig> = {};
  const ignored: string[] = [];
  for (const [name, value] of Object.entries(content)) {
    const sort = SORTS.find((known) => known === value);
    if (name === 'api' && (value === null || (typeof value === 'string' && isApiPath(value))))
      settings.api = value;
    else if (name === 'maxSelection' && isWholeNumber(value, 1, LIMITS.ingredients))
      settings.maxSelection = value;
    else if (name === 'smallerOfflineCatalogue' && typeof value === 'boolean')
      settings.smallerOfflineCatalogue = value;
    else if (name === 'defaultSort' && sort) settings.defaultSort = sort;
    else if (name === 'best' && isJsonObject(value)) settings.best = readBestNumbers(value, ignored);
    else ignored.push(name);
  }
  return { settings, ignored };
}
