import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

export const BUDGET_BYTES = 160_000;
const KEPT_OUT = /\/src\/(?:ranking|importers|ingredients)\/|\/locales\/.*\.json$/;

export interface Chunk {
  fileName: string;
  isEntry: boolean;
  imports: string[];
  moduleIds: string[];
  code: string;
}

/** The gzipped size of the entry and all that it imports statically. Throws if that is too much, or the wrong code. */
export function checkFirstLoad(chunks: readonly Chunk[], budget = BUDGET_BYTES): number {
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  const stowaway = [...loaded].flatMap(({ moduleIds }) => moduleIds).find((id) => KEPT_OUT.test(id));
  if (stowaway) throw new Error(`${stowaway} must not be in the first load. Import it with import().`);
  const bytes = [...loaded].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  if (bytes > budget)
    throw new Error(`The first load is ${bytes} bytes of gzipped script, and the budget is ${budget}.`);
  return bytes;
}

/** The frame's script is built apart, and so is an asset to the bundler. */
function asChunk(file: Rolldown.OutputAsset | Rolldown.OutputChunk): Chunk | [] {
  if (file.type === 'chunk') return file;
  if (!file.fileName.startsWith('assets/early-')) return [];
  return { fileName: file.fileName, isEntry: true, imports: [], moduleIds: [], code: String(file.source) };
}

export function firstLoadBudget(): Plugin {
  return {
    name: 'larder:first-load-budget',
    writeBundle(_options, bundle) {
      const bytes = checkFirstLoad(Object.values(bundle).flatMap(asChunk));
      console.log(
        `First load: ${(bytes / 1000).toFixed(1)} kB of gzipped script, of ${BUDGET_BYTES / 1000} kB allowed.`,
      );
    },
  };
}
