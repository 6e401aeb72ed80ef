import { proxy, wrap, type Remote } from 'comlink';
import i18next from 'i18next';
import type { ParsedRecipe, Recipe } from '../../../domain/recipe.ts';
import type { ImportProblem } from '../../../importers/import-problem.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { isMostlyUnread } from '../../../ingredients/unread-recipe.ts';
import { put } from '../../storage/edits.ts';
import { changeKitchen, kitchen } from '../../storage/use-kitchen.ts';
import { Store } from '../../ui/store.ts';
import type { ImportWorker, PickedFile, Progress, ReadRecipes } from './import-worker.ts';
import { planImport } from './plan-import.ts';

export interface Report {
  added: number;
  updated: number;
  duplicates: number;
  problems: ImportProblem[];
  /** The titles of those that a search by ingredient will miss. */
  unread: string[];
  /** Versions that were not taken, since the cook has edited theirs. */
  disputed: ParsedRecipe[];
}

/** Outside the page, so that an import goes on while the cook looks at something else. */
export const importState = new Store<{ progress?: Progress; report?: Report; hasFailed?: boolean }>({});
let queue = Promise.resolve();

function inWorker<Answer>(ask: (worker: Remote<ImportWorker>) => Promise<Answer>): Promise<Answer> {
  const worker = new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  return Promise.race([ask(wrap<ImportWorker>(worker)), crashed]).finally(() => worker.terminate());
}

/** Reads and stores nothing. */
export function readFiles(
  files: PickedFile[],
  onProgress?: (progress: Progress) => void,
): Promise<ReadRecipes> {
  let isReading = true;
  const report = proxy((progress: Progress) => {
    if (isReading) onProgress?.(progress);
  });
  return inWorker((worker) => worker.readRecipes(files, location.href, report)).finally(
    () => (isReading = false),
  );
}

export function readLines(recipe: Recipe): Promise<ParsedRecipe> {
  return inWorker((worker) => worker.readLines(recipe, location.href));
}

/** Puts what was read among My recipes, and reports. */
export async function keepRecipes({ recipes, problems, duplicates }: ReadRecipes): Promise<void> {
  const { added, updated, completed, disputed, unchanged } = planImport(
    await kitchen.load('myRecipes'),
    recipes,
  );
  await changeKitchen([...added, ...completed].map((recipe) => put('myRecipes', recipe)));
  await replaceRecipes(updated);
  const unread = [...added, ...updated].filter((recipe) => isMostlyUnread(recipe, vocabulary));
  importState.set({
    report: {
      added: added.length,
      updated: updated.length,
      duplicates: duplicates + unchanged,
      problems,
      unread: unread.map(({ title }) => title),
      disputed,
    },
  });
}

/** With a way to undo it, since what they replace may be the only copy. */
export async function replaceRecipes(recipes: ParsedRecipe[]): Promise<void> {
  if (recipes.length === 0) return;
  const edits = recipes.map((recipe) => put('myRecipes', recipe));
  await changeKitchen(edits, i18next.t('mine.updated', { count: recipes.length }));
}

async function run(picking: Promise<PickedFile[]>): Promise<void> {
  importState.set({ progress: { filesRead: 0, files: 0, recipes: 0 } });
  await keepRecipes(await readFiles(await picking, (progress) => importState.set({ progress })));
}

export function importFiles(picking: Promise<PickedFile[]>): Promise<void> {
  return (queue = queue.then(() => run(picking)).catch(() => importState.set({ hasFailed: true })));
}
