import { refuseDeeperThan } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { withoutTags } from './html-text.ts';
import { rounded } from './numbers.ts';
import { isRecord, textOf, type DataRecord } from './record.ts';
import { splitRunOnList, splitRunOnSteps } from './run-on-list.ts';
import { asHeading, tidy, withoutBullet, withoutStepNumber } from './text.ts';
import { unitOfCode } from './unit-codes.ts';

/** Turns a format's own markup into plain text, and keeps line breaks. */
export type Decode = (text: string) => string;

const GROUP_MEMBERS = ['itemListElement', 'ingredients', 'items', 'steps', 'instructions'];
const PART_OF_A_LINE =
  /^(?:\d+|id|name|title|text|item|food|ingredient|amount|quantity|qty|value|units?|measure|notes?|optional|order)$/i;
const GROUP_NAMES = ['name', 'title', 'heading', 'section', 'group', 'purpose'];

/** Ingredient lines from one string of them, a list, groups of lists, or objects with a name and an amount. */
export function readLines(value: unknown, decode: Decode): string[] {
  const lines = splitTexts(flatten(value, ingredientText, 0), decode).filter(Boolean);
  return (lines.length === 1 ? splitRunOnList(lines[0]!, typeof value === 'string') : lines)
    .map((line) => withColon(withoutBullet(line)))
    .filter((line) => hasWords(withoutTags(line)));
}

export function readSteps(value: unknown, decode: Decode): string[] {
  const steps = splitTexts(flatten(value, stepText, 0), decode).filter(Boolean);
  return (steps.length === 1 ? splitRunOnSteps(steps[0]!) : steps)
    .map((step) => (/^#{1,6} /.test(step) ? withColon(step) : withoutStepNumber(withoutBullet(step))))
    .filter(hasWords);
}

/** A line from the parts that an app keeps separately. */
export function composeLine(parts: {
  amount: unknown;
  unit: unknown;
  food: unknown;
  note?: unknown;
}): string {
  const number = Number(textOf(parts.amount));
  const amount = Number.isNaN(number) ? textOf(parts.amount) : number > 0 ? amountText(number) : '';
  const line = [amount, nameOf(parts.unit), nameOf(parts.food)].filter(Boolean).join(' ');
  return [line, textOf(parts.note)].filter(Boolean).join(nameOf(parts.food) ? ', ' : ' ');
}

export function nameOf(value: unknown): string {
  return textOf(isRecord(value) ? value.name : value);
}

function amountText(amount: number): string {
  return String(amount < 1 ? Number(amount.toPrecision(3)) : rounded(amount));
}

function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

function splitTexts(texts: string[], decode: Decode): string[] {
  return texts.flatMap((text) => decode(text).split(/[\n\r\v\u2028]/)).map(tidy);
}

/** Apps that have no headings leave cooks to mark them as `# Sauce`, `**Sauce**`, `[Sauce]` or `, Sauce`. */
function withColon(line: string): string {
  const marked = /^(?:#{1,6} (.+)|\*\*([^*\d]+)\*\*:?|\[([^\]\d]+)\]|, ([^,\d]+)|(.+)：)$/.exec(line);
  return marked ? asHeading(marked.slice(1).join('')) : line;
}

function flatten(value: unknown, itemText: (item: DataRecord) => string, depth: number): string[] {
  refuseDeeperThan(IMPORT_LIMITS.dataDepth, depth);
  const inside = (inner: unknown): string[] => flatten(inner, itemText, depth + 1);
  if (Array.isArray(value)) return value.flatMap(inside);
  if (!isRecord(value)) return [textOf(value)];
  if (value['@type'] === 'ListItem' && value.item) return inside(value.item);
  const members = GROUP_MEMBERS.map((key) => value[key]).find((inner) => inner && typeof inner === 'object');
  if (members && !firstText(value, ['text', 'instruction']) && typeof value.step !== 'string')
    return underHeading(firstText(value, GROUP_NAMES), inside(members));
  const text = itemText(value);
  if (text || '@type' in value) return [text];
  // YAML's way with groups: each key heads its list.
  const isBlankForm = Object.keys(value).length > 1 && !Object.values(value).some(Boolean);
  return Object.entries(value).flatMap(([key, inner]) => {
    // Among foods and their amounts, `salt:` has none.
    if (!inner && !isBlankForm && itemText === ingredientText && !PART_OF_A_LINE.test(key)) return [key];
    if (typeof inner === 'object' || /^\d+$/.test(key)) return underHeading(key, inside(inner));
    return textOf(inner) ? [`${key}: ${textOf(inner)}`] : [];
  });
}

function underHeading(heading: string, items: string[]): string[] {
  return /\p{L}/u.test(heading) && items.some(Boolean) ? [asHeading(heading), ...items] : items;
}

function firstText(record: DataRecord, keys: string[]): string {
  return keys.map((key) => textOf(record[key])).find(Boolean) ?? '';
}

function ingredientText(item: DataRecord): string {
  const food = item.name ?? item.ingredient ?? item.food ?? item.item ?? item.requiredItem;
  const quantity = item.amount ?? item.quantity ?? item.qty ?? item.value ?? item.requiredQuantity;
  // schema.org's `QuantitativeValue` holds the number and its unit together.
  const measure = isRecord(quantity) ? quantity : item;
  const whole = firstText(item, ['original', 'originalText', 'text', 'raw', 'line', '@value']);
  if (whole || !nameOf(food)) return whole;
  return composeLine({
    amount: isRecord(quantity) ? (quantity.value ?? quantity.amount ?? quantity.factor) : quantity,
    unit:
      measure.unit ?? measure.units ?? measure.unitText ?? measure.measure ?? unitOfCode(measure.unitCode),
    food,
    note: item.note ?? item.notes ?? item.preparation,
  });
}

export function stepText(item: DataRecord): string {
  const text = firstText(item, ['text', 'instruction', 'description', '@value', 'name']);
  return text || (typeof item.step === 'string' ? item.step : '');
}
