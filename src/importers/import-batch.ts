import type { Recipe } from '../domain/recipe.ts';
import type { Draft } from './finding.ts';
import { contentId } from './identity/content-id.ts';
import { withLastingIds, type ReadRecipe } from './identity/lasting-ids.ts';
import type { ImportProblem } from './import-problem.ts';
import { readFile, type Outcome, type PutOff } from './read-file.ts';
import type { SourceFile } from './source-file.ts';

export interface ImportOptions {
  /** Called after every 500 recipes. */
  onProgress?(recipeCount: number): void;
}

const PROGRESS_STEP = 500;

/** Gathers the recipes of any number of files. Bad input becomes a problem, and is never thrown. */
export class ImportBatch {
  /** In the order read, with no ids yet: those depend on what else there is. */
  readonly read: ReadRecipe[] = [];
  readonly problems: ImportProblem[] = [];
  /** Recipes left out because the batch already held the very same one. */
  duplicates = 0;
  private readonly byContent = new Map<string, ReadRecipe>();
  private readonly putOff: PutOff[] = [];

  constructor(private readonly options: ImportOptions = {}) {}

  /** A workbook waits for `finish`. */
  add(file: SourceFile): void {
    this.take(readFile(file));
  }

  /** Reads the files whose library has to be loaded first. */
  async finish(): Promise<void> {
    for (const { later } of this.putOff.splice(0)) this.take(await later());
  }

  /** `earlier` is the catalogue that these replace, whose ids they keep. */
  recipes(earlier?: readonly Recipe[]): Recipe[] {
    return withLastingIds(this.read, earlier);
  }

  private take(outcomes: Iterable<Outcome>): void {
    for (const outcome of outcomes) {
      if ('later' in outcome) this.putOff.push(outcome);
      else if ('code' in outcome) this.problems.push(outcome);
      else this.keep(outcome.draft, outcome.path);
    }
  }

  private keep(draft: Draft, path: string): void {
    const id = contentId(draft);
    const same = this.byContent.get(id);
    if (same) {
      this.duplicates++;
      same.isRepeated = true;
      // A catalogue's id holds, whether the catalogue or the source comes first.
      if (same.draft.id === undefined && draft.id !== undefined) same.draft = draft;
      return;
    }
    const recipe = { draft, path, contentId: id };
    this.byContent.set(id, recipe);
    this.read.push(recipe);
    if (this.read.length % PROGRESS_STEP === 0) this.options.onProgress?.(this.read.length);
  }
}
