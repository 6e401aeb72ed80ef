import { describe, expect, it } from 'vitest';
import type { Recipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { planImport } from './plan-import.ts';
import { faultsOf, fieldsOf, withFields } from './recipe-fields.ts';

const parser = new LineParser(vocabulary);
const LINES = ['2 leeks', '1 cup glorp', '1 tbsp salt'];
const soup = (change: Partial<Recipe> = {}) =>
  parser.parseRecipe({ id: 'held', title: 'Soup', lines: LINES, steps: ['Boil the leeks.'], ...change });
const corrected = soup({ id: 'fresh', lines: LINES.with(2, '1 tsp salt') });
const NOTHING = { added: [], updated: [], disputed: [], completed: [], unchanged: 0 };

describe('importing again', () => {
  it("puts a corrected recipe in its place, with the cook's corrections of the other lines", () => {
    const held = soup();
    held.lines[1] = { ...held.lines[1]!, ingredients: ['cream'], corrected: true };
    expect(planImport([held], [corrected])).toEqual({
      ...NOTHING,
      updated: [{ ...corrected, id: 'held', lines: corrected.lines.with(1, held.lines[1]) }],
    });
  });

  it('adds another recipe of the same title, under an id of its own', () => {
    const other = soup({ lines: ['3 beets', '1 tbsp salt'], steps: ['Roast and blend.'] });
    expect(planImport([soup()], [other])).toEqual({ ...NOTHING, added: [{ ...other, id: 'held-2' }] });
  });

  it('takes another food for a correction only when it comes from the same file', () => {
    const from = (sourceFile: string, food: string) => ({
      ...soup({ lines: [...LINES, `50 g ${food}`] }),
      sourceFile,
    });
    const held = [from('a.md', 'raisins')];
    expect(planImport(held, [from('a.md', 'peanuts')]).updated).toHaveLength(1);
    expect(planImport(held, [from('b.md', 'peanuts')]).added).toHaveLength(1);
  });

  it('knows a recipe that an earlier release misread by the id of that reading', () => {
    const misread = soup({ title: 'A banner', lines: ['Title: Soup'] });
    expect(planImport([misread], [soup({ id: 'fresh', formerIds: ['held'] })]).updated).toMatchObject([
      { id: 'held', title: 'Soup' },
    ]);
  });

  it('gives an unchanged recipe the tags that it lacked', () => {
    expect(planImport([soup()], [soup({ id: 'fresh', tags: ['quick'] })])).toEqual({
      ...NOTHING,
      unchanged: 1,
      completed: [soup({ tags: ['quick'] })],
    });
  });

  it('leaves an edited recipe alone, and only offers a newer version of it', () => {
    const edit = (fields: object) =>
      parser.parseRecipe(withFields(soup(), { ...fieldsOf(soup()), ...fields }));
    expect(planImport([edit({ title: 'Mine', lines: 'water' })], [soup()])).toEqual({
      ...NOTHING,
      unchanged: 1,
    });
    expect(planImport([edit({ time: '20' })], [corrected])).toEqual({
      ...NOTHING,
      disputed: [{ ...corrected, id: 'held' }],
    });
  });
});

describe("a recipe's form", () => {
  const filled = (change: object) => {
    const fields = { ...fieldsOf(soup({ servings: 4 })), ...change };
    const recipe = withFields(soup({ servings: 4 }), fields);
    return { recipe, faults: faultsOf(recipe, fields) };
  };

  it('marks nothing as edited that was not', () => {
    expect(filled({}).recipe).not.toHaveProperty('editedFrom');
  });

  it('takes a yield, a time in words and lines with gaps', () => {
    expect(filled({ servings: '2 jars', time: '1 h 30', lines: ' 2  leeks \n\nTop：\nsalt' })).toMatchObject({
      recipe: { servings: 2, yield: '2 jars', minutes: 90, lines: ['2 leeks', 'Top:', 'salt'] },
      faults: {},
    });
  });

  it('names each field that cannot be read', () => {
    expect(filled({ title: ' ', lines: 'Top:', servings: 'lots', time: 'soon' }).faults).toEqual({
      title: 'title',
      lines: 'lines',
      servings: 'servings',
      time: 'time',
    });
  });
});
