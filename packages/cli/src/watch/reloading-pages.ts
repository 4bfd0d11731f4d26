import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { WebApp } from '@mvc/web';
import { isPageRequest, OWN_PATH, type PageReloader } from './page-reloader.js';

type Fastify = WebApp['fastify'];

const POLICY = 'content-security-policy';

/** Adds the reloader's script to the app's pages. It must come before a plugin that compresses them. */
export function addScriptToPages(fastify: Fastify, reloader: PageReloader): void {
  fastify.addHook('onSend', async (request, reply, payload) => {
    const type = String(reply.getHeader('content-type'));
    const isPage = isPageRequest(request.raw) && /^text\/html/i.test(type) && !/utf-16/i.test(type);
    if (!isPage || !payload || reply.statusCode === 206 || reply.hasHeader('content-encoding')) return payload;
    const policy = reply.getHeader(POLICY)?.toString();
    if (policy) reply.header(POLICY, allowing(policy, request.host + OWN_PATH));
    // A page from the browser's cache would have the version of an earlier app, and load again for ever.
    reply.removeHeader('content-length').header('cache-control', 'no-store');
    const tag = reloader.tag(/'nonce-([\w+/=-]+)'/.exec(policy ?? '')?.[1]);
    if (typeof payload === 'string') return payload + tag;
    if (payload instanceof Uint8Array) return Buffer.concat([payload, Buffer.from(tag)]);
    return payload instanceof Readable ? Readable.from(followedBy(payload, tag), { objectMode: false }) : payload;
  });
}

/** The reloader's own requests pass no hook, filter or rule of the app, and show in no log. */
export function serveBeforeApp({ server }: Fastify, reloader: PageReloader): void {
  const listeners = server.listeners('request');
  server.removeAllListeners('request').on('request', (request: IncomingMessage, response: ServerResponse) => {
    // Each request then comes by the supervisor, and none is sent on a connection that a reload is about to close.
    if (request.httpVersionMajor === 1) response.shouldKeepAlive = false;
    if (reloader.serve(request, response)) return;
    for (const listener of listeners) Reflect.apply(listener, server, [request, response]);
  });
}

async function* followedBy(stream: Readable, text: string): AsyncIterable<unknown> {
  yield* stream;
  yield text;
}

/** Lets the page load scripts from this one folder, and connect to it. The rest of the policy stays as it is. */
function allowing(policy: string, source: string): string {
  if (!/^[\w.:/-]+$/.test(source)) return policy;
  const directives = policy.split(';').map((each) => each.trim().split(/\s+/));
  const named = (name: string): string[] | undefined => directives.find(([first]) => first?.toLowerCase() === name);
  for (const name of ['script-src', 'connect-src']) {
    const [, ...sources] = named(name) ?? named('default-src') ?? [];
    if (sources.length === 0) continue;
    const widened = [name, ...sources.filter((each) => each !== "'none'"), source];
    if (!named(name)?.splice(0, Infinity, ...widened)) directives.push(widened);
  }
  return directives
    .map((each) => each.join(' '))
    .filter(Boolean)
    .join('; ');
}
