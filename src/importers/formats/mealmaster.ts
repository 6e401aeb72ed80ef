import { paragraphsOf, readAfterBanners } from '../documents/banners.ts';
import { readRecord } from '../fields/read-record.ts';
import type { DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft, Finding } from '../finding.ts';

const BANNER = /^[ \t]*(?:MMMMM|-----).{0,80}Meal-?Master/im;
const END = /^\s*(?:MMMMM|-----)$/;
const FIELD = /^\s*(Title|Categories|Yield|Servings): *(.*)/i;
const GROUP = /^\s*(?:MMMMM|-----)-* *([^-].*?) *-+$/;
/** Seven columns of amount, two of unit, and the food from the twelfth. */
const INGREDIENT = /^([\d ./-]{7}) ([A-Za-z ]{2}) (\s*\S.*)/;
const SECOND_COLUMN = 41;

/** Case matters: `t` is a teaspoon and `T` a tablespoon. */
const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '': '',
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
  const end = chapter.findIndex((line) => END.test(line));
  const record: DataRecord = {};
  const lines: string[] = [];
  const method: string[] = [];
  let columns: [string[], string[]] = [[], []];
  let heading: string | undefined;
  const endGroup = (): void => {
    // A list in two columns runs down the left one, then down the right.
    for (const entry of columns.flat()) addEntry(lines, entry);
    columns = [[], []];
  };

  for (const line of end < 0 ? chapter : chapter.slice(0, end)) {
    const [, field, value] = FIELD.exec(line) ?? [];
    const group = GROUP.exec(line)?.[1];
    // Within the method, only a heading or an amount and its unit open a further list.
    const mayBeListed =
      method.length === 0 ||
      heading !== undefined ||
      columns[0].length > 0 ||
      /^ *\d[\d ./-]* [a-z ]{2} \S/.test(line);
    if (field && !(field in record) && method.length === 0) record[field] = value?.replace(/^None$/, '');
    else if (group) {
      endGroup();
      heading = asHeading(group);
    } else if (mayBeListed && isEntry(line)) {
      if (heading) lines.push(heading);
      heading = undefined;
      const right = line.slice(SECOND_COLUMN);
      const isTwoColumns = line[SECOND_COLUMN - 1] === ' ' && isEntry(right);
      columns[0].push(isTwoColumns ? line.slice(0, SECOND_COLUMN) : line);
      if (isTwoColumns) columns[1].push(right);
    } else if (line.trim() || method.length > 0) {
      if (line.trim()) endGroup();
      if (heading && line.trim()) method.push('', heading, '');
      if (line.trim()) heading = undefined;
      method.push(line);
    }
  }
  endGroup();
  return readRecord({ ...record, ingredients: lines, steps: paragraphsOf(method) });
}

function isEntry(line: string): boolean {
  return INGREDIENT.test(line);
}

/** A food that starts with a hyphen carries on the line above. */
function addEntry(lines: string[], entry: string): void {
  const [amount = '', unit = '', food = ''] = INGREDIENT.exec(entry)!
    .slice(1)
    .map((part) => part.trim());
  if (!amount && !unit && /^-{2,}[^-].*-{2,}$/.test(food))
    lines.push(asHeading(food.replace(/^-+ *| *-+$/g, '')));
  else if (!amount && !unit && food.startsWith('-') && lines.length > 0)
    lines[lines.length - 1] += ` ${food.replace(/^-+ */, '')}`;
  else
    lines.push(
      [amount, UNITS.get(unit) ?? UNITS.get(unit.toLowerCase()) ?? unit, food.replaceAll(';', ',')]
        .filter(Boolean)
        .join(' '),
    );
}
