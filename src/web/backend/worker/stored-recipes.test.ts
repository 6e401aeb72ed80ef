import { describe, expect, it } from 'vitest';
import { READING_VERSION, type ParsedRecipe } from '../../../domain/recipe.ts';
import french from '../../../../locales/fr/ingredients.json';
import { readLocalNames } from '../../../domain/local-names.ts';
import { readBackup } from '../../storage/backup.ts';
import firstReading from '../../storage/fixtures/backup-1-first-reading.json';
import secondReading from '../../storage/fixtures/backup-1-second-reading.json';
import { withTodaysReading } from './stored-recipes.ts';

// Both backups are frozen: each was written by the release of its reading.
const online = { names: async () => readLocalNames(french) };
const offline = { names: async () => new Map() };
const stored = (id: string): ParsedRecipe => firstReading.myRecipes.find((recipe) => recipe.id === id)!;
const reread = async (recipe: ParsedRecipe, source = online) =>
  (await withTodaysReading([recipe], source))[0]!;
const ingredientsOf = ({ lines }: ParsedRecipe) => lines.map(({ ingredients }) => ingredients);

describe('a recipe of the first reading', () => {
  it('gets the foods and amounts that were missed, and keeps all else', async () => {
    const { lines, ...details } = await reread(stored('trail-mix'));
    expect(lines[0]!.alternatives).toContain('peanut');
    expect(lines[1]!.quantity).toEqual({ amount: 1250, unit: 'g' });
    expect({ ...details, lines: stored('trail-mix').lines }).toEqual({
      ...stored('trail-mix'),
      reading: READING_VERSION,
    });
  });

  it('loses each kind of misreading', async () => {
    const fresh = await reread(stored('glazed'));
    expect(ingredientsOf(fresh)).toEqual([
      ['chicken thigh'],
      ['canned tomato'],
      ['egg'],
      ['hoisin sauce'],
      ['egg yolk', 'egg'],
      [],
    ]);
    expect(fresh.lines.filter(({ corrected }) => corrected)).toEqual([]);
  });

  it('keeps each kind of correction, and still counts a food that the cook was never shown', async () => {
    const fresh = await reread(stored('corrected'));
    expect(ingredientsOf(fresh)).toEqual(ingredientsOf(stored('corrected')));
    expect(fresh.lines.every(({ corrected }) => corrected)).toBe(true);
    expect(fresh.lines[1]!.alternatives).toEqual([]);
    expect(fresh.lines[6]!.alternatives).toContain('chicken breast');
  });

  it('is read in its own language, and waits while that is out of reach', async () => {
    expect((await reread(stored('galette'))).lines[1]!.alternatives).toEqual(['hazelnut']);
    expect(await reread(stored('galette'), offline)).toBe(stored('galette'));
  });

  it('is read as English where the site never had its language', async () => {
    expect(await reread({ ...stored('trail-mix'), language: 'fi' }, offline)).toMatchObject({
      reading: READING_VERSION,
    });
  });
});

describe('a backup of the second reading', () => {
  it('opens whole, with its guesses and corrections', () => {
    const { format, version, ...contents } = secondReading;
    expect(readBackup(JSON.stringify(secondReading))).toEqual({
      contents: { ...contents, listed: [], aisles: [] },
    });
  });
});
