import { describe, expect, it } from 'vitest';
import { importSample, onlyRecipe } from '../testing/import-sample.ts';

const toast = { name: 'Toast', ingredients: ['bread'] };
const labelsOf = (sample: string | object) => {
  const { course, cuisine, tags } = onlyRecipe(sample);
  return { course, cuisine, tags };
};

describe("a source's course, cuisine and tags", () => {
  it.each<[string, object, object]>([
    [
      'schema.org',
      {
        '@type': 'Recipe',
        recipeCategory: 'Desserts &amp; Sweets',
        recipeCuisine: ['Welsh', 'British'],
        keywords: 'easy, Easy, tea time',
      },
      { course: 'dessert', cuisine: 'Welsh, British', tags: ['Desserts & Sweets', 'easy', 'tea time'] },
    ],
    [
      'lists of named things',
      { recipeCategory: [{ name: 'Hauptgericht' }], tags: [{ name: 'schnell' }, null, {}] },
      { course: 'main', tags: ['Hauptgericht', 'schnell'] },
    ],
    ['one of our own courses', { course: 'Baking' }, { course: 'baking' }],
    ['a course in other words', { course: 'Entrée' }, { course: 'main', tags: ['Entrée'] }],
    [
      'categories that disagree',
      { categories: ['Breakfast', 'Dessert'] },
      { tags: ['Breakfast', 'Dessert'] },
    ],
    ['the category of what was not filed', { category: 'Other' }, { tags: ['Other'] }],
    ['hashtags', { tags: '#vegan #quick' }, { tags: ['vegan', 'quick'] }],
    ['bookkeeping', { keywords: `contentId: 5a1f|2020|${'long '.repeat(20)}|party` }, { tags: ['party'] }],
    ['empty values', { recipeCuisine: '', keywords: [], category: null }, {}],
  ])('are read from %s', (_source, fields, labels) => {
    expect(labelsOf({ ...toast, ...fields })).toEqual(labels);
  });

  it.each([
    [
      'front matter',
      '---\ntitle: Toast\ncuisine: Welsh\ntags: [quick, snack]\n---\n## Ingredients\n- bread\n',
    ],
    ['lines of Markdown', '# Toast\n\nCuisine: Welsh\n\n**Tags:** quick, snack\n\n## Ingredients\n- bread\n'],
    ['Cooklang', '>> title: Toast\n>> cuisine: Welsh\n>> tags: quick, snack\nGrill the @bread{1%slice}.'],
    ['CSV', "title,ingredients,cuisine,tags\nToast,bread,Welsh,\"['quick', 'snack']\"\n"],
  ])('are read from %s', (_format, text) => {
    expect(labelsOf(text)).toEqual({ cuisine: 'Welsh', tags: ['quick', 'snack'] });
  });

  it('are joined from the tables of a Mealie backup', () => {
    const backup = {
      recipes: [{ id: 'r', name: 'Toast' }],
      recipes_ingredients: [{ recipe_id: 'r', note: '1 slice bread' }],
      categories: [{ id: 'c', name: 'Breakfast' }],
      recipes_to_categories: [{ recipe_id: 'r', category_id: 'c' }],
      tags: [
        { id: 't', name: 'quick' },
        { id: 'u', name: 'unused' },
      ],
      recipes_to_tags: [{ recipe_id: 'r', tag_id: 't' }],
    };
    expect(labelsOf(backup)).toEqual({ course: 'breakfast', tags: ['Breakfast', 'quick'] });
  });

  it('are at most 30', () => {
    const tags = Array.from({ length: 100 }, (_, number) => `tag ${number}`);
    expect(labelsOf({ ...toast, tags }).tags).toEqual(tags.slice(0, 30));
  });

  it('leave the id as it was before they were kept', () => {
    const idOf = (fields: object) => importSample({ ...toast, ...fields }).recipes[0]!.id;
    expect(idOf({ course: 'side', cuisine: 'Welsh', tags: ['quick'] })).toBe(idOf({}));
  });
});
