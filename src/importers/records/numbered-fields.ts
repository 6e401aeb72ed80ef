import { composeLine } from '../fields/lists.ts';
import { keyOf, type DataRecord } from '../fields/record.ts';

const NUMBERED = /^(?:str)?(ingredient|measure|amount|quantity|unit|step|instruction|direction)s?(\d{1,3})$/;

export function hasNumberedLines(labels: string[]): boolean {
  return labels.some((label) => NUMBERED.exec(keyOf(label))?.[1] === 'ingredient');
}

/** Gathers "Ingredient 1", "Amount 1", "Step 1" and so on into lists. */
export function withNumberedFields(record: DataRecord): DataRecord {
  if (!hasNumberedLines(Object.keys(record))) return record;
  const rows: DataRecord[] = [];
  for (const [label, value] of Object.entries(record)) {
    const [, name, number] = NUMBERED.exec(keyOf(label)) ?? [];
    if (name) (rows[Number(number)] ??= {})[name] = value;
  }
  const steps = rows.flatMap((row) => row.step ?? row.instruction ?? row.direction ?? []);
  return {
    ...record,
    recipeIngredient: rows.map((row) => {
      const amount = row.amount ?? row.quantity ?? row.measure;
      return row.ingredient ? composeLine({ amount, unit: row.unit, food: row.ingredient }) : '';
    }),
    recipeInstructions: steps.length > 0 ? steps : record.recipeInstructions,
  };
}
