import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';

const SOURCE = 'src/web/frame/early.ts';

async function bundle(root: string): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { write: false, lib: { entry: join(root, SOURCE), formats: ['iife'], name: 'early' } },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}

/** Builds the frame's script apart, as a classic one: a module would run only after the frame had been painted. */
export function earlyScript(): Plugin {
  let root: string;
  let built: { fileName: string; code: string } | undefined;
  return {
    name: 'larder:early-script',
    configResolved(config) {
      root = config.root;
    },
    async renderStart() {
      const code = await bundle(root);
      const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
      built = { fileName: `assets/early-${hash}.js`, code };
      this.emitFile({ type: 'asset', fileName: built.fileName, source: code });
    },
    transformIndexHtml() {
      const attrs = built ? { src: `./${built.fileName}` } : { type: 'module', src: `/${SOURCE}` };
      return [{ tag: 'script', attrs, injectTo: 'head' }];
    },
  };
}
