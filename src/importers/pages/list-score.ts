import { hasMeasure, hasQuantity, isNutrientOrPrice, namesFood, shareOf } from '../documents/line-looks.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { isMethodText, textsOf, type Part } from './page-parts.ts';
import { lineage } from './page-tree.ts';

const INGREDIENTS_NAME = /ingr[eé]d|zutat|skladnik|malzeme/i;
const OTHER_NAME = /equipment|utensil|tools|nutri|related|instruction|direction|method|steps|menu\b/i;
/** How far up a class or an id is still about a row. */
const NAMED_ANCESTORS = 5;
/** How many parts may stand between a label and its list, or between two groups. */
export const WIDEST_GAP = 5;
const BARE_PRICE = /^\p{Sc} ?[\d.,]+$|^[\d.,]+ ?\p{Sc}$/u;

/** What the nearest class or id that says anything says of a list. */
export function namedAs({ rows: [row] }: Part): 'ingredients' | 'other' | undefined {
  for (const { name, attributes } of lineage(row!.element ?? row!.parent).slice(0, NAMED_ANCESTORS)) {
    const names = `${attributes.class} ${attributes.id} ${attributes['data-testid']} ${attributes.itemprop}`;
    if (/^(?:body|article)$/.test(name)) break;
    if (INGREDIENTS_NAME.test(names)) return 'ingredients';
    if (OTHER_NAME.test(names)) return 'other';
  }
  return undefined;
}

export function isPossibleGroup(part: Part): boolean {
  if (part.kind !== 'list' || part.rows.length > IMPORT_LIMITS.recipeLines) return false;
  const texts = textsOf(part);
  const isMenu =
    shareOf(part.rows, ({ isLink, text }) => isLink && !hasMeasure(text) && !namesFood(text)) > 0.5;
  return !isMenu && !isMethodText(part) && shareOf(texts, isNutrientOrPrice) < 0.4;
}

/** The section of the nearest label above, if it is near. */
export function labelAbove(parts: Part[], at: number): Part['section'] {
  const above = parts.slice(Math.max(0, at - WIDEST_GAP), at);
  const nearest = above.findLastIndex(({ kind }) => kind === 'label');
  // Labels side by side are tabs, and the first tab's content comes first.
  return above[nearest - 1]?.section === 'lines' && above[nearest]!.section === 'steps'
    ? 'lines'
    : above[nearest]?.section;
}

export function isAnnounced(parts: Part[], at: number): boolean {
  return labelAbove(parts, at) === 'lines' || namedAs(parts[at]!) === 'ingredients';
}

/** How surely a list is ingredients. 0 if there is too little to say that it is. */
export function scoreOf(parts: Part[], at: number): number {
  const part = parts[at]!;
  if (!isPossibleGroup(part)) return 0;
  const texts = textsOf(part);
  const [measures, quantities] = [texts.filter(hasMeasure).length, texts.filter(hasQuantity).length];
  const [label, name] = [labelAbove(parts, at), namedAs(part)];
  const isLinks = shareOf(part.rows, ({ isLink }) => isLink) > 0.5;
  if (!isAnnounced(parts, at)) {
    const isEvident = measures >= 2 && quantities >= Math.max(2, texts.length * 0.4) && !isLinks;
    const isElsewhere = label === 'aside' || name === 'other';
    // What stands above the label, such as a shop's pack sizes, is not what it labels.
    if (parts.slice(at, at + WIDEST_GAP).some(({ section }) => section === 'lines')) return 0;
    if (parts.slice(Math.max(0, at - 2), at).some(({ rows }) => BARE_PRICE.test(rows[0]!.text))) return 0;
    return isEvident ? (measures + quantities) / (isElsewhere ? 3 : 1) : 0;
  }
  const hasMethod = parts.slice(at, at + 4 * WIDEST_GAP).some(({ section }) => section === 'steps');
  const isPlainList = texts.length > 2 && hasMethod && !isLinks;
  const isCounted =
    measures > 0 || (quantities > 0 && (hasMethod || (!isLinks && shareOf(texts, namesFood) >= 0.5)));
  return isCounted || isPlainList ? 2 * (measures + quantities) + 4 : 0;
}
