import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isByProduct } from '../../importers/by-products.ts';
import { tooLarge } from '../../importers/finding.ts';
import { IMPORT_LIMITS } from '../../importers/import-limits.ts';
import type { ImportProblem } from '../../importers/import-problem.ts';
import type { SourceFile } from '../../importers/source-file.ts';

type Found = SourceFile | ImportProblem;

/** The file at `path`, or all the files below it, in the same order on every system. */
export function localFiles(path: string): AsyncGenerator<Found> {
  return visit(path, false, new Set());
}

async function* visit(path: string, inFolder: boolean, seen: Set<string>): AsyncGenerator<Found> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) yield* visitFolder(path, seen);
    else if (stats.size > IMPORT_LIMITS.archiveBytes) yield { path, ...tooLarge(IMPORT_LIMITS.archiveBytes) };
    // A pipe is read when it is named. One that merely lies in a folder might never end.
    else if (stats.isFile() || (stats.isFIFO() && !inFolder))
      yield { path, bytes: await readFile(path), inFolder };
    else if (!inFolder) yield { path, code: 'unreadable' };
  } catch {
    yield { path, code: 'unreadable' };
  }
}

async function* visitFolder(path: string, seen: Set<string>): AsyncGenerator<Found> {
  // A symbolic link can lead back to a folder that is being read.
  const real = await realpath(path);
  if (seen.has(real)) return;
  seen.add(real);
  for (const name of (await readdir(path)).sort()) {
    if (!isByProduct(name)) yield* visit(join(path, name), true, seen);
  }
}
