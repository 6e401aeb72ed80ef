import { DEFAULT_BEST_NUMBERS, HIGHEST_BEST_NUMBER } from '../domain/best-numbers.ts';
import { LIMITS } from '../domain/limits.ts';
import { SORTS } from '../domain/query.ts';
import { isJsonObject, readSettings, type SiteConfig } from '../domain/site-config.ts';
import { readJsonFile } from '../server/locale-files.ts';
import { reasonOf } from './sources/reason.ts';

const NUMBER_NAMES = Object.keys(DEFAULT_BEST_NUMBERS).join(', ');
const RULES = new Map([
  ['api', 'must be a path or null'],
  ['maxSelection', `must be a whole number from 1 to ${LIMITS.ingredients}`],
  ['smallerOfflineCatalogue', 'must be true or false'],
  ['defaultSort', `must be one of ${SORTS.join(', ')}`],
  ['best', `must be an object with any of ${NUMBER_NAMES}`],
  ...Object.keys(DEFAULT_BEST_NUMBERS).map((name): [string, string] => [
    `best.${name}`,
    `must be a whole number from 0 to ${HIGHEST_BEST_NUMBER}`,
  ]),
]);

function describeFault(name: string): string {
  const rule = RULES.get(name);
  if (rule) return `${name} ${rule}.`;
  return name.startsWith('best.') ? `${name} is not one of ${NUMBER_NAMES}.` : `${name} is not a setting.`;
}

function contentOf(path: string): unknown {
  try {
    return readJsonFile(path);
  } catch (cause) {
    const reason = cause instanceof SyntaxError ? `it is not JSON (${cause.message})` : reasonOf(cause);
    throw new Error(`Cannot read the settings in ${path}: ${reason}.`, { cause });
  }
}

/** The settings in the file after `--config`. A wrong one is refused, where the page could only pass it over. */
export function readConfigFile(path: string | undefined): Partial<SiteConfig> {
  if (path === undefined) return {};
  const content = contentOf(path);
  if (!isJsonObject(content)) throw new Error(`${path} must hold a JSON object, as config.json does.`);
  const { settings, ignored } = readSettings(content, (api) => api !== '');
  if (ignored.length > 0) throw new Error(`In ${path}: ${ignored.map(describeFault).join(' ')}`);
  return settings;
}
