import { IMPORT_LIMITS } from '../../../importers/import-limits.ts';
import { readFiles } from './import-files.ts';
import type { LinkOutcome } from './read-link.ts';

// The page travels in the address's fragment, which no server sees, and which reaches the app even from a site that
// cuts off the windows it opens. The fragment has no `=` or `&`, so it is never read as a search.

const MARK = '#page:';

/** Bookmarks keep this text for years, so what it sends must always be read. */
export function bookmarklet(app: string): string {
  const script = `(async () => {
    const page = document.documentElement.cloneNode(true);
    page.querySelectorAll('script:not([type*="ld+json"]),style,svg,iframe,noscript,template,link:not([rel=canonical])').forEach((part) => part.remove());
    page.querySelectorAll('*').forEach((part) => {
      for (const { name, value } of [...part.attributes])
        if (!/^(class|id|item.*|property|typeof|content|datetime|type|rel|href|src|lang|value|style)$/.test(name) || (name != 'content' && value.length > 400)) part.removeAttribute(name);
    });
    const sent = new Blob([JSON.stringify({ url: location.href, html: page.outerHTML })]);
    const packed = await new Response(sent.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
    const text = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
    location.href = ${JSON.stringify(`${app}?view=my-recipes${MARK}`)} + text.replace(/=/g, '');
  })()`;
  return `javascript:void${encodeURIComponent(script.replace(/\n\s*/g, ' '))}`;
}

/** What the bookmarklet has put in the address, if anything. It is taken out, so that a reload does not offer it again. */
export function takeHandedOver(): string | undefined {
  if (!location.hash.startsWith(MARK)) return undefined;
  const packed = location.hash.slice(MARK.length);
  history.replaceState(history.state, '', location.pathname + location.search);
  return packed;
}

async function unpacked(packed: string): Promise<string> {
  const bytes = Uint8Array.from(atob(decodeURIComponent(packed)), (letter) => letter.charCodeAt(0));
  let size = 0;
  const withinLimit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length;
      if (size > IMPORT_LIMITS.pageBytes) throw new RangeError('The page is too large.');
      stream.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(withinLimit),
  ).text();
}

export async function readHandedOver(packed: string): Promise<LinkOutcome> {
  try {
    const { url, html } = JSON.parse(await unpacked(packed)) as Record<string, unknown>;
    if (typeof url !== 'string' || typeof html !== 'string') return { fault: 'handed_over' };
    return await readFiles([{ path: url, url, file: new Blob([html]), inFolder: false }]);
  } catch {
    return { fault: 'handed_over' };
  }
}
