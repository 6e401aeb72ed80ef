import { BundleChanges } from './bundle-changes.ts';
import { toMember } from './bundles.ts';
import { pointsByShape } from './dish-shapes.ts';
import { Role } from './index-columns.ts';
import { addAtEach } from './packed-lists.ts';
import type { RecipeIndex } from './recipe-index.ts';
import type { ResolvedQuery } from './resolve-query.ts';
import type { Points, Scoring } from './scoring.ts';
import { MATCHES_SHIFT, type Tally } from './tally.ts';

/**
 * Each recipe's score in the `best` order, for the latest query. It is built in three layers, and the lower two are
 * kept: what a recipe costs a cook who has nothing, then the pantry and the dish's shape and course, then terms and
 * swaps. The costs must therefore be the same for every query.
 */
export class Scores {
  readonly values: Int32Array;
  private readonly changes: BundleChanges;
  private readonly isCovered: Uint8Array;
  private readonly withNothing: Int32Array;
  private readonly withPantry: { key?: string; values: Int32Array; isCovered: Uint8Array };

  constructor(
    private readonly index: RecipeIndex,
    private readonly costs: Scoring['costs'],
  ) {
    this.values = new Int32Array(index.size);
    this.changes = new BundleChanges(index);
    this.isCovered = new Uint8Array(index.names.length);
    this.withPantry = { values: new Int32Array(index.size), isCovered: new Uint8Array(index.names.length) };
    this.withNothing = new Int32Array(index.size);
    index.parts.forEach((part, ingredient) =>
      this.addWhereRequired(ingredient, -costs[part].plain, -costs[part].inTitle),
    );
    this.changes.applyTo(this.withNothing);
  }

  /** Only the scores of the `shown` recipes come out whole. */
  count(
    { terms, pantry, useSoon, holdings, dishes }: ResolvedQuery,
    scoring: Scoring,
    tally: Tally,
    shown: Uint32Array,
  ): void {
    const { index, values, changes, isCovered, withPantry } = this;
    this.usePantry(pantry, pointsByShape(scoring), scoring.courseCosts);

    for (const term of scoring.terms) {
      const { bundles, inTitle } = index.reachOf(term.name);
      for (let at = 0; at < bundles.length; at++)
        changes.add(bundles[at]!, at < inTitle ? term.plain + term.inTitle : term.plain);
    }
    isCovered.set(withPantry.isCovered);
    index.cover(terms, isCovered, (ingredient) => this.refund(ingredient));
    for (const name of holdings.swappable()) {
      const ingredient = index.numberOf(name);
      if (ingredient !== undefined) this.refund(ingredient, scoring.swap);
    }

    values.set(withPantry.values);
    changes.applyTo(values);
    this.chargeLoneMatches(scoring.loneMatchCost, tally, shown);
    const furtherFoods = useSoon.filter((name) => !terms.includes(name));
    this.refundLoneMatches(scoring.loneMatchCost, tally, furtherFoods);
    for (const recipe of dishes?.byPartOfWord ?? []) values[recipe]! -= scoring.partOfWordCost;
  }

  private chargeLoneMatches(cost: number, { counts }: Tally, shown: Uint32Array): void {
    if (cost === 0) return;
    const { values } = this;
    for (let at = 0; at < shown.length; at++) {
      const recipe = shown[at]!;
      // All ones where there are fewer than two matches: a branch here would often be mispredicted.
      const isLone = ((counts[recipe]! >> MATCHES_SHIFT) - 2) >> 31;
      values[recipe]! -= cost & isLone;
    }
  }

  /** A recipe with one term is no lone match if it also uses one of `foods`. */
  private refundLoneMatches(cost: number, { counts }: Tally, foods: readonly string[]): void {
    if (cost === 0 || foods.length === 0) return;
    const { index, values } = this;
    const usesOne = new Int32Array(index.size);
    for (const food of foods) {
      for (const bundle of index.reachOf(food).bundles) addAtEach(index.recipesOfBundle, bundle, usesOne, 1);
    }
    for (let recipe = 0; recipe < index.size; recipe++) {
      if (usesOne[recipe]! > 0 && counts[recipe]! >> MATCHES_SHIFT === 1) values[recipe]! += cost;
    }
  }

  private usePantry(
    pantry: readonly string[],
    shapePoints: readonly number[],
    courseCosts: readonly number[],
  ): void {
    const { index, withNothing, withPantry } = this;
    const key = [...shapePoints, ...courseCosts, ...pantry].join('\n');
    if (key === withPantry.key) return;
    withPantry.key = key;
    for (let recipe = 0; recipe < index.size; recipe++)
      withPantry.values[recipe] = withNothing[recipe]! + shapePoints[index.shapes[recipe]!]!;
    const { courses = [] } = index;
    for (let recipe = 0; recipe < courses.length; recipe++)
      withPantry.values[recipe]! -= courseCosts[courses[recipe]!]!;
    index.cover(pantry, withPantry.isCovered.fill(0), (ingredient) => this.refund(ingredient));
    this.changes.applyTo(withPantry.values);
  }

  /** Gives back what missing an ingredient has cost, less what it is to cost instead. */
  private refund(ingredient: number, instead?: Points): void {
    const { plain, inTitle } = this.costs[this.index.parts[ingredient]!];
    this.addWhereRequired(ingredient, plain - (instead?.plain ?? 0), inTitle - (instead?.inTitle ?? 0));
  }

  private addWhereRequired(ingredient: number, plain: number, inTitle: number): void {
    const { bundlesOfMember } = this.index;
    this.changes.addToEach(bundlesOfMember, toMember(ingredient, Role.required, false), plain);
    this.changes.addToEach(bundlesOfMember, toMember(ingredient, Role.required, true), plain + inTitle);
  }
}
