import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { isGzip } from '../../importers/archives/inflate.ts';
import { isZip } from '../../importers/archives/zip.ts';
import { MEGABYTE } from '../../importers/import-limits.ts';
import type { SourceFile } from '../../importers/source-file.ts';
import { guardedRequest, type Guard } from './guarded-request.ts';
import { LinkError } from './link-error.ts';
import { charsetOf, readWithinLimit } from './response-body.ts';

export const PAGE_LIMITS = { bytes: 8 * MEGABYTE, seconds: 15, redirects: 5 } as const;

const TEXT_TYPE = /^(?:$|text\/|application\/(?:[\w.-]+\+)?(?:json|xml|yaml)\b)/i;

function notAPage(): LinkError {
  return new LinkError('not_a_page', 'The link leads to a file that is no web page or text.');
}

/** Follows redirects, each through the guard. `signal` ends it all as too slow. */
export async function fetchPage(link: URL, guard: Guard, signal: AbortSignal): Promise<SourceFile> {
  try {
    let url = link;
    for (let redirects = 0; redirects <= PAGE_LIMITS.redirects; redirects++) {
      const response = await guardedRequest(url, guard, signal);
      try {
        const { location } = response.headers;
        if (!location || Math.floor(response.statusCode! / 100) !== 3) return await readPage(response, url);
        url = new URL(location, url);
      } finally {
        response.destroy();
      }
    }
    throw new LinkError('site_refused', `The site redirected more than ${PAGE_LIMITS.redirects} times.`);
  } catch (error) {
    if (error instanceof LinkError) throw error;
    if (signal.aborted)
      throw new LinkError('page_too_slow', `The page took more than ${PAGE_LIMITS.seconds} seconds.`);
    throw new LinkError('site_unreachable', 'The site could not be reached, or its answer broke off.');
  }
}

async function readPage(response: IncomingMessage, url: URL): Promise<SourceFile> {
  const { statusCode: status = 0, headers } = response;
  if (status !== 200) {
    const code = status === 404 || status === 410 ? 'page_missing' : 'site_refused';
    throw new LinkError(code, `The site answered with status ${status}.`);
  }
  const type = headers['content-type'] ?? '';
  if (!TEXT_TYPE.test(type)) throw notAPage();
  const bytes = await readWithinLimit(unpacked(response), PAGE_LIMITS.bytes);
  if (!bytes)
    throw new LinkError('page_too_large', `The page is larger than ${PAGE_LIMITS.bytes / MEGABYTE} MB.`);
  // What an archive unpacks to is outside the limit on a page.
  if (isZip(bytes) || isGzip(bytes)) throw notAPage();
  return {
    path: url.pathname,
    bytes,
    inFolder: false,
    url: url.href,
    charset: charsetOf(type),
  };
}

function unpacked(response: IncomingMessage): Readable {
  const encoding = response.headers['content-encoding']?.toLowerCase() ?? '';
  if (!/^(?:br|(?:x-)?gzip|deflate)$/.test(encoding)) return response;
  // A failure in either stream reaches the reader through the last.
  return pipeline(response, encoding === 'br' ? createBrotliDecompress() : createUnzip(), () => undefined);
}
