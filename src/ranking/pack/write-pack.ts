import { strToU8 } from 'fflate';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import type { Vocabulary } from '../../ingredients/vocabulary.ts';
import { asCatalogued, toColumns } from '../index-columns.ts';
import { titleTextOf } from '../titles/title-words.ts';
import { encodeIndex, type ChunkTable } from './index-file.ts';
import { PACK_FORMAT, packFileName, type Manifest, type PackFileKind } from './pack-format.ts';

/** A page of results reads up to ten chunks, so they are small; a download fetches all, so not tiny. */
const CHUNK_SIZE = 64;

export interface Pack {
  manifest: Manifest;
  /** By file name, each gzipped, since a static host compresses no file type it does not know. */
  files: Map<string, Uint8Array>;
}

export async function writePack(
  recipes: readonly ParsedRecipe[],
  vocabulary: Vocabulary,
  gzip: (bytes: Uint8Array) => Promise<Uint8Array>,
): Promise<Pack> {
  const sorted = asCatalogued(recipes, vocabulary);
  const files = new Map<string, Uint8Array>();
  const add = async (kind: PackFileKind, content: Uint8Array): Promise<string> => {
    const bytes = await gzip(content);
    const file = packFileName(kind, bytes);
    files.set(file, bytes);
    return file;
  };

  const table: ChunkTable = { chunkSize: CHUNK_SIZE, chunks: [] };
  for (let first = 0; first < sorted.length; first += CHUNK_SIZE) {
    const file = await add('text', strToU8(JSON.stringify(sorted.slice(first, first + CHUNK_SIZE))));
    table.chunks.push({ file, firstId: sorted[first]!.id });
  }
  table.titles = await add('titles', strToU8(JSON.stringify(sorted.map(titleTextOf))));
  if (sorted.some(({ formerIds }) => formerIds)) {
    const lists = sorted.map(({ formerIds = [] }) => formerIds);
    table.formerIds = await add('ids', strToU8(JSON.stringify(lists)));
  }
  const index = await add('index', encodeIndex(toColumns(sorted, vocabulary), table));
  const bytes = [...files.values()].reduce((sum, file) => sum + file.length, 0);
  return { manifest: { format: PACK_FORMAT, index, recipes: sorted.length, bytes }, files };
}
