import type { Aisle } from '../../../domain/aisle.ts';
import { LIMITS } from '../../../domain/limits.ts';
import type { Quantity } from '../../../domain/quantity.ts';
import { sumQuantities, sumToBuy } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { basketOf, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import type { ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { amountsOf, sourcesOf } from '../../recipe-ui/shopping/sources.ts';
import { pantryAfterMeals } from '../../recipe-ui/shopping/used-up.ts';
import { put, type Edit } from '../../storage/edits.ts';
import { readRecord, type RecordOf } from '../../storage/records.ts';
import { freshnessOf } from '../../storage/use-by.ts';
import { dropTicksAndRecords, foodsOf, removeItems, unmarkFoods, withFinishedSources } from './item-edits.ts';

/** Whoever needs two spoonfuls of a food that keeps buys a packet, so other units say nothing of what is now there. */
const SOLD_BY = new Set<string | undefined>([
  undefined,
  ...['g', 'kg', 'oz', 'lb', 'ml', 'l', 'pint', 'quart', 'gallon', 'can', 'jar', 'bottle', 'package'],
]);

const KEEPING_AISLES: Aisle[] = ['dry_goods', 'oil_and_vinegar_and_condiments', 'herbs_and_spices', 'baking'];

export interface PutAway {
  edits: Edit[];
  stocked: string[];
  /** These two stay on the list. */
  unknown: string[];
  withoutRoom: string[];
}

/** A line that the cook renamed to words of their own is still the food that its recipe names. */
function pantryName({ name, needs }: Item): string | undefined {
  const id = vocabulary.get(name) ? name : needs[0]?.name;
  return readRecord('pantry', { id })?.id;
}

/** Undefined where there is no telling, and the item then always has enough. */
function restockedAmounts(
  name: string,
  held: RecordOf<'pantry'> | undefined,
  bought: readonly { quantity?: Quantity }[],
): Quantity[] | undefined {
  const amounts = amountsOf(bought);
  if (amounts.length < bought.length) return undefined;
  if (held) return held.amounts && sumQuantities([...held.amounts, ...sumToBuy(amounts)]);
  const keeps = KEEPING_AISLES.includes(vocabulary.product(name).aisle);
  return keeps && amounts.some(({ unit }) => !SOLD_BY.has(unit)) ? undefined : sumToBuy(amounts);
}

/** Moves ticked lines to the pantry, from which their sources are then served. */
export function putAway(contents: ListContents, ticked: readonly Item[]): PutAway {
  const result: PutAway = { edits: [], stocked: [], unknown: [], withoutRoom: [] };
  const pantry = new Map(pantryAfterMeals(contents).map((item) => [item.id, item]));
  const names = new Set(contents.pantry.map(({ id }) => id));
  const sources = sourcesOf(contents);
  for (const item of ticked) {
    const name = pantryName(item);
    if (name === undefined) {
      result.unknown.push(item.name);
      continue;
    }
    const held = pantry.get(name);
    if (!names.has(name) && names.size >= LIMITS.listLength) {
      result.withoutRoom.push(name);
      continue;
    }
    const foods = foodsOf(item.needs);
    const bought = [...item.records, ...foods.flatMap((food) => basketOf(food, contents, sources))];
    const fresh = held && freshnessOf(held, contents.today) !== 'past' ? held : undefined;
    const amounts = restockedAmounts(name, fresh, bought);
    const record = { ...fresh, id: name, amounts, countedOn: amounts && contents.today };
    names.add(name);
    pantry.set(name, record);
    result.stocked.push(name);
    result.edits.push(put('pantry', record));
    // A line renamed to another food puts that in the pantry, which does not serve its sources.
    if (foods.some((food) => food !== name)) result.edits.push(...removeItems(contents, [item]));
    else result.edits.push(...dropTicksAndRecords(contents, [item]));
    // An edited line took its food off its sources. In the pantry it must be theirs again, or it would seem to be spare.
    if (item.records.some(({ titles }) => titles))
      result.edits.push(...unmarkFoods(contents, 'cleared', [name]));
  }
  return { ...result, edits: withFinishedSources(contents, result.edits) };
}
