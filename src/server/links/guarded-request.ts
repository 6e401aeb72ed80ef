import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { bareHost, isPublicAddress } from './addresses.ts';
import { LinkError } from './link-error.ts';

export interface Guard {
  mayReach(address: string): boolean;
  resolve(host: string): Promise<string[]>;
}

export const PUBLIC_ONLY: Guard = {
  mayReach: isPublicAddress,
  resolve: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
};

const HEADERS = {
  'User-Agent': 'Mozilla/5.0 (compatible; Larder)',
  Accept: 'text/html,application/xhtml+xml,application/json;q=0.9,text/*;q=0.8',
  'Accept-Encoding': 'gzip, br',
};

function privateAddress(): LinkError {
  return new LinkError('private_address', 'Only pages at public addresses are fetched.');
}

/** The socket connects to the very addresses that were checked, so a name cannot answer differently the second time. */
function checkedLookup({ mayReach, resolve }: Guard): LookupFunction {
  return (host, { all }, done) => {
    const check = async (): Promise<{ address: string; family: number }[]> => {
      const addresses = await resolve(host);
      if (addresses.length === 0 || !addresses.every(mayReach)) throw privateAddress();
      return addresses.map((address) => ({ address, family: isIP(address) }));
    };
    check().then(
      (found) => (all ? done(null, found) : done(null, found[0]!.address, found[0]!.family)),
      (error: Error) => done(error, ''),
    );
  };
}

/** One GET, with no cookie and no redirect followed. */
export async function guardedRequest(url: URL, guard: Guard, signal: AbortSignal): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new LinkError('bad_link', 'A link must be an http or https address, without a name or password.');
  const host = bareHost(url.hostname);
  // An address that is written out is not looked up.
  if (isIP(host) && !guard.mayReach(host)) throw privateAddress();
  const send = url.protocol === 'https:' ? secureRequest : plainRequest;
  // With no agent, no socket of an earlier request is used again.
  const request = send(url, { agent: false, lookup: checkedLookup(guard), headers: HEADERS, signal }).end();
  // An error after the reply has begun reaches its reader through the reply.
  request.on('error', () => undefined);
  const [response] = (await once(request, 'response', { signal })) as [IncomingMessage];
  return response;
}
