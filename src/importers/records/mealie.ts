import { withoutMarkdown } from '../documents/markdown-blocks.ts';
import { composeLine, nameOf } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { recordsIn, textOf, type DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { readOwnItems } from './list-items.ts';

const LINE_KEYS = ['note', 'food', 'title', 'referencedRecipe', 'originalText', 'display'];

/** Its exports write keys in snake case, and its API in camel case. */
function either(record: DataRecord, key: string): unknown {
  return record[key] ?? record[key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)];
}

export function isMealie(record: DataRecord): boolean {
  const items = record.recipeIngredient ?? record.recipe_ingredient;
  return recordsIn(items).some((item) => 'note' in item && !('name' in item));
}

export function readMealie(record: DataRecord): Draft {
  const yielded = Number(either(record, 'recipeYieldQuantity'));
  const { recipe_ingredient, recipe_instructions, recipe_yield, ...rest } = record;
  return readRecord({
    ...rest,
    recipeIngredient: withTitles(either(record, 'recipeIngredient'), lineOf),
    recipeInstructions: withTitles(either(record, 'recipeInstructions'), stepOf),
    recipeYield: `${yielded > 0 ? yielded : ''} ${textOf(either(record, 'recipeYield'))}`,
  });
}

/** The title of an item heads the section that the item opens. */
function withTitles(items: unknown, read: (item: DataRecord) => string | undefined): unknown {
  return readOwnItems(items, (item) => {
    const text = read(item);
    const title = textOf(item.title);
    return title && text !== undefined ? [asHeading(title), text] : text;
  });
}

function stepOf(item: DataRecord): string | undefined {
  return 'text' in item || 'title' in item ? withoutMarkdown(textOf(item.text)) : undefined;
}

function lineOf(item: DataRecord): string | undefined {
  const isOwnShape = !('name' in item) && LINE_KEYS.some((key) => key in item || either(item, key));
  if (!isOwnShape) return undefined;
  const { quantity, unit } = item;
  const note = textOf(item.note);
  const food = nameOf(item.food ?? either(item, 'referencedRecipe'));
  // A line that was never parsed is kept whole in the note, beside a quantity of 1 that means nothing.
  const isWhole = food
    ? either(item, 'disableAmount') === true && note.toLowerCase().includes(food.toLowerCase())
    : !nameOf(unit) && (Number(quantity) === 1 || /^\p{N}/u.test(note));
  const line = isWhole ? note : composeLine({ amount: quantity, unit, food, note });
  return line || textOf(either(item, 'originalText')) || textOf(item.display);
}
