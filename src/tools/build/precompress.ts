import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Writes the first load's script at Brotli's best as well, which is too slow for a server to do on request. */
export function precompress(): Plugin {
  return {
    name: 'larder:precompress',
    async writeBundle({ dir = '' }, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && file.isEntry)
          await writeFile(join(dir, `${file.fileName}.br`), brotliCompressSync(file.code));
      }
    },
  };
}
