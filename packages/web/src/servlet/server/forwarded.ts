import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { RequestSource } from '../../http/connection/container-contracts.js';

const WITH_PORT = /\[([\da-f:.]+)\](?::\d+)?|(\d+\.\d+\.\d+\.\d+):\d+/gi;
/** Segments of unreserved characters, none of them a dot segment. It can name no host, and needs no escaping. */
const PLAIN_PATH = /^(?:\/(?!\.\.?(?:\/|$))[\w.~-]+)*\/?$/;
const MAX_PREFIX_LENGTH = 256;

/** Some proxies write a port after each address. Fastify would give it in `ip`, and trust no such hop. */
export function dropForwardedPorts(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    const { headers } = request.raw;
    const hops = headers['x-forwarded-for'];
    if (typeof hops === 'string' && hops.includes(':') && request.ips) {
      headers['x-forwarded-for'] = hops.replace(WITH_PORT, '$1$2');
    }
    done();
  });
}

/** The `X-Forwarded-Prefix` of a trusted proxy, without a final slash. */
export function forwardedPrefixOf(source: RequestSource): string | undefined {
  const prefix = source.raw.headers['x-forwarded-prefix'];
  if (typeof prefix !== 'string' || !prefix || prefix.length > MAX_PREFIX_LENGTH || !PLAIN_PATH.test(prefix)) {
    return undefined;
  }
  return isFromTrustedProxy(source) ? prefix.replace(/\/$/, '') : undefined;
}

/** Fastify keeps its list of proxies to itself, but looks past the peer only for one that is in it. */
function isFromTrustedProxy(source: RequestSource): boolean {
  const raw = { socket: source.raw.socket, headers: { 'x-forwarded-for': '0.0.0.0' } };
  const { ips } = Object.create(source, { raw: { value: raw } }) as Pick<FastifyRequest, 'ips'>;
  return ips?.length === 2;
}
