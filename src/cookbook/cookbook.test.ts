import { describe, expect, it } from 'vitest';
import { loadCookbook } from './cookbook.ts';
import releasedIds from './released-ids.json';

const recipes = loadCookbook();
const files = import.meta.glob<string>('./*/*.md', { query: '?raw', import: 'default', eager: true });

describe('the bundled cookbook', () => {
  it('holds about 600 recipes, each under its own title', () => {
    expect(recipes.length).toBeGreaterThanOrEqual(590);
    expect(new Set(recipes.map(({ title }) => title)).size).toBe(recipes.length);
  });

  it('names each recipe after its file', () => {
    expect(recipes.find(({ id }) => id === 'eggs-benedict')?.title).toBe('Eggs Benedict');
    expect(recipes.filter(({ id }) => !/^[a-z]+(?:-[a-z]+)*$/.test(id))).toEqual([]);
  });

  it('keeps every id that a release has had, each once', () => {
    const ids = recipes.map(({ id }) => id);
    expect(ids.toSorted()).toEqual(releasedIds);
  });

  it('files each recipe under its course, and gives it a cuisine', () => {
    expect(recipes.filter(({ id, course, cuisine }) => !cuisine || !files[`./${course}/${id}.md`])).toEqual(
      [],
    );
  });

  it('gives each recipe a time, servings and a method', () => {
    const unfinished = recipes.filter(({ minutes, servings, steps }) => !minutes || !servings || !steps[0]);
    expect(unfinished).toEqual([]);
  });

  it('loses no ingredient and no step of a file', () => {
    for (const { id, course, lines, steps } of recipes) {
      const listed = (mark: RegExp): string[] => files[`./${course}/${id}.md`]!.match(mark) ?? [];
      expect(lines.filter((line) => !line.endsWith(':'))).toEqual(listed(/(?<=^- ).+/gm));
      expect(steps).toEqual(listed(/(?<=^\d+\. ).+/gm));
    }
  });

  it('says that a model wrote it, and claims no rating, author or source', () => {
    expect(recipes.filter(({ modelWritten, language }) => !modelWritten || language !== 'en')).toEqual([]);
    expect(recipes.filter(({ rating, author, url }) => rating ?? author ?? url)).toEqual([]);
  });
});
