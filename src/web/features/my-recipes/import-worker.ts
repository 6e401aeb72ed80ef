import { expose } from 'comlink';
import { READING_VERSION, type ParsedRecipe } from '../../../domain/recipe.ts';
import { isByProduct } from '../../../importers/by-products.ts';
import { ImportBatch } from '../../../importers/import-batch.ts';
import { IMPORT_LIMITS, MEGABYTE } from '../../../importers/import-limits.ts';
import type { ImportProblem } from '../../../importers/import-problem.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { fetchIngredientNames, fetchLanguages } from '../../i18n/locale-source.ts';

export interface PickedFile {
  path: string;
  file: Blob;
}

export interface ReadRecipes {
  recipes: ParsedRecipe[];
  problems: ImportProblem[];
  duplicates: number;
}

export interface Progress {
  filesRead: number;
  files: number;
  recipes: number;
}

const REPORT_EVERY_MS = 100;

async function readRecipes(
  picked: PickedFile[],
  site: string,
  onProgress: (progress: Progress) => void,
): Promise<ReadRecipes> {
  const files = picked.filter(({ path }) => !(path.includes('/') && isByProduct(path)));
  let [filesRead, reportedAt] = [0, 0];
  const report = (): void => {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    onProgress({ filesRead, files: files.length, recipes: batch.recipes.length });
  };
  const batch = new ImportBatch({ onProgress: report });
  for (const { path, file } of files) {
    if (file.size > IMPORT_LIMITS.archiveBytes) {
      batch.problems.push({
        path,
        code: 'too-large',
        values: { megabytes: IMPORT_LIMITS.archiveBytes / MEGABYTE },
      });
    } else {
      const content = await file.arrayBuffer().catch(() => undefined);
      if (content) batch.add({ path, bytes: new Uint8Array(content) });
      else batch.problems.push({ path, code: 'unreadable' });
    }
    filesRead++;
    report();
  }

  const languages = (await fetchLanguages(site)).filter((language) => language !== 'en');
  const names = await Promise.all(
    languages.map(async (language) => [language, await fetchIngredientNames(language, site)] as const),
  );
  const parser = new LineParser(vocabulary, new Map(names));
  return {
    recipes: batch.recipes.map((recipe) => ({ ...parser.parseRecipe(recipe), reading: READING_VERSION })),
    problems: batch.problems,
    duplicates: batch.duplicates,
  };
}

export type ImportWorker = typeof readRecipes;
expose(readRecipes);
