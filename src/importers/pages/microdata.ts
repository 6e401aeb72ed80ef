import { fieldOf } from '../fields/field-names.ts';
import type { DataRecord } from '../fields/record.ts';
import { refuseDeeperThan } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { isRecipeType } from '../records/schema-org.ts';
import { childElements, closest, visibleLine, visibleText, type PageElement } from './page-tree.ts';

const ADDRESSES = /^(?:url|image|contentUrl|thumbnailUrl|mainEntityOfPage)$/;

/** The recipes marked up as microdata or RDFa, in the shape of JSON-LD. */
export function microdataRecipes(elements: PageElement[]): DataRecord[] {
  return elements.filter(isRecipe).map((element) => itemOf(element, 0));
}

function isRecipe({ attributes }: PageElement): boolean {
  return isRecipeType((attributes.itemtype ?? attributes.typeof)?.split(/\s+/));
}

function isItem({ attributes }: PageElement): boolean {
  return (attributes.itemscope ?? attributes.itemtype ?? attributes.typeof) !== undefined;
}

function namesOf({ attributes }: PageElement): string[] {
  const names = (attributes.itemprop ?? attributes.property)?.match(/\S+/g) ?? [];
  return names.map((name) => name.replace(/^.*[/:]/, ''));
}

export function itemOf(item: PageElement, depth: number): DataRecord {
  const properties = new Map<string, unknown[]>();
  const visit = (element: PageElement, nesting: number): void => {
    const names = isRecipe(element) ? [] : namesOf(element);
    refuseDeeperThan(IMPORT_LIMITS.dataDepth, nesting);
    const inner = names.length > 0 && isItem(element) ? itemOf(element, nesting + 1) : undefined;
    for (const name of names) {
      if (!properties.has(name)) properties.set(name, []);
      properties.get(name)!.push(inner && Object.keys(inner).length > 1 ? inner : valueOf(element, name));
    }
    // A list that is marked both as a whole and item by item would otherwise be read twice.
    if (isItem(element) || names.some((name) => /^(?:lines|steps)$/.test(fieldOf(name) ?? ''))) return;
    for (const child of childElements(element)) visit(child, nesting + Math.sign(names.length));
  };
  for (const child of childElements(item)) visit(child, depth);
  const entries = [...properties].map(([name, values]) => [name, values.length === 1 ? values[0] : values]);
  return { ...(Object.fromEntries(entries) as DataRecord), '@type': item.attributes.itemtype };
}

function valueOf(element: PageElement, name: string): string {
  const { content, datetime, href, src, value } = element.attributes;
  const address = ADDRESSES.test(name) ? (href ?? element.attributes['data-src'] ?? src) : undefined;
  const given =
    content ?? datetime ?? address ?? (/^(?:data|meter|input)$/.test(element.name) ? value : undefined);
  if (given !== undefined) return given;
  return fieldOf(name) === 'lines' ? ingredientText(element) : visibleText(element);
}

function ingredientText(element: PageElement): string {
  if (/^(?:li|tr)$/.test(element.name)) return visibleLine(element);
  // Some pages mark only the name, and leave the amount beside it in the same list item or row.
  const row = closest(element, /^(?:li|tr|ul|ol|table)$/);
  const isAlone = row && /^(?:li|tr)$/.test(row.name) && isOnlyMarkIn(row, element);
  const text = visibleText(element);
  return isAlone && !/\n.*\n.*\n/.test(text.replace(/\s*\n\s*/g, '\n')) ? visibleLine(row) : text;
}

function isOnlyMarkIn(ancestor: PageElement, marked: PageElement): boolean {
  return childElements(ancestor).every(
    (child) => child === marked || (namesOf(child).length === 0 && isOnlyMarkIn(child, marked)),
  );
}
