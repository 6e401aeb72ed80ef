import { describe, expect, it } from 'vitest';
import type { Recipe } from '../../domain/recipe.ts';
import { toCatalogueEntry } from '../catalogue-format.ts';
import { ImportBatch } from '../import-batch.ts';
import { bytesOf } from '../testing/import-sample.ts';

const thin = {
  name: 'Pancakes',
  ingredients: ['100 g flour', '2 eggs', '300 ml milk', '1 tbsp salt'],
  steps: ['Whisk, rest and fry thinly.'],
};
const thick = {
  name: 'Pancakes',
  ingredients: ['2 cups flour', '1 egg', '1 cup buttermilk'],
  steps: ['Stir. Cook on a griddle.'],
};
const corrected = { ...thin, ingredients: thin.ingredients.with(3, '1 tsp salt') };

function imported(files: Record<string, object>, earlier?: Recipe[]): Recipe[] {
  const batch = new ImportBatch();
  for (const [path, content] of Object.entries(files)) batch.add({ path, bytes: bytesOf(content) });
  return batch.recipes(earlier);
}
const idsOf = (files: Record<string, object>, earlier?: Recipe[]) =>
  imported(files, earlier).map(({ id }) => id);

describe("a recipe's id", () => {
  it('outlives a correction, a new method and a move to another file', () => {
    expect(idsOf({ b: { ...corrected, steps: ['Fry.'], totalTime: 20 } })).toEqual(idsOf({ a: thin }));
  });

  it('outlives a new title, where its app gave it a UUID', () => {
    const uid = '0B6F3C52-7D0E-4C5E-9A43-2F1D8E6B7A90';
    expect(idsOf({ a: { ...thin, uid, name: 'Crêpes' } })).toEqual(idsOf({ a: { ...thin, uid } }));
  });

  it.each([
    [
      'in files of their own',
      (one: object) => ({ a: one, b: thick }),
      (one: object) => ({ b: thick, a: one }),
    ],
    ['in one file', (one: object) => ({ a: [one, thick] }), (one: object) => ({ z: [thick, one] })],
  ])('tells namesakes apart %s, whatever their order and after a correction', (_, files, reversed) => {
    const ids = idsOf(files(thin));
    expect(new Set(ids).size).toBe(2);
    expect(idsOf(reversed(corrected)).reverse()).toEqual(ids);
  });

  it('keeps the ids of namesakes that differ only in an amount apart', () => {
    expect(new Set(idsOf({ a: [thin, corrected, thick] })).size).toBe(3);
  });

  it('never changes between releases', () => {
    expect([...idsOf({ a: thin, b: thick }), ...idsOf({ a: [thin, thick] })]).toMatchInlineSnapshot(`
      [
        "rfaybdkoymai",
        "3rnjruyk3zlz",
        "sntplvaqmqmo",
        "pypwgzmx6rw3",
      ]
    `);
  });

  it('still opens when a namesake is added', () => {
    const [first, second] = imported({ a: [thin, thick] });
    const [alone] = idsOf({ a: thin });
    expect(first!.formerIds).toContain(alone);
    expect(second!.formerIds).not.toContain(alone);
  });
});

describe('an import over an earlier catalogue', () => {
  const earlier = imported({ a: thin });
  const [id] = earlier.map((recipe) => recipe.id);

  it('keeps the id when the title is corrected', () => {
    expect(idsOf({ a: { ...thin, name: 'Crêpes' } }, earlier)).toEqual([id]);
  });

  it('leaves the id with its recipe when a namesake is put first', () => {
    const [added, old] = imported({ a: [thick, corrected] }, earlier);
    expect(old!.id).toBe(id);
    expect([added!.id, ...added!.formerIds!]).not.toContain(id);
  });

  it("replaces no catalogue's entry by another recipe, or while its source is there unchanged", () => {
    const catalogue = earlier.map(toCatalogueEntry);
    expect(idsOf({ catalogue, a: thick })).toEqual([id, expect.not.stringMatching(`^${id}$`)]);
    expect(idsOf({ a: [thin, corrected], catalogue })).toEqual([id, expect.not.stringMatching(`^${id}$`)]);
  });
});
