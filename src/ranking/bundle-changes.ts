import { addAtEach, type PackedLists } from './packed-lists.ts';
import type { RecipeIndex } from './recipe-index.ts';

/** Gathers what is to be added for each bundle, so that its recipes are visited once however many changes it has. */
export class BundleChanges {
  private readonly amounts: Int32Array;
  private readonly changed: number[] = [];

  constructor(private readonly index: RecipeIndex) {
    this.amounts = new Int32Array(index.bundleCount);
  }

  add(bundle: number, amount: number): void {
    if (this.amounts[bundle] === 0) this.changed.push(bundle);
    this.amounts[bundle]! += amount;
  }

  /** `add` for each bundle of one list. */
  addToEach({ starts, items }: PackedLists, place: number, amount: number): void {
    if (amount === 0) return;
    for (let at = starts[place]!, end = starts[place + 1]!; at < end; at++) this.add(items[at]!, amount);
  }

  /** Adds the changes to `values`, which has one for each recipe, and forgets them. */
  applyTo(values: Int32Array): void {
    const { amounts, changed } = this;
    const { recipesOfBundle } = this.index;
    for (const bundle of changed) {
      const amount = amounts[bundle]!;
      if (amount !== 0) addAtEach(recipesOfBundle, bundle, values, amount);
      amounts[bundle] = 0;
    }
    changed.length = 0;
  }
}
