import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { openInMemory } from '../testing/open-in-memory.ts';
import { openPacked } from '../testing/open-packed.ts';
import { supperKitchen } from '../testing/supper-kitchen.ts';
import { MANIFEST_FILE, readManifest } from './pack-format.ts';

// Devices keep packs like this one, so it is never written anew. It holds the supper kitchen's ten recipes.
const FOLDER = new URL('./fixtures/format-2/', import.meta.url);

describe('the frozen pack of format 2', async () => {
  const files = new Map(readdirSync(FOLDER).map((file) => [file, readFileSync(new URL(file, FOLDER))]));
  const manifest = readManifest(files.get(MANIFEST_FILE)!);
  const backend = await openPacked({ manifest, files }, supperKitchen);

  it('keeps what each title names', async () => {
    const { hits } = await backend.search(searchQuery({ include: ['chicken', 'rice'], sort: 'best' }));
    expect(manifest.format).toBe(2);
    expect(hits.map(({ recipe }) => recipe.id).join(' ')).toBe(
      'pilaf casserole creamy-bake paella paprika-chicken',
    );
  });

  it('keeps every recipe whole', async () => {
    const everything = searchQuery({ sort: 'best', pantry: ['onion', 'rice'] });
    expect(await backend.search(everything)).toEqual(
      await (await openInMemory(supperKitchen)).search(everything),
    );
  });
});

describe('the frozen pack of format 2 that marks guesses', async () => {
  const folder = new URL('./fixtures/format-2-guesses/', import.meta.url);
  const files = new Map(readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder))]));
  const backend = await openPacked(
    { manifest: readManifest(files.get(MANIFEST_FILE)!), files },
    { vocabulary, recipes: [] },
  );
  const ids = async (fields: Partial<SearchQuery>) =>
    (await backend.search(searchQuery(fields))).hits.map(({ recipe }) => recipe.id);

  it('tells the chicken stock that a stock may be from the one that a line names', async () => {
    expect(await ids({ exclude: ['chicken'] })).toEqual([]);
    expect(await ids({ diets: ['vegetarian'] })).toEqual([]);
    expect(await ids({ diets: ['vegetarian'], checksBrands: true })).toEqual(['soup']);
  });
});
