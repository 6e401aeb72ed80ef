import type { DataRecord } from '../fields/record.ts';
import { asHeading } from '../fields/text.ts';
import { itemOf } from './microdata.ts';
import { childElements, descendants, visibleLine, visibleText, type PageElement } from './page-tree.ts';

// Apps that export a whole collection as one page, with names of their own and no schema.org type.

function hasClass({ attributes }: PageElement, name: string): boolean {
  return attributes.class?.split(/\s+/).includes(name) ?? false;
}

function headingIfBold(paragraph: PageElement): string {
  const text = visibleText(paragraph);
  const isBold = childElements(paragraph).some(
    (child) => /^(?:b|strong)$/.test(child.name) && visibleText(child) === text,
  );
  return isBold && /^\D+$/.test(text) ? asHeading(text) : text;
}

function recipeKeeperRecord(card: PageElement): DataRecord {
  const item = itemOf(card, 0);
  const linesOf = (property: string): unknown => {
    const list = descendants(card).find(({ attributes }) => attributes.itemprop === property);
    const paragraphs = list ? childElements(list).filter(({ name }) => name === 'p') : [];
    return paragraphs.length > 0 ? paragraphs.map(headingIfBold) : item[property];
  };
  return {
    ...item,
    recipeIngredients: linesOf('recipeIngredients'),
    recipeDirections: linesOf('recipeDirections'),
    course: item.recipeCourse,
    rating: item.recipeRating,
    tags: item.recipeCollection,
    description: item.recipeNotes,
    nutrition: {
      calories: item.recipeNutCalories,
      fat: item.recipeNutTotalFat,
      carbohydrates: item.recipeNutTotalCarbohydrate,
      fibre: item.recipeNutDietaryFiber,
      protein: item.recipeNutProtein,
    },
  };
}

function copyMeThatRecord(card: PageElement): DataRecord {
  const inside = descendants(card);
  const withId = (id: string): PageElement | undefined =>
    inside.find(({ attributes }) => attributes.id === id);
  const textOf = (id: string): string => {
    const element = withId(id);
    return element ? visibleText(element) : '';
  };
  const listOf = (id: string): string[] =>
    (withId(id)?.children ?? []).flatMap((item) => {
      if (typeof item === 'string') return [];
      return /subheader/.test(item.attributes.class ?? '') ? asHeading(visibleLine(item)) : visibleLine(item);
    });
  return {
    name: textOf('name'),
    description: [textOf('description'), textOf('recipeNotes')].join(' '),
    url: withId('original_link')?.attributes.href,
    recipeYield: textOf('recipeYield'),
    rating: textOf('ratingValue'),
    tags: inside.filter((element) => hasClass(element, 'recipeCategory')).map(visibleLine),
    recipeIngredient: listOf('recipeIngredients'),
    recipeInstructions: listOf('recipeInstructions'),
  };
}

/** The recipes of a Recipe Keeper or a Copy Me That export. */
export function appPageRecords(elements: PageElement[]): DataRecord[] {
  const uses = (attribute: string, value: string): boolean =>
    elements.some(({ attributes }) => attributes[attribute] === value);
  const cards = (name: string): PageElement[] => elements.filter((element) => hasClass(element, name));
  if (uses('itemprop', 'recipeIngredients')) return cards('recipe-details').map(recipeKeeperRecord);
  return uses('id', 'recipeIngredients') && uses('id', 'name') ? cards('recipe').map(copyMeThatRecord) : [];
}
