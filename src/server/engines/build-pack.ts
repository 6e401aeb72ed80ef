import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import type { Vocabulary } from '../../ingredients/vocabulary.ts';
import { writePack, type Pack } from '../../ranking/pack/write-pack.ts';

/** Compresses off the main thread, so that a server goes on answering. */
export function buildPack(recipes: readonly ParsedRecipe[], vocabulary: Vocabulary): Promise<Pack> {
  return writePack(recipes, vocabulary, promisify(gzip));
}
