import { withoutMarkdown } from '../documents/markdown-blocks.ts';
import { composeLine, nameOf, stepText } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { isRecord, recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { readOwnItems } from './list-items.ts';

/** Tandoor keeps the ingredients under the step that uses them. */
export function isTandoor(record: DataRecord): boolean {
  return !record.ingredients && recordsIn(record.steps).some((step) => Array.isArray(step.ingredients));
}

export function readTandoor(record: DataRecord): Draft {
  const steps = [record.steps]
    .flat()
    .map((step) => (isRecord(step) ? readStep(step) : { lines: [], texts: [step] }));
  return readRecord({
    ...record,
    ingredients: steps.flatMap(({ lines }) => lines),
    steps: steps.flatMap(({ texts }) => texts),
  });
}

function readStep({ ingredients, name, ...step }: DataRecord): { lines: unknown[]; texts: unknown[] } {
  const lines = [readOwnItems(ingredients ?? [], lineOf)].flat();
  const heading = textOf(name) ? [asHeading(textOf(name))] : [];
  const text =
    'instruction' in step
      ? withoutMarkdown(withoutTemplates(textOf(step.instruction), lines))
      : stepText(step);
  return {
    lines: lines.length > 0 ? [...heading, ...lines] : [],
    texts: text ? [...heading, text] : [],
  };
}

function lineOf(item: DataRecord): string | undefined {
  const { food, unit, amount, note, is_header, no_amount, original_text } = item;
  if (is_header) return asHeading(textOf(note));
  if (!('food' in item)) return undefined;
  if (!nameOf(food) && textOf(original_text)) return textOf(original_text);
  return composeLine(no_amount ? { amount: 0, unit: '', food, note } : { amount, unit, food, note });
}

/** A step can name its own ingredients as `{{ ingredients[0] }}`, and a number as `{{ scale(2) }}`. */
function withoutTemplates(text: string, lines: unknown[]): string {
  return text
    .replace(/\{\{ ?ingredients\[(\d+)\][\w.]* ?\}\}/g, (_, at: string) => textOf(lines[Number(at)]))
    .replace(/\{\{ ?scale\(([\d.]+)\) ?\}\}/g, '$1');
}
