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

/** Builds the frame's script apart, so that it shares no file with the app and need not wait for it. */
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
    transformIndexHtml(html) {
      const tag = built
        ? `<script async blocking="render" src="./${built.fileName}"></script>`
        : `<script type="module" src="/${SOURCE}"></script>`;
      // Ahead of the other requests, of which a browser may send only six at a time. `async` lets those follow at once.
      return html.replace('</title>', `</title>\n    ${tag}`);
    },
  };
}
