import { gunzipSync, strFromU8 } from 'fflate';
import * as v from 'valibot';
import { ParsedRecipeSchema } from '../../domain/recipe-schema.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import type { Catalogue } from '../index-backend.ts';
import { lastNotAfter } from '../memory-catalogue.ts';
import { decodeIndex, type ChunkTable } from './index-file.ts';
import { DamagedPackError, isIntact, packVersion, type Manifest } from './pack-format.ts';

const CHUNKS_IN_MEMORY = 200;

export type ReadPackFile = (file: string) => Promise<Uint8Array>;

async function unpack<Content>(
  file: string,
  read: ReadPackFile,
  decode: (bytes: Uint8Array) => Content,
): Promise<Content> {
  const bytes = await read(file);
  if (!isIntact(file, bytes)) throw new DamagedPackError(`${file} is truncated or altered.`);
  try {
    return decode(gunzipSync(bytes));
  } catch (cause) {
    throw new DamagedPackError(`${file} cannot be read.`, { cause });
  }
}

function readIndex({ index, format }: Manifest, read: ReadPackFile): Promise<ReturnType<typeof decodeIndex>> {
  return unpack(index, read, (bytes) => decodeIndex(bytes, format));
}

/** The names of the text files that a pack needs besides its index. */
export async function chunkFiles(manifest: Manifest, read: ReadPackFile): Promise<string[]> {
  return (await readIndex(manifest, read)).chunks.map(({ file }) => file);
}

/** Apart from `openPack`, so that these closures do not keep the columns alive. */
function recipeReader(
  { chunks, chunkSize }: ChunkTable,
  read: ReadPackFile,
): Omit<Catalogue, 'version' | 'columns'> {
  const loaded = new Map<number, Promise<unknown[]>>();
  const chunkAt = (place: number): Promise<unknown[]> => {
    const chunk =
      loaded.get(place) ??
      unpack(chunks[place]!.file, read, (bytes) =>
        v.parse(v.array(v.unknown()), JSON.parse(strFromU8(bytes))),
      );
    chunk.catch(() => loaded.delete(place));
    // Set anew, so that the first key is always the one unused for longest.
    loaded.delete(place);
    loaded.set(place, chunk);
    if (loaded.size > CHUNKS_IN_MEMORY) loaded.delete(loaded.keys().next().value!);
    return chunk;
  };
  const checked = (stored: unknown): ParsedRecipe => {
    const recipe = v.safeParse(ParsedRecipeSchema, stored);
    if (!recipe.success) throw new DamagedPackError('A recipe in the pack cannot be read.');
    return recipe.output;
  };

  return {
    recipeAt: async (number) => checked((await chunkAt(Math.floor(number / chunkSize)))[number % chunkSize]),
    recipeWithId: async (id) => {
      const place = lastNotAfter(chunks, id, ({ firstId }) => firstId);
      const WithId = v.object({ id: v.literal(id) });
      const stored = place < 0 ? undefined : (await chunkAt(place)).find((recipe) => v.is(WithId, recipe));
      return stored === undefined ? undefined : checked(stored);
    },
  };
}

/** Reads the index now, and each chunk of text when a result needs it. */
export async function openPack(manifest: Manifest, read: ReadPackFile): Promise<Catalogue> {
  const { columns, ...table } = await readIndex(manifest, read);
  return { version: packVersion(manifest), columns, ...recipeReader(table, read) };
}
