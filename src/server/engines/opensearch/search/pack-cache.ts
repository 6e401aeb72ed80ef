import * as v from 'valibot';
import { ParsedRecipeSchema } from '../../../../domain/recipe-schema.ts';
import type { ParsedRecipe } from '../../../../domain/recipe.ts';
import { UnavailableError } from '../../../../domain/search-backend.ts';
import type { Pack } from '../../../../ranking/pack/write-pack.ts';
import { buildPack } from '../../build-pack.ts';
import { readReply } from '../cluster/cluster.ts';
import type { LiveIndex, Reading } from './live-index.ts';

const BATCH_RECIPES = 2000;
const BATCH_MILLISECONDS = 30_000;

/** Checked but not rebuilt: the order of a recipe's keys decides the pack's bytes, and so its version. */
const SourceSchema = v.object({
  recipe: v.custom<ParsedRecipe>((recipe) => v.is(ParsedRecipeSchema, recipe)),
});

async function readEveryRecipe({ snapshot, search }: Reading): Promise<ParsedRecipe[]> {
  const recipes: ParsedRecipe[] = [];
  for (let first = 0; first < snapshot.recipes; first += BATCH_RECIPES) {
    const query = { range: { place: { gte: first, lt: first + BATCH_RECIPES } } };
    const { hits } = await search({ query, size: BATCH_RECIPES, track_total_hits: false });
    recipes.push(...hits.hits.map(({ _source }) => readReply(SourceSchema, _source).recipe));
  }
  if (recipes.length !== snapshot.recipes) {
    throw new UnavailableError(`The index ${snapshot.index} has lost recipes. Run "larder index".`);
  }
  return recipes;
}

/** The offline pack of the present catalogue, built when it is first asked for. */
export class PackCache {
  private latest?: { version: string; pack: Promise<Pack> };

  constructor(private readonly index: LiveIndex) {}

  async get(): Promise<Pack> {
    const { version } = await this.index.current();
    if (this.latest?.version === version) return this.latest.pack;

    const pack = this.index.read({ milliseconds: BATCH_MILLISECONDS }, async (reading): Promise<Pack> => {
      const recipes = await readEveryRecipe(reading);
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
