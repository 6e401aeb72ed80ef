import { composeLine, nameOf } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';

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
    ingredients: inOrder(record.ingredients).map(lineOf),
    steps: inOrder(record.steps).map(({ step, isSection }) => (isSection ? asHeading(textOf(step)) : step)),
    prepTime: duration,
    cookTime: cookingDuration,
    description: notes,
    url: webLink,
    nutrition: neutritionalInfo,
  });
  const names = recordsIn(record.ingredients).map(({ ingredient }) => nameOf(ingredient));
  return replacing(readRecord({ ...record, ingredients: names }), draft);
}

function inOrder(items: unknown): DataRecord[] {
  return recordsIn(items).sort((a, b) => Number(a.order) - Number(b.order));
}

function lineOf({ ingredient, quantity }: DataRecord): string {
  const { amount, secondaryAmount, quantityType } = isRecord(quantity) ? quantity : ({} as DataRecord);
  const kind = textOf(quantityType);
  if (kind === 'SECTION') return asHeading(nameOf(ingredient));
  return composeLine({
    amount: secondaryAmount ? `${textOf(amount)}-${textOf(secondaryAmount)}` : amount,
    unit: UNITS.get(kind) ?? kind.toLowerCase().replaceAll('_', ' '),
    food: ingredient,
  });
}
