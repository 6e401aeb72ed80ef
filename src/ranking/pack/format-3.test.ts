import { describe, expect, it } from 'vitest';
import { searchQuery } from '../../domain/query.ts';
import { IndexBackend } from '../index-backend.ts';
import { dishKitchen } from '../testing/dish-kitchen.ts';
import { settingsFor } from '../testing/open-in-memory.ts';
import { frozenPack, openPacked } from '../testing/open-packed.ts';
import { openPack } from './open-pack.ts';
import { DamagedPackError } from './pack-format.ts';

// Devices keep packs like this one, so it is never written anew. It holds the dish kitchen's recipes.
const pack = frozenPack('format-3');
const titlesFile = [...pack.files.keys()].find((file) => file.startsWith('titles-'))!;

describe('the frozen pack of format 3', () => {
  it('keeps courses, titles, cuisines and tags', async () => {
    const backend = await openPacked(pack, dishKitchen);
    expect(pack.manifest.format).toBe(3);
    expect(await backend.search(searchQuery({ dish: 'weeknight' }))).toMatchObject({
      hits: [{ recipe: { title: 'Spinach curry', course: 'main', tags: ['Weeknight', 'one pot'] } }],
    });
    expect(await backend.search(searchQuery({ course: 'other' }))).toMatchObject({
      hits: [{ recipe: { title: 'Chicken and rice dog food' } }],
    });
  });

  it('reads its titles for the first dish search and no other, and again if that failed', async () => {
    let reads = 0;
    const read = async (file: string) => {
      const isFirstRead = file === titlesFile && ++reads === 1;
      return isFirstRead ? new Uint8Array() : pack.files.get(file)!;
    };
    const backend = new IndexBackend(await openPack(pack.manifest, read), settingsFor(dishKitchen));
    await backend.search(
      searchQuery({ include: ['rice'], course: 'main', countsCourses: true, sort: 'best' }),
    );
    expect(reads).toBe(0);
    const curries = () => backend.search(searchQuery({ dish: 'curry' }));
    await expect(curries()).rejects.toThrow(DamagedPackError);
    expect(await Promise.all([curries(), curries()])).toMatchObject([{ total: 2 }, { total: 2 }]);
    expect(reads).toBe(2);
  });
});
