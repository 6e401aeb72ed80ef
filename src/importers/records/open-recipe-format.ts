import { withoutListTags } from '../fields/html-text.ts';
import { composeLine, readLines } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import type { Draft } from '../finding.ts';
import { withFurtherLists } from './further-lists.ts';
import { readOwnItems } from './list-items.ts';

/** What the format says of an ingredient. */
const DETAILS = ['amounts', 'processing', 'notes', 'substitutions', 'usda_num'];

/** Each ingredient is a key, above its amounts. */
export function isOpenRecipe(record: DataRecord): boolean {
  return recordsIn(record.ingredients).some((item) =>
    Object.values(item).some((inner) => isRecord(inner) && 'amounts' in inner),
  );
}

/** A recipe can give its amounts for several yields. The first is read. */
export function readOpenRecipe(record: DataRecord): Draft {
  const draft = readRecord({
    ...record,
    ingredients: readOwnItems(record.ingredients, linesOf),
    steps: readOwnItems(record.steps, ({ step }) => (typeof step === 'string' ? step : undefined)),
    yields: yieldOf(record.yields),
    cookTime: record.oven_time,
    author: [record.source_authors ?? record.author]
      .flat()
      .map((name) => textOf(name).replace(/ <.*>$|^none$/i, '')),
    nutrition: undefined,
  });
  return withFurtherLists(draft, record, (list) => readOwnItems(list, linesOf));
}

function firstOf(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : value;
}

function yieldOf(yields: unknown): string {
  const made = firstOf(yields);
  if (!isRecord(made)) return textOf(made);
  const [unit = '', amount] =
    'amount' in made ? [textOf(made.unit), made.amount] : (Object.entries(made)[0] ?? []);
  return `${textOf(amount)} ${unit}`;
}

function isDetails(value: unknown): value is DataRecord {
  return isRecord(value) && DETAILS.some((key) => key in value);
}

function linesOf(item: DataRecord): string[] | undefined {
  const entries = Object.entries(item);
  const [firstKey = '', firstValue] = entries[0] ?? [];
  // Details that are not indented stand beside their food, and not under it.
  if (isDetails(item) && !firstValue) return [lineOf(firstKey, item)];
  const isOwnShape = entries.some(([, value]) => isDetails(value) || Array.isArray(value));
  if (!isOwnShape || 'name' in item) return undefined;
  // A forgotten dash puts two foods in one item, and a list under a key is a group.
  return entries.flatMap(([key, value]) => {
    if (isDetails(value)) return [lineOf(key, value)];
    return value ? readLines({ [key]: readOwnItems(value, linesOf) }, withoutListTags) : [key];
  });
}

function lineOf(food: string, { amounts, processing, notes }: DataRecord): string {
  const given = firstOf(amounts);
  const { amount, unit } = isRecord(given) ? given : { amount: given, unit: '' };
  const remarks = [processing, notes].flat().map(textOf).filter(Boolean);
  return composeLine({ amount, unit: unit === 'each' ? '' : unit, food, note: remarks.join(', ') });
}
