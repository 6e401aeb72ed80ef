import { randomBytes } from 'node:crypto';
import * as v from 'valibot';
import type { ParsedRecipe } from '../../../../domain/recipe.ts';
import type { Vocabulary } from '../../../../ingredients/vocabulary.ts';
import { asCatalogued, toColumns } from '../../../../ranking/index-columns.ts';
import { packVersion } from '../../../../ranking/pack/pack-format.ts';
import { buildPack } from '../../build-pack.ts';
import { checkAlias } from '../cluster/alias.ts';
import { ClusterError } from '../cluster/cluster-error.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { wholeSearch } from '../cluster/whole-search.ts';
import { documentsOf, EVERY_RECIPE, NAME_TABLE_ID, titlesDocumentIds } from '../format/documents.ts';
import { INDEX_FORMAT, indexDefinition, type IndexDescription, type Layout } from '../format/index-format.ts';
import { SCRIPT_IDS, SCRIPT_NAMES, SCRIPTS } from '../format/scripts.ts';
import { bulkLoad, type BulkOptions } from './bulk-load.ts';
import { deleteIfUnused, replaceableIndexes, switchAlias } from './switch-alias.ts';

const FINISHING_MILLISECONDS = 3_600_000;

export interface LoadOptions extends Layout, BulkOptions {
  alias: string;
  /** Finds the ingredients that each title names. */
  vocabulary: Vocabulary;
  /** With the number of recipes sent so far. */
  onProgress?(recipes: number): void;
  onWarning?(message: string): void;
}

function newIndexName(alias: string): string {
  const time = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  return `${alias}-${time}-${randomBytes(3).toString('hex')}`;
}

async function storeScripts(cluster: Cluster, signal: AbortSignal | undefined): Promise<void> {
  for (const name of SCRIPT_NAMES) {
    const body = { script: { lang: 'painless', source: SCRIPTS[name] } };
    await cluster.send({ method: 'PUT', path: `/_scripts/${SCRIPT_IDS[name]}`, body, signal });
  }
}

async function fill(
  cluster: Cluster,
  index: string,
  recipes: readonly ParsedRecipe[],
  options: LoadOptions,
): Promise<void> {
  const sorted = asCatalogued(recipes, options.vocabulary);
  const columns = toColumns(sorted, options.vocabulary);
  const description: IndexDescription = {
    format: INDEX_FORMAT,
    version: packVersion((await buildPack(sorted, options.vocabulary)).manifest),
    recipes: sorted.length,
    domains: columns.domains.length,
    scripts: SCRIPT_IDS,
  };
  const body = indexDefinition(description, options);
  await cluster.send({ method: 'PUT', path: `/${index}`, body, signal: options.signal });
  await bulkLoad(cluster, index, documentsOf(sorted, columns), {
    ...options,
    // The first document is the name table, and the last ones hold titles.
    onProgress: (documents) => options.onProgress?.(Math.min(documents - 1, sorted.length)),
  });
}

/** Makes the index searchable, and checks that it is whole before anyone depends on it. */
async function finish(cluster: Cluster, index: string, size: number, options: LoadOptions): Promise<void> {
  const patience = { milliseconds: FINISHING_MILLISECONDS, signal: options.signal };
  const post = (action: string, query = {}): Promise<unknown> =>
    cluster.send({ method: 'POST', path: `/${index}/${action}`, query, ...patience });
  await post('_refresh');
  // Nothing is written again, and a search pays for each segment.
  await post('_forcemerge', { max_num_segments: 1 });
  const { status } = await cluster.read(v.object({ status: v.string() }), {
    method: 'GET',
    path: `/_cluster/health/${index}`,
    query: { wait_for_no_initializing_shards: true, timeout: `${FINISHING_MILLISECONDS}ms` },
    ...patience,
  });
  await post('_refresh');
  const count = async (query: object): Promise<number | undefined> => {
    const body = { size: 0, track_total_hits: true, query };
    return (await wholeSearch(cluster, index, body, patience)).hits.total?.value;
  };
  const found = await count(EVERY_RECIPE);
  if (found !== size) throw new Error(`OpenSearch holds ${found} of the ${size} recipes that were sent.`);
  const tables = [NAME_TABLE_ID, ...titlesDocumentIds(size)];
  if ((await count({ ids: { values: tables } })) !== tables.length)
    throw new Error('OpenSearch lacks the names or titles that were sent.');
  if (status !== 'green') options.onWarning?.('Some replicas have no node to live on yet.');
}

/** Loads a new index beside the present one, and moves the alias only if all went well. Gives its name. */
export async function loadIndex(
  cluster: Cluster,
  recipes: readonly ParsedRecipe[],
  options: LoadOptions,
): Promise<string> {
  const { alias, signal, onWarning } = options;
  checkAlias(alias);
  await replaceableIndexes(cluster, alias);
  await storeScripts(cluster, signal);
  const index = newIndexName(alias);
  const remove = async (name: string): Promise<void> => {
    if (!(await deleteIfUnused(cluster, name))) onWarning?.(`The index ${name} was not deleted.`);
  };

  let replaced: string[];
  try {
    await fill(cluster, index, recipes, options);
    await finish(cluster, index, recipes.length, options);
    replaced = await replaceableIndexes(cluster, alias);
    signal?.throwIfAborted();
  } catch (error) {
    await remove(index);
    throw error;
  }
  try {
    await switchAlias(cluster, alias, replaced, index);
  } catch (error) {
    // Short of a refusal, the switch may yet take effect, and the index must then be there.
    const isRefused = error instanceof ClusterError && error.status !== undefined && error.status <= 500;
    if (isRefused) await remove(index);
    else onWarning?.(`The alias ${alias} may have moved to ${index}, so both indexes are kept.`);
    throw error;
  }
  for (const name of replaced) await remove(name);
  return index;
}
