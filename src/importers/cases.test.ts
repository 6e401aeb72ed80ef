import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lineParser } from '../cli/catalogue.ts';
import cases from './testing/fixtures/cases/expected.json';
import { importSample } from './testing/import-sample.ts';

interface Case {
  recipes: number;
  lines?: number;
  mustInclude?: string[];
  foundBy?: string;
}

describe('a file for each kind of misreading', () => {
  it.each(Object.entries<Case>(cases))(
    '%s',
    (name, { recipes: count, lines, mustInclude = [], foundBy, ...fields }) => {
      const bytes = readFileSync(new URL(`./testing/fixtures/cases/${name}`, import.meta.url));
      const { recipes, problems } = importSample(bytes, name);
      expect(recipes).toHaveLength(count);
      expect(problems.map(({ code }) => code)).toEqual(count === 0 ? ['not-a-recipe'] : []);
      for (const recipe of recipes.slice(0, 1)) {
        expect(recipe).toMatchObject({ ...fields, lines: expect.arrayContaining(mustInclude) });
        if (lines) expect(recipe.lines).toHaveLength(lines);
        if (foundBy)
          expect(
            lineParser()
              .parseRecipe(recipe)
              .lines.flatMap(({ ingredients }) => ingredients),
          ).toContain(foundBy);
      }
    },
  );
});
