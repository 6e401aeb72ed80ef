import { expect, it } from 'vitest';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { auditor } from './audit-filter.ts';
import { EXCLUSION_WORDS } from './search-words.ts';

const recipe = (id: string, text: string, ingredient: string, alternatives: string[] = []): ParsedRecipe => ({
  id,
  title: id,
  steps: [],
  lines: [{ text, ingredients: [ingredient], alternatives, optional: false }],
});

it('flags a misread recipe that a filter keeps, and counts those that only a mention removes', async () => {
  const audit = auditor(
    [
      recipe('leak', 'Rice with Crème fraîche', 'rice'),
      recipe('look-alike', 'peanut butter', 'peanut butter'),
      recipe('ranked', 'butter', 'butter'),
      recipe('mentioned', 'rice, with butter', 'rice', ['butter']),
    ],
    vocabulary,
  );
  expect(await audit({ ...EXCLUSION_WORDS.milk!, query: { exclude: ['milk'] } })).toMatchObject({
    kept: 2,
    flagged: 1,
    suspects: [{ line: 'Rice with Crème fraîche', word: 'creme', recipes: 1 }],
    removedByMention: [{ id: 'mentioned' }],
  });
});
