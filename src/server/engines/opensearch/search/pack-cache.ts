import type { Pack } from '../../../../ranking/pack/write-pack.ts';
import { buildPack } from '../../build-pack.ts';
import type { LiveIndex } from './live-index.ts';
import { readEveryRecipe } from './stored-recipes.ts';

const BATCH_MILLISECONDS = 30_000;

/** The offline pack of the present catalogue, built when it is first asked for. */
export class PackCache {
  private latest?: { version: string; pack: Promise<Pack> };

  constructor(private readonly index: LiveIndex) {}

  async get(): Promise<Pack> {
    const { version } = await this.index.current();
    if (this.latest?.version === version) return this.latest.pack;

    const pack = this.index.read({ milliseconds: BATCH_MILLISECONDS }, async (reading): Promise<Pack> => {
      const recipes = await readEveryRecipe(reading.snapshot, reading.search);
      // If the alias has moved meanwhile, these are of the later catalogue.
      entry.version = reading.snapshot.version;
      return buildPack(recipes, reading.snapshot.names.lexicon.vocabulary);
    });
    const entry = { version, pack };
    this.latest = entry;
    try {
      return await pack;
    } catch (error) {
      if (this.latest === entry) this.latest = undefined;
      throw error;
    }
  }
}
