import { stat } from 'node:fs/promises';
import type { Recipe } from '../../domain/recipe.ts';
import { ImportBatch } from '../../importers/import-batch.ts';
import { plainText } from '../terminal.ts';
import { describeProblems } from './describe-problem.ts';
import { download, isUrl } from './download.ts';
import { localFiles } from './local-files.ts';
import { reasonOf } from './reason.ts';

const PROGRESS_STEP = 10_000;

/** Imports files, folders, archives and web addresses, and reports on standard error. They keep the ids of `earlier`. */
export async function loadRecipes(paths: string[], earlier?: readonly Recipe[]): Promise<Recipe[]> {
  for (const path of paths) if (!isUrl(path)) await requirePath(path);
  const batch = new ImportBatch({ onProgress });
  let failures = 0;
  for (const path of paths) {
    if (!isUrl(path)) {
      for await (const found of localFiles(path)) {
        if ('code' in found) batch.problems.push(found);
        else batch.add(found);
      }
      continue;
    }
    say(`Downloading ${plainText(path)}`);
    try {
      batch.add(await download(path));
    } catch (error) {
      if (paths.length === 1 || !(error instanceof Error)) throw error;
      say(error.message);
      failures++;
    }
  }
  await batch.finish();
  const recipes = batch.recipes(earlier);
  report(recipes, batch, failures, paths);
  return recipes;
}

async function requirePath(path: string): Promise<void> {
  try {
    await stat(path);
  } catch (error) {
    throw new Error(`Cannot read ${plainText(path)}: ${reasonOf(error)}.`, { cause: error });
  }
}

function onProgress(recipeCount: number): void {
  if (recipeCount % PROGRESS_STEP === 0) say(`Read ${counted(recipeCount, 'recipe')} so far`);
}

function report(
  recipes: Recipe[],
  { read, problems, duplicates }: ImportBatch,
  failures: number,
  paths: string[],
): void {
  describeProblems(problems).forEach(say);
  if (recipes.length === 0) throw new Error(`No recipes were imported from ${plainText(paths.join(', '))}.`);
  const skipped = problems.length + failures;
  const parts = [
    `Imported ${counted(recipes.length, 'recipe')}`,
    duplicates > 0 && `left out ${counted(duplicates, 'duplicate')}`,
    read.length > recipes.length && `replaced ${counted(read.length - recipes.length, 'earlier version')}`,
    skipped > 0 && `skipped ${skipped.toLocaleString('en')}`,
  ];
  say(`${parts.filter(Boolean).join(', ')}.`);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function say(line: string): void {
  process.stderr.write(`${line}\n`);
}
