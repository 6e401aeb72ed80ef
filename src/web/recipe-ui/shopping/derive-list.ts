import type { Quantity } from '../../../domain/quantity.ts';
import { measureOf } from '../../../ingredients/amounts/measures.ts';
import { Stock } from '../../../ingredients/amounts/stock.ts';
import type { Holdings } from '../../../ingredients/holdings.ts';
import type { RecordOf } from '../../storage/records.ts';
import { freshnessOf } from '../../storage/use-by.ts';
import { holdingsOf } from '../holdings-of.ts';
import type { ListContents } from './list-contents.ts';
import { PantryStock } from './pantry-stock.ts';
import {
  amountsOf,
  named,
  needsOf,
  sourcesOf,
  type Need,
  type Portion,
  type Reason,
  type Source,
} from './sources.ts';
import { pantryAfterMeals } from './used-up.ts';

/** `unsure` is in the pantry, in an amount that cannot be compared with the need. */
export type ItemState = 'open' | 'ticked' | 'unsure';

/** One line of the list. */
export interface Item {
  name: string;
  state: ItemState;
  /** Not yet added up. */
  amounts: Quantity[];
  /** What the cook typed. */
  records: RecordOf<'shopping'>[];
  /** The parts of the sources' needs that this line stands for. */
  needs: Need[];
  reasons: Reason[];
  /** Why the line is less than its reasons call for. For `unsure`, all that the pantry holds. */
  inPantry: Quantity[];
  alreadyTicked: Quantity[];
  alreadyCleared: Quantity[];
}

export function itemKey(name: string): string {
  return name.toLowerCase();
}

/** Like things in a like state are one line. */
class Items {
  readonly all = new Map<string, Item>();

  of(name: string, state: ItemState): Item {
    const key = `${state} ${itemKey(name)}`;
    const empty = { amounts: [], records: [], needs: [], reasons: [] };
    if (!this.all.has(key))
      this.all.set(key, { name, state, ...empty, inPantry: [], alreadyTicked: [], alreadyCleared: [] });
    return this.all.get(key)!;
  }

  add(need: Need, state: ItemState): Item {
    const renaming = need.source.listed.renamed.find(({ name }) => name === need.name);
    const item = this.of(renaming?.to ?? need.name, state);
    item.needs.push(need);
    if (need.quantity) item.amounts.push(need.quantity);
    return item;
  }
}

interface Split {
  met: Need[];
  unmet: Need[];
}

/** Meets needs from `portions`. One without an amount is met if its own source has a portion. */
function split(
  needs: readonly Need[],
  portions: readonly Portion[],
  hasOwnPortion: (need: Need) => boolean,
): Split {
  const stock = new Stock(amountsOf(portions));
  const result: Split = { met: [], unmet: [] };
  for (const need of needs) {
    if (!need.quantity) {
      result[hasOwnPortion(need) ? 'met' : 'unmet'].push(need);
      continue;
    }
    const { taken, rest } = stock.take(need.quantity);
    if (taken) result.met.push({ ...need, quantity: taken });
    if (rest) result.unmet.push({ ...need, quantity: rest });
  }
  return result;
}

/** What was taken off the list counts for its own source alone, so last week's shopping hides nothing of this week's. */
function splitByCleared(name: string, needs: readonly Need[]): Split {
  const splits = [...new Set(needs.map(({ source }) => source))].map((source) => {
    const cleared = named(source.listed.cleared, name);
    const own = needs.filter((need) => need.source === source);
    return split(own, cleared, () => cleared.length > 0);
  });
  return { met: splits.flatMap(({ met }) => met), unmet: splits.flatMap(({ unmet }) => unmet) };
}

/**
 * What is ticked of a food serves any source. That holds for the share of a meal that has since left the plan too, so
 * long as some tick of that food is still on the list.
 */
export function basketOf(name: string, contents: ListContents, sources: readonly Source[]): Portion[] {
  const ticked = sources.flatMap(({ listed, isOver }) => (isOver ? [] : named(listed.ticked, name)));
  if (ticked.length === 0) return [];
  const present = new Set(sources.map(({ listed }) => listed));
  const ofRemoved = contents.listed.flatMap((listed) =>
    present.has(listed) ? [] : named(listed.ticked, name),
  );
  return [...ticked, ...ofRemoved];
}

class Derivation {
  private readonly items = new Items();
  private readonly sources: Source[];
  /** Knows the pantry items that have no amount. */
  private readonly holdings: Holdings;
  private readonly stock: PantryStock;

  constructor(private readonly contents: ListContents) {
    const usable = pantryAfterMeals(contents).filter((item) => freshnessOf(item, contents.today) !== 'past');
    const pantry = usable.filter(({ amounts }) => !amounts?.length).map(({ id }) => id);
    this.sources = sourcesOf(contents);
    const recipes = this.sources.filter(({ isOver }) => !isOver).map(({ recipe }) => recipe);
    this.holdings = holdingsOf(recipes, [], { pantry, diets: [], exclude: [] });
    this.stock = new PantryStock(usable);
  }

  result(): Item[] {
    const needsByFood = new Map<string, Need[]>();
    for (const source of this.sources.filter(({ isOver }) => !isOver)) {
      const { origin } = source.listed;
      for (const need of needsOf(source, this.holdings)) {
        // A pick says that the cook has some, and an amount in the pantry says how much.
        const isHad =
          origin.kind === 'recipe' && origin.had.includes(need.name) && !this.stock.serves(need.name);
        if (!isHad) needsByFood.set(need.name, [...(needsByFood.get(need.name) ?? []), { ...need, source }]);
      }
    }
    for (const [name, needs] of needsByFood) this.addFood(name, needs);
    for (const record of this.contents.shopping) this.addRecord(record);
    return [...this.items.all.values()];
  }

  private addFood(name: string, needs: readonly Need[]): void {
    const cleared = splitByCleared(name, needs);
    const basket = basketOf(name, this.contents, this.sources);
    const ticked = split(cleared.unmet, basket, ({ source }) => named(source.listed.ticked, name).length > 0);
    for (const need of ticked.met) this.items.add(need, 'ticked');
    if (this.holdings.covered.has(name)) return;

    const lines = new Set<Item>();
    const fromPantry: Quantity[] = [];
    const weightsFirst = ticked.unmet.toSorted((a, b) => Number(isByVolume(a)) - Number(isByVolume(b)));
    const drawn = new Map(
      weightsFirst.map((need) => [need, need.quantity && this.stock.draw(name, need.quantity)]),
    );
    for (const need of ticked.unmet) {
      const share = drawn.get(need);
      if (!share) {
        if (!this.stock.serves(name)) lines.add(this.items.add(need, 'open'));
        continue;
      }
      const { taken, rest, incomparable } = share;
      fromPantry.push(...taken);
      if (incomparable) {
        const unsure = this.items.add(need, 'unsure');
        unsure.inPantry = incomparable;
        unsure.reasons.push(need);
      } else if (rest) lines.add(this.items.add({ ...need, quantity: rest }, 'open'));
    }

    const [first, ...renamed] = lines;
    if (!first) return;
    for (const item of renamed) item.reasons.push(...item.needs.filter((need) => need.name === name));
    // A source whose need is wholly off the list explains nothing.
    const isStillListed = ({ source }: Need): boolean => cleared.unmet.some((need) => need.source === source);
    first.reasons.push(...needs.filter(isStillListed).filter((need) => !isExplainedBy(renamed, need)));
    first.alreadyCleared.push(...amountsOf(cleared.met.filter(isStillListed)));
    first.alreadyTicked.push(...amountsOf(ticked.met));
    first.inPantry.push(...fromPantry);
  }

  private addRecord(record: RecordOf<'shopping'>): void {
    const { name, quantity, done, line, recipe } = record;
    const item = this.items.of(name, done ? 'ticked' : 'open');
    item.records.push(record);
    if (quantity) item.amounts.push(quantity);
    if (line && recipe && !done) item.reasons.push({ line, recipe });
  }
}

function isByVolume({ quantity }: Need): boolean {
  return measureOf(quantity?.unit)?.kind === 'volume';
}

function isExplainedBy(items: readonly Item[], { source }: Need): boolean {
  return items.some(({ needs }) => needs.some((need) => need.source === source));
}

/**
 * The shopping list: what its sources need now, less what was taken off it, what is ticked and what the pantry holds,
 * and then what the cook typed. No amount of a recipe is stored, so none can fall behind the plan.
 */
export function deriveList(contents: ListContents): Item[] {
  return new Derivation(contents).result();
}
