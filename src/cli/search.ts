import type { Course } from '../domain/course.ts';
import type { Diet } from '../domain/diet.ts';
import { searchQuery, type Sort } from '../domain/query.ts';
import { readRequest } from '../protocol/read-request.ts';
import { writeSearchReply } from '../protocol/write-reply.ts';
import { writeRequest } from '../protocol/write-request.ts';
import { IndexBackend } from '../ranking/index-backend.ts';
import { memoryCatalogue } from '../ranking/memory-catalogue.ts';
import { LOCALES_FOLDER } from '../server/package-paths.ts';
import { backendSettings } from './backend-settings.ts';
import { loadCatalogue } from './catalogue.ts';
import { readConfigFile } from './config-file.ts';
import { describeResult } from './describe-result.ts';
import { jsonText, plainText } from './terminal.ts';
import { describeUnknown, refusePaths } from './unknown-terms.ts';

export interface SearchOptions {
  dish?: string;
  course?: Course;
  without?: string[];
  pantry?: string[];
  diet?: Diet[];
  checkBrands?: boolean;
  sort: Sort;
  limit: number;
  recipes?: string[];
  config?: string;
  json?: boolean;
}

function splitAtCommas(lists: string[] = []): string[] {
  return lists.flatMap((list) => list.split(',')).map((term) => term.trim());
}

export async function runSearch(words: string[], options: SearchOptions): Promise<void> {
  const {
    dish = '',
    course = null,
    diet: diets = [],
    checkBrands: checksBrands = false,
    sort,
    limit,
  } = options;
  const terms = splitAtCommas(words);
  const without = splitAtCommas(options.without);
  const pantry = splitAtCommas(options.pantry);
  // A leading minus excludes, as it does in the API.
  const include = terms.filter((term) => !term.startsWith('-'));
  const exclude = [...without, ...terms.filter((term) => term.startsWith('-')).map((term) => term.slice(1))];
  // By way of the protocol, so that the API's limits hold here too.
  const query = readRequest(
    new URLSearchParams(
      writeRequest(searchQuery({ dish, course, include, exclude, pantry, diets, checksBrands, sort, limit })),
    ),
  );
  const settings = backendSettings(LOCALES_FOLDER, readConfigFile(options.config).best);
  const catalogue = memoryCatalogue(await loadCatalogue(options.recipes), 'unpacked', settings.vocabulary);
  const backend = new IndexBackend(catalogue, settings);
  const result = await backend.search(query);
  refusePaths(result.ignored.unknown, query);
  if (options.json) return console.log(jsonText(writeSearchReply(result)));
  const unknown = await describeUnknown(result.ignored.unknown, query, backend);
  console.log(describeResult(result, unknown).map(plainText).join('\n'));
}
