import { paragraphsOf, readAfterBanners, until } from '../documents/banners.ts';
import { isProse } from '../documents/infer-sections.ts';
import { hasQuantity } from '../documents/line-looks.ts';
import { readRecord } from '../fields/read-record.ts';
import type { DataRecord } from '../fields/record.ts';
import { asHeading, tidy } from '../fields/text.ts';
import type { Draft, Finding } from '../finding.ts';

const BANNER = /^[ \t]*(?:MMMMM|-----).{0,80}Meal-?Master/im;
const END = /^\s*(?:MMMMM|-----)$/;
const FIELD = /^\s*(Title|Categories|Yield|Servings): *(.*)/i;
const GROUP = /^\s*(?:MMMMM|-----)-* *([^-].*?) *-+$/;
/** Seven columns of amount, two of unit, and the food from the twelfth. */
const INGREDIENT = /^[\p{N} ./-]{7} [A-Za-z ]{2} \s*\S/u;
const SECOND_COLUMN = 41;

/** Case matters: `t` is a teaspoon and `T` a tablespoon. */
const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    x: '',
    ea: '',
    sm: 'small',
    md: 'medium',
    lg: 'large',
    cn: 'can',
    pk: 'package',
    pn: 'pinch',
    dr: 'drop',
    ds: 'dash',
    ct: 'carton',
    bn: 'bunch',
    sl: 'slice',
    t: 'tsp',
    ts: 'tsp',
    T: 'tbsp',
    tb: 'tbsp',
    fl: 'fl oz',
    c: 'cup',
    pt: 'pint',
    qt: 'quart',
    ga: 'gallon',
    cb: 'ml',
  }),
);

export function isMealMaster(text: string): boolean {
  return BANNER.test(text) && /^[ \t]*Title:/im.test(text);
}

export function readMealMaster(text: string): Finding[] {
  return readAfterBanners(text, BANNER, readRecipe);
}

function readRecipe(chapter: string[]): Draft {
  const record: DataRecord = {};
  const body: string[] = [];
  for (const line of until(chapter, (text) => END.test(text))) {
    const [, field, value] = FIELD.exec(line) ?? [];
    if (field && !(field in record)) record[field] = value?.replace(/^None$/, '');
    else body.push(line);
  }

  const lines: string[] = [];
  const steps: string[] = [];
  let heading: string[] = [];
  for (const block of blocksOf(body)) {
    const group = GROUP.exec(block[0]!)?.[1];
    if (group) {
      heading = [asHeading(group)];
      continue;
    }
    const listed = listedRows(block, lines.length === 0 || heading.length > 0, steps.length > 0);
    if (listed.length > 0) lines.push(...heading.splice(0), ...linesOf(listed));
    if (listed.length < block.length)
      steps.push(...heading.splice(0), ...paragraphsOf(block.slice(listed.length)));
  }
  return readRecord({ ...record, ingredients: lines, steps });
}

/** The stretches between empty lines. A group's heading is one of its own. */
function blocksOf(body: string[]): string[][] {
  const blocks: string[][] = [[]];
  for (const line of body) {
    if (GROUP.test(line)) blocks.push([line], []);
    else if (line.trim()) blocks.at(-1)!.push(line);
    else blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}

/** The rows at the top of a block that are ingredients. Edited or mailed files have some or all off their columns. */
function listedRows(block: string[], isListDue: boolean, isInMethod: boolean): string[] {
  const isShort = (row: string): boolean => !isProse({ kind: 'text', text: row.trim() });
  const isMeasured = (row: string): boolean =>
    /^\s*\p{N}/u.test(row) && hasQuantity(row.trim()) && isShort(row);
  const isAligned = (row: string): boolean => INGREDIENT.test(row);
  // Within the method an indented line can look aligned, so there it takes an amount too.
  const opens =
    isInMethod && !isListDue
      ? isAligned(block[0]!) && /\p{N}/u.test(block[0]!.slice(0, 7))
      : isAligned(block[0]!) ||
        isMeasured(block[0]!) ||
        (isListDue && isShort(block[0]!) && block.some(isMeasured));
  return opens ? until(block, (row) => !isAligned(row) && !isShort(row)) : [];
}

/** A list in two columns runs down the left one, then down the right. */
function inReadingOrder(rows: string[]): string[] {
  const isTwoColumns = (row: string): boolean =>
    row[SECOND_COLUMN - 1] === ' ' && INGREDIENT.test(row.slice(SECOND_COLUMN));
  const left = rows.map((row) => (isTwoColumns(row) ? row.slice(0, SECOND_COLUMN) : row));
  return [...left, ...rows.filter(isTwoColumns).map((row) => row.slice(SECOND_COLUMN))];
}

function linesOf(rows: string[]): string[] {
  const lines: string[] = [];
  for (const entry of inReadingOrder(rows).map(tidy)) {
    const heading = /^-{2,} ?([^-].*?) ?-{2,}$/.exec(entry)?.[1];
    if (heading) lines.push(asHeading(heading));
    // A hyphen carries on the line above.
    else if (entry.startsWith('-') && lines.length > 0)
      lines[lines.length - 1] += ` ${entry.replace(/^-+ ?/, '')}`;
    else lines.push(withUnitSpeltOut(entry));
  }
  return lines.map((line) => line.replaceAll(';', ','));
}

function withUnitSpeltOut(entry: string): string {
  const [, amount = '', code = '', food] = /^([\p{N} ./-]*?) ?\b([A-Za-z]{1,2}) (.+)/u.exec(entry) ?? [];
  const unit = UNITS.get(code) ?? UNITS.get(code.toLowerCase());
  return unit === undefined ? entry : tidy(`${amount} ${unit} ${food}`);
}
