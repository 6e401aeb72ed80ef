import type { Diet } from '../domain/diet.ts';
import type { Part } from '../domain/part.ts';
import type { Product } from '../domain/result.ts';
import { Doubts } from './doubts.ts';
import { NO_TABLES, type HavingTables } from './having/having-tables.ts';
import { Having } from './having/having.ts';
import type { Ingredient } from './ingredient.ts';
import { linksOf, reachable, remembered, type Links } from './links.ts';
import { NameIndex } from './name-index.ts';

/** What a meal is planned around, where rice or pasta goes with it: these, their kinds and their members. */
const PROTEINS = [
  'meat',
  'seafood',
  'pulses',
  'tofu',
  'tempeh',
  'seitan',
  'mycoprotein',
  'paneer',
  'halloumi',
];

/** From each target to the ingredients that name it. */
function pointingAt(
  ingredients: readonly Ingredient[],
  targets: (ingredient: Ingredient) => string[],
): [string, string][] {
  return ingredients.flatMap((ingredient) =>
    targets(ingredient).map((target): [string, string] => [target, ingredient.name]),
  );
}

export function englishNames({ name, plural, otherNames }: Ingredient): string[] {
  return [...new Set([name, plural, ...otherNames])];
}

/** Ingredients by their English names, and how they relate. A name it lacks stands alone and fits no diet. */
export class Vocabulary {
  private readonly byName = new Map<string, Ingredient>();
  private readonly byAnyName = new NameIndex<Ingredient>();
  private readonly parents: Links = (name) => this.byName.get(name)?.kindOf ?? [];
  private readonly kinds: Links;
  private readonly derivatives: Links;
  private readonly sources: Links;
  private builtHaving?: Having;
  private builtDoubts?: Doubts;
  private proteins?: Set<string>;

  constructor(
    readonly ingredients: readonly Ingredient[],
    readonly tables: HavingTables = NO_TABLES,
  ) {
    for (const ingredient of ingredients) {
      this.byName.set(ingredient.name, ingredient);
      for (const name of englishNames(ingredient)) this.byAnyName.add(name, ingredient);
    }
    this.kinds = linksOf(pointingAt(ingredients, ({ kindOf }) => kindOf));
    const derivations = [
      ...pointingAt(ingredients, ({ kindOf, madeFrom }) => [...kindOf, ...madeFrom]),
      ...tables.groups.flatMap(([group, members]) => members.map((member) => [group, member] as const)),
    ];
    this.derivatives = linksOf(derivations);
    this.sources = linksOf(derivations.map(([source, derived]) => [derived, source]));
  }

  /** Built on first use, since reading lines and naming aisles do not need it. */
  get having(): Having {
    this.builtHaving ??= new Having(this.ingredients, this.tables, (name) => this.part(name));
    return this.builtHaving;
  }

  get doubts(): Doubts {
    this.builtDoubts ??= new Doubts(this);
    return this.builtDoubts;
  }

  /** By its singular name exactly. */
  get(name: string): Ingredient | undefined {
    return this.byName.get(name);
  }

  /** By any English name, through case, accents and plurals. */
  find(text: string): Ingredient | undefined {
    return this.byName.get(text) ?? this.byAnyName.find(text);
  }

  product(name: string): Product {
    const known = this.byName.get(name);
    return { name, plural: known?.plural ?? name, aisle: known?.aisle ?? 'other' };
  }

  fits(name: string, diet: Diet): boolean {
    return this.byName.get(name)?.diets.includes(diet) ?? false;
  }

  /** Its own, or that of the first thing it is a kind of. Any other food is supporting. */
  part(name: string): Part {
    const known = this.byName.get(name);
    if (known?.part) return known.part;
    const general = known?.kindOf[0];
    return general === undefined ? 'supporting' : this.part(general);
  }

  isProtein(name: string): boolean {
    this.proteins ??= new Set(
      PROTEINS.flatMap((protein) => [...this.having.servesFor(protein), ...reachable([protein], this.kinds)]),
    );
    return this.proteins.has(name) && this.part(name) === 'main';
  }

  /** The name itself and what it is a kind of, at any depth, nearest first. */
  lineage(name: string): string[] {
    return [...reachable([name], this.parents)];
  }

  /** The name itself, what it is a kind of and its kinds, at any depth and whatever their marks. */
  related(name: string): readonly string[] {
    return this.byName.has(name) ? this.relatedToKnown(name) : [name];
  }

  /** The name itself, its kinds, its members if it is a group, and all that is made from those. */
  excludedBy(name: string): Set<string> {
    return reachable([name], this.derivatives);
  }

  /** By *kind of* and *made from* alone. A pickle holds a member of the vegetables, but does not say which others. */
  isSourceOf(source: string, name: string): boolean {
    const origins: Links = (food) => [...this.parents(food), ...(this.byName.get(food)?.madeFrom ?? [])];
    return reachable([name], origins).has(source);
  }

  /** The names whose exclusion removes this one, itself among them. */
  sourcesOf(name: string): Set<string> {
    return reachable([name], this.sources);
  }

  private readonly relatedToKnown = remembered((name) => [
    ...new Set([...this.lineage(name), ...reachable([name], this.kinds)]),
  ]);
}
