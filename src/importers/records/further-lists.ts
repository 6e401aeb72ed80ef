import { withoutListTags } from '../fields/html-text.ts';
import { readLines } from '../fields/lists.ts';
import type { DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import type { Draft } from '../finding.ts';
import { replacing } from '../identity/content-id.ts';

/** The key under which a format passes on ingredients that had no name of their own, or the same name again. */
export const MORE_INGREDIENTS = 'more ingredients';

/** By name, since data sets also have such keys as `main_ingredient` and `cleaned_ingredients`, which only repeat. */
const FURTHER_LIST =
  /^(?:(?:optional|extra|additional|other|sauce|topping|filling|dressing|frosting|icing|glaze|marinade|garnish|crust|dough) ?ingredients|ingredients ?for\b.+)$/i;

/** Adds the lists that stand beside a record's ingredients, as "Sauce ingredients" does. */
export function withFurtherLists(
  draft: Draft,
  record: DataRecord,
  inPlainShape = (list: unknown): unknown => list,
): Draft {
  const further = Object.entries(record).flatMap(([key, value]) => {
    if (!/ingredients/i.test(key)) return [];
    const name = key.replace(/[_-]/g, ' ');
    if (key !== MORE_INGREDIENTS && !FURTHER_LIST.test(name)) return [];
    const lines = readLines(inPlainShape(value), withoutListTags).filter((line) => /\p{L}/u.test(line));
    return lines.length === 0 || key === MORE_INGREDIENTS ? lines : [asHeading(name), ...lines];
  });
  return further.length > 0 ? replacing(draft, { ...draft, lines: [...draft.lines, ...further] }) : draft;
}
