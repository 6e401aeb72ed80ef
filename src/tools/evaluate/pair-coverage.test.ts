import { expect, it } from 'vitest';
import { loadCatalogue } from '../../cli/catalogue.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../ingredients/line-parser.ts';
import { larderOver } from '../bench/open-larder.ts';
import { BASICS, COMMONEST_VEGETABLES, PROTEINS, STARTING_PANTRY, uncoveredPairs } from './pair-coverage.ts';

it('counts a pair only if a recipe requires both and misses at most three things', async () => {
  const parser = new LineParser(vocabulary);
  const recipes = [
    ['chicken', 'carrot', 'butter', 'cream', 'thyme', 'lemon'],
    ['chicken', 'spinach', 'cream', 'thyme', 'lemon', 'rice'],
    ['chicken', 'celery (optional)'],
  ].map((lines, id) => parser.parseRecipe({ id: String(id), title: 'Supper', steps: [], lines }));
  expect(
    await uncoveredPairs(larderOver(recipes), ['chicken'], ['carrot', 'spinach', 'celery', 'leek'], BASICS),
  ).toEqual(['chicken + spinach', 'chicken + celery', 'chicken + leek']);
});

it('the bundled cookbook has a simple dish for at least 85% of everyday pairs', async () => {
  const cookbook = larderOver(await loadCatalogue());
  const uncovered = await uncoveredPairs(cookbook, PROTEINS, COMMONEST_VEGETABLES, [
    ...BASICS,
    ...STARTING_PANTRY,
  ]);
  expect(uncovered.length / (PROTEINS.length * COMMONEST_VEGETABLES.length)).toBeLessThanOrEqual(0.15);
});
