import { withoutTags } from '../fields/html-text.ts';
import { composeLine } from '../fields/lists.ts';
import { readRecord } from '../fields/read-record.ts';
import { textOf, type DataRecord } from '../fields/record.ts';
import { asHeading, decodeEntities, tidy } from '../fields/text.ts';
import { attempt, refuseDeeperThan, type Finding } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { childElements, descendants, parsePage, type PageElement } from '../pages/page-tree.ts';

const XML_START =
  /^\s*(?:<\?xml\s|<!DOCTYPE (?:mx2|gourmetDoc)|<(?:mx2|gourmetDoc|recipeml|recipes?|data)[\s>])/;

export function isXml(text: string): boolean {
  return XML_START.test(text) && !/<html[\s>]/i.test(text.slice(0, 2000));
}

/** MasterCook's mx2, Gourmet, RecipeSage, and any XML whose `<recipe>` elements name their fields plainly. */
export function readXml(text: string): Finding[] {
  const elements = parsePage(text, { xmlMode: true });
  const recipes = elements.filter(
    (element) => /^(?:recipe|RcpE)$/i.test(element.name) && childElements(element).length > 0,
  );
  if (recipes.length === 0) return [{ code: 'unknown-xml' }];
  return recipes.map((recipe, at) =>
    attempt(recipes.length > 1 ? { kind: 'item', number: at + 1 } : undefined, () =>
      readRecord(recipe.name === 'RcpE' ? masterCookRecord(recipe) : plainRecord(recipe), {
        // Gourmet keeps its italics as escaped tags.
        decode: (escaped) => withoutTags(decodeEntities(escaped)),
      }),
    ),
  );
}

function textIn(element: PageElement | undefined): string {
  return (
    element?.children
      .map((child) => (typeof child === 'string' ? child : ` ${textIn(child)} `))
      .join('')
      .trim() ?? ''
  );
}

function masterCookRecord(recipe: PageElement): DataRecord {
  const inside = descendants(recipe);
  const all = (name: string): PageElement[] => inside.filter((element) => element.name === name);
  const attributes = (name: string): PageElement['attributes'] => all(name)[0]?.attributes ?? {};
  const { qty, unit = '' } = attributes('Yield');
  const made = Number(qty) > 0 ? `${Number(qty)} ${unit}` : '';
  return {
    ...recipe.attributes,
    author: recipe.attributes.author?.replace(/^n\/a$/i, ''),
    description: [...all('Desc'), ...all('Note')].map(textIn).join(' '),
    servings: Number(attributes('Serv').qty) || made,
    prepTime: attributes('PrpT').elapsed,
    totalTime: attributes('TTim').elapsed,
    cuisine: textIn(all('Natn')[0]),
    categories: all('CatT').map(textIn),
    ingredients: all('IngR').map(masterCookLine),
    steps: all('DirT').map(textIn),
  };
}

function masterCookLine(row: PageElement): string {
  const { name = '', qty, unit, code } = row.attributes;
  if (code === 'S') return asHeading(name);
  const note = tidy(textIn(childElements(row).find((child) => child.name === 'IPrp')));
  return composeLine({ amount: qty, unit, food: name.replace(/ -$/, ''), note });
}

function plainRecord(recipe: PageElement): DataRecord {
  // RecipeML keeps the title and the yield in a `<head>`.
  const fields = childElements(recipe).flatMap((child) =>
    child.name === 'head' ? childElements(child) : [child],
  );
  const record: DataRecord = { ...recipe.attributes };
  for (const field of fields) {
    const value = /^ingredient/i.test(field.name) ? linesIn(field, 0) : valueOf(field);
    // A field that is repeated is a list.
    record[field.name] = Object.hasOwn(record, field.name) ? [record[field.name], value].flat() : value;
  }
  return { ...record, description: record.description || record.modifications };
}

function valueOf(field: PageElement): string | string[] {
  const items = childElements(field);
  if (items.length === 0) return textIn(field);
  const title = items.find(({ name }) => name === 'title');
  return title ? textIn(title) : items.map((item) => tidy(textIn(item)));
}

function linesIn(element: PageElement, depth: number): string[] {
  refuseDeeperThan(IMPORT_LIMITS.dataDepth, depth);
  const parts = childElements(element);
  const part = (names: RegExp): string | undefined => {
    const child = parts.find(({ name }) => names.test(name));
    const attribute = Object.entries(element.attributes).find(([name]) => names.test(name));
    return child ? tidy(textIn(child)) : attribute?.[1];
  };
  if (/^(?:groupname|title)$/.test(element.name)) return [asHeading(textIn(element))];
  const isGroup =
    parts.some(({ name }) => /^(?:ing|li$)/i.test(name)) || /^ingredient(?:s|-?list)$/i.test(element.name);
  if (isGroup && parts.length > 0) return parts.flatMap((child) => linesIn(child, depth + 1));
  const amount = part(/^(?:amount|amt|qty|quantity)$/);
  const food = part(/^(?:item|name|food)$/) ?? part(/^key$/) ?? textIn(element);
  const isOptional = /^(?:yes|true)$/i.test(textOf(element.attributes.optional));
  const note = [part(/^(?:prep|note)$/), isOptional && 'optional'].filter(Boolean).join(', ');
  return [composeLine({ amount, unit: part(/^unit$/), food, note })];
}
