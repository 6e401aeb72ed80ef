import { describe, expect, it } from 'vitest';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import { frozenPack, openPacked } from '../testing/open-packed.ts';
import { smallKitchen } from '../testing/small-kitchen.ts';

// Devices keep packs like this one, so it is never written anew: a new format gets a sample of its own.
// It holds the small kitchen's recipes A to F, and G000 to G139: rice and "spice n", in 300 - n minutes.
const pack = frozenPack('format-1');

describe('the frozen pack of format 1', async () => {
  const backend = await openPacked(pack, smallKitchen);
  const example = { include: ['onion', 'tomato', 'tofu'], pantry: ['salt'] };

  it('states its version and size', async () => {
    expect((await backend.capabilities()).catalogue).toEqual({ version: '3adeb491e69238eb', recipes: 146 });
  });

  it.each<[string, Partial<SearchQuery>, string]>([
    ['matches', example, 'A C B'],
    ['missing ingredients', { ...example, sort: 'ingredients' }, 'C B A'],
    ['all that the best order needs but titles', { ...example, sort: 'best' }, 'C A B'],
    ['times', { include: ['rice'], sort: 'duration', limit: 3 }, 'A G139 G138'],
    ['times above 127 minutes', { include: ['rice'], maxTime: 161 }, 'G139 A'],
    ['ratings', { limit: 3 }, 'E D A'],
    ['optional ingredients', { include: ['jalapeño'], maxMissing: 2 }, 'D'],
    ['alternatives', { include: ['egg', 'tomato'], exclude: ['lard'] }, 'D A'],
    ['names of its own', { include: ['spice 70', 'spice 139', 'moon dust'] }, 'F G070 G139'],
    ['titles, in every chunk', { dish: 'rice 13', sort: 'duration', limit: 2 }, 'G139 G138'],
    ['sites', { domains: ['two.example'] }, 'B'],
  ])('keeps %s', async (_fact, fields, ids) => {
    const { hits } = await backend.search(searchQuery(fields));
    expect(hits.map(({ recipe }) => recipe.id).join(' ')).toBe(ids);
  });

  it('keeps the text of recipes in its first and last chunks', async () => {
    expect(await backend.view('D')).toMatchObject({ rating: 4, servings: 2, nutrition: { energy: 300 } });
    expect(await backend.view('G139')).toMatchObject({
      title: 'Rice 139',
      steps: ['Boil.'],
      domain: 'three.example',
      lines: [{ text: '200 g rice', quantity: { amount: 200, unit: 'g' } }, { text: 'spice 139' }],
    });
  });
});
