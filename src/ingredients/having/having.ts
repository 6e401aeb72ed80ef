import type { Part } from '../../domain/part.ts';
import type { Ingredient, KindMark } from '../ingredient.ts';
import { linksOf, reachable, remembered, type Links } from '../links.ts';
import type { HavingTables, TableRow } from './having-tables.ts';

type Pair = readonly [from: string, to: string];

/** A way to use something that a cook has. */
export interface Swap {
  askedFor: string;
  /** What goes into the dish: the juice, for a cook who has a lemon. */
  use: string;
  /** 0 is the best swap for `askedFor`. */
  rank: number;
}

const flipped = (pairs: readonly Pair[]): Pair[] => pairs.map(([from, to]) => [to, from]);

function pairsOf(rows: readonly TableRow[]): Pair[] {
  return rows.flatMap(([name, others]) => others.map((other): Pair => [name, other]));
}

/** From a kind to what it is a kind of, for the links with one of these marks. */
function kindPairs(ingredients: readonly Ingredient[], marks: readonly (KindMark | 'ordinary')[]): Pair[] {
  return ingredients.flatMap(({ name, kindOf, kindMarks }) =>
    kindOf
      .filter((general) => marks.includes(kindMarks?.get(general) ?? 'ordinary'))
      .map((general): Pair => [name, general]),
  );
}

/** Whether a cook who has one thing, and reads a line that asks for another, goes on cooking. */
export class Having {
  /** The wide words, such as "meat". Only these serve for members of several families. */
  readonly groups: readonly string[];
  private readonly known: Set<string>;
  /** To the general names that a kind serves for. */
  private readonly up: Links;
  /** To the kinds that a general name serves for. */
  private readonly down: Links;
  private readonly narrowKinds: Links;
  private readonly makes: Links;
  private readonly equals: Links;
  private readonly members: Links;
  private readonly everyKind: Links;
  private readonly neighbours: Links;
  private readonly families = new Map<string, string>();
  private readonly swapsUsing = new Map<string, Swap[]>();
  private servers?: Links;

  constructor(
    ingredients: readonly Ingredient[],
    tables: HavingTables,
    private readonly partOf: (name: string) => Part,
  ) {
    this.known = new Set(ingredients.map(({ name }) => name));
    this.groups = tables.groups.map(([group]) => group);
    const up = kindPairs(ingredients, ['ordinary', 'particular']);
    const down = flipped(kindPairs(ingredients, ['ordinary', 'narrow']));
    const prepared = flipped(kindPairs(ingredients, ['prepared']));
    const makes = [...prepared, ...pairsOf(tables.madeAtHome)];
    const equals = pairsOf(tables.interchangeable.flatMap((set) => set.map((name): TableRow => [name, set])));
    this.up = linksOf(up);
    this.down = linksOf(down);
    this.narrowKinds = linksOf(flipped(kindPairs(ingredients, ['narrow'])));
    this.makes = linksOf(makes);
    this.equals = linksOf(equals);
    this.members = linksOf(pairsOf(tables.groups));
    this.everyKind = linksOf(
      ingredients.flatMap(({ name, kindOf }) => kindOf.map((general): Pair => [general, name])),
    );
    const every = [...up, ...down, ...makes, ...equals];
    this.neighbours = linksOf([...every, ...flipped(every)]);
    this.addSwaps(tables.swaps, linksOf([...flipped(kindPairs(ingredients, ['ordinary'])), ...prepared]));
  }

  isGroup(name: string): boolean {
    return this.groups.includes(name);
  }

  /** All that a cook who has `name` has, itself first. */
  servesFor(name: string): readonly string[] {
    return this.known.has(name) ? this.servedBy(name) : [name];
  }

  /** The names that serve for `name`, itself among them. */
  serversOf(name: string): readonly string[] {
    if (!this.known.has(name)) return [name];
    this.servers ??= linksOf(
      [...this.known].flatMap((server) => this.servesFor(server).map((served): Pair => [served, server])),
    );
    return this.servers(name);
  }

  /** What `name` can be used for, though it does not serve for it. A group is too vague to be told to use. */
  swapsWith(name: string): readonly Swap[] {
    return this.known.has(name) && !this.isGroup(name) ? this.swapsOfKnown(name) : [];
  }

  /** A label shared by all that having connects. Nothing but a group serves for members of two families. */
  family(name: string): string {
    if (!this.known.has(name)) return name;
    if (!this.families.has(name)) {
      const members = [...reachable([name], this.neighbours)].sort();
      for (const member of members) this.families.set(member, members[0]!);
    }
    return this.families.get(name)!;
  }

  private readonly servedBy = remembered((name): string[] => {
    // Going up comes first and never after going down, so that two kinds of one thing do not serve for each other.
    const general = [...reachable([name], this.up)];
    const starts = [name, ...general.flatMap(this.equals), ...general.flatMap(this.makes)];
    // A general name stands for a kind here, so it must not open up its other kinds.
    const own = starts.filter((start) => start === name || !general.includes(start));
    const specific = reachable(own, (from) => [...this.down(from), ...this.makes(from)]);
    return [...new Set([...general, ...specific, ...this.foodsIn(name)])];
  });

  private readonly swapsOfKnown = remembered((name): Swap[] => {
    const served = this.servesFor(name);
    // "Use your turkey for the ground beef" would be wrong unless that turkey is the ground one.
    const narrow = this.narrowKinds(name);
    return served
      .filter((use) => !narrow.includes(use))
      .flatMap((use) => this.swapsUsing.get(use) ?? [])
      .filter(({ askedFor }) => !served.includes(askedFor));
  });

  /** A group's members and their kinds. A seasoning such as lemon zest is not the fruit that a cook means. */
  private foodsIn(group: string): Set<string> {
    if (!this.isGroup(group)) return new Set();
    return reachable([group], (name) => [
      ...this.members(name),
      ...this.everyKind(name).filter((kind) => this.partOf(kind) !== 'seasoning'),
    ]);
  }

  /** A swap for lemon holds for lemon juice too, behind any that is listed for the juice itself. */
  private addSwaps(rows: readonly TableRow[], plainKinds: Links): void {
    const mostUses = Math.max(0, ...rows.map(([, uses]) => uses.length));
    for (const [listed, uses] of rows) {
      for (const askedFor of reachable([listed], plainKinds)) {
        uses.forEach((use, place) => {
          const swaps = this.swapsUsing.get(use) ?? [];
          swaps.push({ askedFor, use, rank: askedFor === listed ? place : mostUses + place });
          this.swapsUsing.set(use, swaps);
        });
      }
    }
  }
}
