import * as v from 'valibot';
import type { Presence } from '../../../../ranking/explore.ts';
import { readReply } from '../cluster/cluster.ts';
import type { SearchReply } from '../cluster/whole-search.ts';
import type { ScriptIds } from '../format/scripts.ts';
import type { StoredNames } from './stored-names.ts';

const CensusSchema = v.object({ census: v.object({ value: v.record(v.string(), v.number()) }) });

/** So many recipes have just these names of one family. */
export interface Bundle {
  numbers: number[];
  recipes: number;
}

export interface CensusRequest {
  families: readonly (readonly number[])[];
  /** Given this, only what recipes lack is counted, and only where that is all of one family. */
  had?: readonly number[];
  /** A filter on top of the search's query. */
  within?: object;
}

/** The `aggs` of a search that counts bundles. */
export function censusAggregation(scripts: ScriptIds, { families, had, within }: CensusRequest): object {
  const nameCount = [...families.flat(), ...(had ?? [])].reduce((most, name) => Math.max(most, name + 1), 0);
  const scripted_metric = {
    init_script: { id: scripts.censusInit },
    map_script: { id: scripts.censusMap },
    combine_script: { id: scripts.censusCombine },
    reduce_script: { id: scripts.censusReduce },
    params: { nameCount, families, had: had ?? [], shortfalls: had !== undefined },
  };
  return { counted: { filter: within ?? { match_all: {} }, aggs: { census: { scripted_metric } } } };
}

export function readCensus({ aggregations }: SearchReply): Bundle[] {
  return Object.entries(readReply(CensusSchema, aggregations.counted).census.value).map(([key, recipes]) => ({
    numbers: key.split(' ').map(Number),
    recipes,
  }));
}

/** Each ingredient in a bundle, with the number of recipes in which it would be found. A group's is too high. */
export function reachOf(bundles: readonly Bundle[], names: StoredNames): Presence[] {
  const ranked = new Map<string, number>();
  const reach = new Map<string, number>();
  for (const { numbers, recipes } of bundles) {
    const ingredients = names.ingredientsOf(numbers);
    for (const ingredient of ingredients) ranked.set(ingredient, (ranked.get(ingredient) ?? 0) + recipes);
    for (const term of new Set(
      ingredients.flatMap((name) => names.lexicon.vocabulary.having.serversOf(name)),
    )) {
      reach.set(term, (reach.get(term) ?? 0) + recipes);
    }
  }
  return [...ranked].map(([key, named]) => ({ key, named, count: reach.get(key)! }));
}
