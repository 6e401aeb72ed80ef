import { composeLine } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import type { Draft } from '../finding.ts';

/** Each ingredient is a key, above its amounts. */
export function isOpenRecipe(record: DataRecord): boolean {
  return recordsIn(record.ingredients).some((item) =>
    Object.values(item).some((inner) => isRecord(inner) && 'amounts' in inner),
  );
}

/** A recipe can give its amounts for several yields. The first is read. */
export function readOpenRecipe(record: DataRecord): Draft {
  const [made = {}] = recordsIn(record.yields);
  const [unit = '', amount] =
    'amount' in made ? [textOf(made.unit), made.amount] : (Object.entries(made)[0] ?? []);
  return readRecord({
    ...record,
    ingredients: recordsIn(record.ingredients).map(lineOf),
    steps: recordsIn(record.steps).map(({ step }) => textOf(step)),
    yields: `${textOf(amount)} ${unit}`,
    cookTime: record.oven_time,
    author: [record.source_authors ?? record.author]
      .flat()
      .map((name) => textOf(name).replace(/ <.*>$|^none$/i, '')),
    nutrition: undefined,
  });
}

function lineOf(item: DataRecord): string {
  const [food, given] = Object.entries(item)[0] ?? [];
  const { amounts, processing, notes } = isRecord(given) ? given : item;
  const [{ amount, unit } = {} as DataRecord] = recordsIn(amounts);
  const remarks = [processing, notes].flat().map(textOf).filter(Boolean);
  return composeLine({ amount, unit: unit === 'each' ? '' : unit, food, note: remarks.join(', ') });
}
