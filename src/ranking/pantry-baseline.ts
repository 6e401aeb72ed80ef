import { Role } from './index-columns.ts';
import { addAtEach } from './packed-lists.ts';
import type { RecipeIndex } from './recipe-index.ts';

/**
 * What each recipe misses with the pantry alone. A pantry holds the commonest ingredients, and so the longest
 * postings, and it seldom changes between one cook's searches: the last one is kept.
 */
export class PantryBaseline {
  readonly missing: Int32Array;
  /** By ingredient number. */
  readonly isCovered: Uint8Array;
  private pantry: readonly string[] = [];

  constructor(private readonly index: RecipeIndex) {
    this.missing = index.requiredCounts.slice();
    this.isCovered = new Uint8Array(index.names.length);
  }

  use(pantry: readonly string[]): void {
    if (pantry.length === this.pantry.length && pantry.every((name, at) => name === this.pantry[at])) return;
    const { index, missing, isCovered } = this;
    this.pantry = pantry;
    missing.set(index.requiredCounts);
    index.cover(pantry, isCovered.fill(0), (ingredient) =>
      index.forEachBundleWith(ingredient, Role.required, (bundle) =>
        addAtEach(index.recipesOfBundle, bundle, missing, -1),
      ),
    );
  }
}
