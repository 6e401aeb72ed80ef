import { composeLine, nameOf } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';
import { readOwnItems } from './list-items.ts';

/** Its other kinds of quantity are plain words, such as `PINCH` and `CAN`. */
const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ITEM: '',
    RECIPE: '',
    GRAMS: 'g',
    KGS: 'kg',
    MILLS: 'ml',
    CENTILITER: 'cl',
    DECILITER: 'dl',
    LITRES: 'l',
    TEASPOON: 'tsp',
    TABLESPOON: 'tbsp',
    OUNCE: 'oz',
    POUND: 'lb',
    FLUID_OUNCE: 'fl oz',
  }),
);

export function isCrouton(record: DataRecord): boolean {
  return recordsIn(record.ingredients).some((item) => isRecord(item.ingredient) && 'order' in item);
}

export function readCrouton(record: DataRecord): Draft {
  const { duration, cookingDuration, webLink, neutritionalInfo, notes, ...rest } = record;
  const draft = readRecord({
    ...rest,
    ingredients: readOwnItems(inOrder(record.ingredients), lineOf),
    steps: readOwnItems(inOrder(record.steps), stepOf),
    prepTime: duration,
    cookTime: cookingDuration,
    description: notes,
    url: webLink,
    nutrition: neutritionalInfo,
  });
  const names = recordsIn(record.ingredients).map(({ ingredient }) => nameOf(ingredient));
  return replacing(readRecord({ ...record, ingredients: names }), draft);
}

/** An item with no number keeps its place. */
function inOrder(items: unknown): unknown {
  if (!Array.isArray(items)) return items;
  const isNumbered = (item: unknown): boolean => isRecord(item) && 'order' in item;
  const numbered = recordsIn(items.filter(isNumbered)).sort((a, b) => Number(a.order) - Number(b.order));
  return items.map((item: unknown) => (isNumbered(item) ? numbered.shift() : item));
}

function stepOf(item: DataRecord): string | undefined {
  if (!('step' in item) && !('isSection' in item)) return undefined;
  return item.isSection ? asHeading(textOf(item.step)) : textOf(item.step);
}

function lineOf({ ingredient, quantity }: DataRecord): string | undefined {
  if (ingredient === undefined) return undefined;
  const { amount, secondaryAmount, quantityType } = isRecord(quantity) ? quantity : ({} as DataRecord);
  const kind = textOf(quantityType);
  if (kind === 'SECTION') return asHeading(nameOf(ingredient));
  return composeLine({
    amount: secondaryAmount ? `${textOf(amount)}-${textOf(secondaryAmount)}` : amount,
    unit: UNITS.get(kind) ?? kind.toLowerCase().replaceAll('_', ' '),
    food: ingredient,
  });
}
